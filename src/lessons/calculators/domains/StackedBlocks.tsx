import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { BlocksView } from '../../../ui/charts/blocks/BlocksView.tsx';
import { faceOf, milliradians, tiltOf, type Milliradians } from '../../../paper/plain-blocks.ts';
import { memo } from '../../../ui/controls/memo.ts';
import { DOMAINS } from '../../../i18n/domains.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { printer } from '../../../core/notation/printer.ts';
import { minkowskiSum } from '../../../core/solver/convex.ts';
import {
  halfTurn,
  inclusionOf,
  parallelismDomain,
  stackDomain,
  stackTilt,
} from '../../../core/solver/deviation-domain.ts';
import { Calculator } from '../common/Calculator.tsx';
import { Pinned } from '../common/Pinned.tsx';
import { DomainChart, outlineOf } from './DomainChart.tsx';
import { ParallelismVerdict } from './ParallelismVerdict.tsx';
import { numbered, type StackProps } from './stack.ts';
import { TILT_REACH, tiltMark, TiltSliders } from './TiltControls.tsx';
import './domains.css';

interface OwnDomainProps {
  lang: Language;
  label: string;
  colour: string;
  face: ReturnType<typeof faceOf>;
  tilt: Milliradians;
  onChange: (tilt: Milliradians) => void;
}

/** One block's tilt in its rhombus, with its sliders. */
const OwnDomain = memo(({ lang, label, colour, face, tilt, onChange }: OwnDomainProps): JSX.Element => {
  const { mm } = printer(lang);
  const name = say(DOMAINS.block, lang, { label });
  const controls = { lang, name, tilt, colour, onChange };
  const own = inclusionOf([tiltOf(tilt)], face);
  const outline = useMemo(() => outlineOf(parallelismDomain(face), { colour }), [face, colour]);
  return (
    <div role="group" aria-label={name}>
      <p class="domain-part">
        <b class={colour}>{name}</b>
        <span>{say(DOMAINS.ownDefect, lang, { defect: mm(own.worst, 3), tolerance: mm(face.tolerance) })}</span>
        <span class={`badge ${own.met ? 'good' : 'bad'}`}>{say(own.met ? DOMAINS.inside : DOMAINS.outside, lang)}</span>
      </p>
      <DomainChart
        lang={lang}
        description={say(DOMAINS.rhombus, lang)}
        reach={TILT_REACH}
        outlines={[outline]}
        marks={[{ ...tiltMark(controls), label }]}
      />
      <TiltSliders {...controls} />
    </div>
  );
});

/** Two blocks to tilt, each in its rhombus, and their stack in the Minkowski sum. */
export function StackedBlocks({ lang, blocks: given, tolerance }: StackProps & { lang: Language }): JSX.Element {
  const [tilts, setTilts] = useState(given.map(({ tilt }) => tilt));
  const blocks = numbered(given.map((block, index) => ({ ...block, tilt: tilts[index]! })));
  const faces = useMemo(() => given.map(faceOf), [given]);
  const sum = useMemo(
    () => outlineOf(stackDomain(faces), { colour: 'plane-allowed', label: say(DOMAINS.sum, lang) }),
    [faces, lang],
  );
  const requirement = faceOf({ ...blocks.at(-1)!, tolerance });
  const total = stackTilt(tilts.map(tiltOf));
  const { worst, met } = inclusionOf([total], requirement);
  const moves = useMemo(
    () => given.map((_, index) => (tilt: Milliradians) => setTilts((all) => all.with(index, tilt))),
    [given],
  );
  const [first, second] = [blocks[0]!, blocks[1]!];
  const { mm } = printer(lang);

  return (
    <Calculator name="stacked-blocks">
      <div class="domain-pair">
        <BlocksView description={say(DOMAINS.stackPicture, lang)} blocks={blocks} zone={{ tolerance, met }} />
        <DomainChart
          lang={lang}
          description={say(DOMAINS.sumPicture, lang)}
          reach={[2 * TILT_REACH[0], 2.4 * TILT_REACH[1]]}
          outlines={[
            sum,
            outlineOf(minkowskiSum([[tiltOf(first.tilt)], parallelismDomain(faces[1]!)]), {
              look: 'dashed',
              colour: second.colour,
              label: say(DOMAINS.carried, lang),
            }),
            { points: [[0, 0], first.tilt], look: 'line', colour: first.colour },
            { points: [first.tilt, milliradians(total)], look: 'line', colour: second.colour },
          ]}
          marks={[
            { at: first.tilt, colour: first.colour },
            { at: milliradians(total), label: 'Σ', colour: 'plane-ink' },
          ]}
        />
      </div>
      <ParallelismVerdict lang={lang} defect={worst} tolerance={requirement.tolerance} />
      <div class="pinned-columns">
        {blocks.map(({ label, colour, tilt }, index) => (
          <OwnDomain
            lang={lang}
            label={label}
            colour={colour}
            tilt={tilt}
            face={faces[index]!}
            onChange={moves[index]!}
          />
        ))}
        <Pinned met={met}>{say(DOMAINS.pinned, lang, { defect: mm(worst, 3), tolerance: mm(tolerance) })}</Pinned>
      </div>
      <div class="button-row">
        <button
          type="button"
          class="button small"
          onClick={() => moves[1]!(milliradians(halfTurn(tiltOf(second.tilt))))}
        >
          {say(DOMAINS.turn, lang)}
        </button>
      </div>
    </Calculator>
  );
}
