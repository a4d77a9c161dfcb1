import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { MARGINS } from '../../../i18n/case-study.ts';
import { say } from '../../../i18n/language.ts';
import { formatPercent } from '../../../i18n/share.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { toleranceOf } from '../../../core/solver/chain.ts';
import { solve } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StudyProps } from '../props/shown-study.ts';
import { allocated, costOf, requirementsWith, shownDimensions, tolerancesOf } from './design.ts';
import { DimensionName } from './DimensionName.tsx';
import { Margins } from './Margins.tsx';

const WIDEST = 0.35;

/** A slider for each free tolerance, and the margin that they leave to every requirement. */
export function ByHand({ study: packed, lang }: StudyProps): JSX.Element {
  const study = useUnpacked(packed);
  const free = shownDimensions(study, lang).filter(({ fixed }) => !fixed);
  const [tolerances, setTolerances] = useState(new Map(free.map(({ name, size }) => [name, toleranceOf(size)])));
  const cheapest = useMemo(() => costOf(study, tolerancesOf(allocated(study, { by: 'cost' }))), [study]);
  const requirements = requirementsWith(study, tolerances);
  const unmet = requirements.filter((requirement) => !solve(requirement).met).map(({ name }) => name);
  const extra = costOf(study, tolerances).div(cheapest).valueOf() - 1;

  return (
    <Calculator name="by-hand">
      <Margins lang={lang} requirements={requirements} />
      <div class="design-sliders">
        {free.map((dimension) => {
          const { name, colour, minTolerance } = dimension;
          return (
            <Slider
              label={<DimensionName lang={lang} of={dimension} />}
              colour={colour}
              value={tolerances.get(name)!}
              text={formatNumber(tolerances.get(name)!, lang, { decimals: 2 })}
              min={minTolerance!}
              max={WIDEST}
              step={0.01}
              onInput={(value) => setTolerances(new Map(tolerances).set(name, value))}
            />
          );
        })}
      </div>
      {unmet.length > 0 ? (
        <Verdict tone="bad" title={say(MARGINS.unmet, lang, { names: unmet.join(', ') })}>
          {say(unmet.length > 1 ? MARGINS.severalWhy : MARGINS.unmetWhy, lang)}
        </Verdict>
      ) : (
        <Verdict tone="good" title={say(MARGINS.met, lang)}>
          {say(MARGINS.cost, lang, { cost: formatPercent(extra, lang, 1) })}
        </Verdict>
      )}
    </Calculator>
  );
}
