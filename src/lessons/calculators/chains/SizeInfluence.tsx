import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { partColour } from '../../../paper/part-colours.ts';
import { MechanismView } from '../../../ui/drawing/MechanismView.tsx';
import { poseOf } from '../../../ui/drawing/pose.ts';
import type { Stretch } from '../../../ui/drawing/types.ts';
import { INFLUENCE } from '../../../i18n/chains.ts';
import { pickText, say } from '../../../i18n/language.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { isZero, ZERO } from '../../../core/solver/exact.ts';
import { partOf, type Span } from '../../../core/solver/mechanism.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import { routed } from '../props/routed.ts';
import type { StudyProps } from '../props/shown-study.ts';

type Candidate = Span & { label: string };

interface Props extends StudyProps {
  /** Sizes of the mechanism, in the chain or not. */
  candidates: [Candidate, ...Candidate[]];
}

const STYLE = { decimals: 1, signed: true };
/** Drawing units for a millimetre of change. */
const MAGNIFICATION = 3;

/** Changes one size at a time, to find by trial those that a condition depends on. */
export function SizeInfluence({ study: packed, lang, candidates }: Props): JSX.Element {
  const study = useUnpacked(packed);
  const { mechanism, condition } = useMemo(() => routed(study), [study]);
  const [candidate, setCandidate] = useState(candidates[0]);
  const [change, setChange] = useState(ZERO);
  const part = partOf(candidate.from);

  const gapWith = (stretches: Stretch[]): number => {
    const pose = poseOf(mechanism, stretches);
    return pose.get(condition.to)! - pose.get(condition.from)!;
  };
  const effect = useMemo(() => Math.round(gapWith([{ ...candidate, by: 1 }]) - gapWith([])), [mechanism, candidate]);
  const [title, reason] = isZero(change)
    ? [INFLUENCE.idle, INFLUENCE.idleWhy]
    : effect === 0
      ? [INFLUENCE.none, INFLUENCE.noneWhy]
      : [INFLUENCE.same, effect > 0 ? INFLUENCE.sameWhy : INFLUENCE.oppositeWhy];

  return (
    <Calculator name="size-influence">
      <Toggles
        label={say(INFLUENCE.sizes, lang)}
        options={candidates.map((value) => ({ value, label: pickText(value.label, lang) }))}
        value={candidate}
        onChange={setCandidate}
      />
      <div class="beside">
        <MechanismView
          mechanism={mechanism}
          lang={lang}
          conditions={[condition]}
          highlight={{ parts: [part], faces: [candidate.from, candidate.to] }}
          stretches={[{ ...candidate, by: MAGNIFICATION * change.valueOf() }]}
        />
        <div>
          <Slider
            label={say(INFLUENCE.change, lang)}
            colour={`link-${partColour(mechanism, part)}`}
            value={change}
            text={lengthText(change, lang, STYLE)}
            min={-0.8}
            max={0.8}
            step={0.1}
            onInput={setChange}
          />
          <Readouts items={[[say(INFLUENCE.gap, lang), lengthText(change.mul(effect), lang, STYLE)]]} />
          <Verdict tone={effect !== 0 && !isZero(change) ? 'good' : undefined} title={say(title, lang)}>
            {say(reason, lang)}
          </Verdict>
        </div>
      </div>
    </Calculator>
  );
}
