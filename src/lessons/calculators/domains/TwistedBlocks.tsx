import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BlocksView } from '../../../ui/charts/blocks/BlocksView.tsx';
import { faceOf, milliradians, tiltOf } from '../../../paper/plain-blocks.ts';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { DOMAINS } from '../../../i18n/domains.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { printer } from '../../../core/notation/printer.ts';
import { parallelismDomain } from '../../../core/solver/deviation-domain.ts';
import { exact } from '../../../core/solver/exact.ts';
import { realParallelism, stackParallelism } from '../../../core/solver/form-defect.ts';
import { Calculator } from '../common/Calculator.tsx';
import { DomainChart, outlineOf } from './DomainChart.tsx';
import { ParallelismVerdict } from './ParallelismVerdict.tsx';
import { numbered, type StackProps } from './stack.ts';
import './domains.css';

/** A stack of measured blocks whose faces are twisted: it settles at another tilt, and its parallelism defect grows. */
export function TwistedBlocks({ lang, blocks: given, tolerance }: StackProps & { lang: Language }): JSX.Element {
  const [flatness, setFlatness] = useState(given.map(() => 0));
  const blocks = numbered(given.map((block, index) => ({ ...block, flatness: flatness[index]! })));
  const real = blocks.map((block) => ({ ...faceOf(block), tilt: tiltOf(block.tilt), flatness: exact(block.flatness) }));
  const { tilt, seats, seatedTilt, withoutForm, withForm } = stackParallelism(real);
  const requirement = faceOf({ ...blocks.at(-1)!, tolerance });
  const { mm } = printer(lang);
  return (
    <Calculator name="twisted-blocks">
      <div class="domain-pair">
        <BlocksView
          description={say(DOMAINS.stackPicture, lang)}
          blocks={blocks.map((block, index) => ({ ...block, seat: milliradians(seats[index]!) }))}
          zone={{ tolerance, met: withForm.lte(requirement.tolerance) }}
          magnification={90}
        />
        <DomainChart
          lang={lang}
          description={say(DOMAINS.rockingPicture, lang)}
          reach={[3, 1.8]}
          outlines={[
            outlineOf(parallelismDomain(requirement), {
              colour: 'plane-allowed',
              label: say(DOMAINS.requirement, lang),
            }),
            outlineOf([tilt, seatedTilt], {
              look: 'line',
              closed: false,
              colour: blocks[0]!.colour,
              label: say(DOMAINS.rocking, lang),
            }),
          ]}
          marks={[
            { at: milliradians(tilt), colour: blocks[0]!.colour },
            { at: milliradians(seatedTilt), label: 'Σ', colour: 'plane-ink' },
          ]}
        />
      </div>
      <div class="control-grid">
        {blocks.map(({ label, colour }, index) => (
          <Slider
            label={say(DOMAINS.flatness, lang, { label })}
            colour={colour}
            value={flatness[index]!}
            text={mm(flatness[index]!, 3)}
            min={0}
            max={index ? 0.05 : 0.03}
            step={0.001}
            onInput={(value) => setFlatness(flatness.with(index, value.valueOf()))}
          />
        ))}
      </div>
      <Readouts
        items={[
          ...blocks.map(({ label }, index): [string, string] => [
            say(DOMAINS.alone, lang, { label }),
            mm(realParallelism(real[index]!), 3),
          ]),
          [say(DOMAINS.predicted, lang), mm(withoutForm, 3)],
          [say(DOMAINS.real, lang), mm(withForm, 3)],
        ]}
      />
      <ParallelismVerdict lang={lang} defect={withForm} tolerance={requirement.tolerance} />
    </Calculator>
  );
}
