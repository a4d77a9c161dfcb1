import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BlocksView } from '../../../ui/charts/blocks/BlocksView.tsx';
import { faceOf, milliradians, type PlainFace } from '../../../paper/plain-blocks.ts';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { DOMAINS } from '../../../i18n/domains.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { printer } from '../../../core/notation/printer.ts';
import {
  inclusionOf,
  parallelismCoefficient,
  parallelismDomain,
  parallelismOf,
  stackDomain,
} from '../../../core/solver/deviation-domain.ts';
import { Calculator } from '../common/Calculator.tsx';
import { DomainChart, outlineOf } from './DomainChart.tsx';
import { ParallelismVerdict } from './ParallelismVerdict.tsx';
import { numbered, type StackProps } from './stack.ts';
import './domains.css';

const RANGES = { a: [20, 60, 5], b: [30, 80, 5], tolerance: [0, 0.06, 0.005] } as const;

/** A lower block of another size: the sum becomes an octagon, and its tolerance counts more than once. */
export function UnequalFaces({ lang, blocks: given, tolerance }: StackProps & { lang: Language }): JSX.Element {
  const [sizes, setSizes] = useState<readonly PlainFace[]>(given);
  const requirement = faceOf({ ...sizes[1]!, tolerance });
  const blocks = numbered(sizes).map((block) => {
    const domain = parallelismDomain(faceOf(block));
    // Each block is drawn at the vertex of its domain, among the two with no negative rotation, that gives the largest
    // parallelism defect on the requirement's face.
    const [worst] = domain
      .slice(0, 2)
      .sort((p, q) => parallelismOf(requirement, q).compare(parallelismOf(requirement, p)));
    return { ...block, domain, tilt: milliradians(worst!) };
  });
  const sum = stackDomain(sizes.map(faceOf));
  const { worst, met } = inclusionOf(sum, requirement);
  const zoom = Math.max(1, ...sum.map(milliradians).flatMap(([rx, ry]) => [rx / 2.8, ry / 1.85]));
  const { mm } = printer(lang);

  const slider = (index: number, key: keyof PlainFace): JSX.Element => {
    const [min, max, step] = RANGES[key];
    const block = blocks[index]!;
    return (
      <Slider
        label={say(DOMAINS[key], lang, { label: block.label })}
        colour={block.colour}
        value={block[key]}
        text={mm(block[key], key === 'tolerance' ? 3 : 0)}
        min={min}
        max={max}
        step={step}
        onInput={(value) => setSizes(sizes.with(index, { ...sizes[index]!, [key]: value.valueOf() }))}
      />
    );
  };
  const coefficient = formatNumber(parallelismCoefficient(faceOf(sizes[0]!), requirement), lang, { atMost: 2 });

  return (
    <Calculator name="unequal-faces">
      <div class="domain-pair">
        <BlocksView
          description={say(DOMAINS.stackPicture, lang)}
          blocks={blocks}
          zone={{ tolerance, met }}
          span={given[1]!.b}
        />
        <DomainChart
          lang={lang}
          description={say(DOMAINS.inclusionPicture, lang)}
          reach={[3 * zoom, 2 * zoom]}
          outlines={[
            outlineOf(sum, { colour: met ? 'plane-allowed' : 'plane-limit', label: say(DOMAINS.sum, lang) }),
            ...blocks.map(({ domain, colour, label }, index) =>
              outlineOf(domain, {
                look: index ? 'dotted' : 'line',
                colour,
                label: say(DOMAINS.block, lang, { label }),
              }),
            ),
            outlineOf(parallelismDomain(requirement), { look: 'dashed', label: say(DOMAINS.requirement, lang) }),
          ]}
        />
      </div>
      <p class="formula">
        {coefficient} <LinkSymbol name="t1" lang={lang} colour={blocks[0]!.colour} /> +{' '}
        <LinkSymbol name="t2" lang={lang} colour={blocks[1]!.colour} /> = {mm(worst.ceil(3), 3)}
      </p>
      <ParallelismVerdict lang={lang} defect={worst} tolerance={requirement.tolerance} worst />
      <div class="control-grid domain-sliders">
        {slider(0, 'a')}
        {slider(0, 'b')}
        {slider(0, 'tolerance')}
        {slider(1, 'tolerance')}
      </div>
    </Calculator>
  );
}
