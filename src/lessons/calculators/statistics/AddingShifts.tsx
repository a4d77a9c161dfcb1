import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { around } from '../../../ui/charts/frame.ts';
import { MicrometreSlider } from '../../../ui/controls/MicrometreSlider.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { say } from '../../../i18n/language.ts';
import { BATCHES, STATISTICS } from '../../../i18n/statistics.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { withModel } from '../../../core/solver/chain.ts';
import type { StatisticalMethod } from '../../../core/methods/statistical/parameters.ts';
import { exact } from '../../../core/solver/exact.ts';
import { withShares } from '../../../core/solver/share.ts';
import { solve } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StatisticalProps } from '../props/statistical-chain.ts';
import { bellOf, gapChart } from './curves.ts';
import { RangeVerdict } from './RangeVerdict.tsx';

const WAYS = ['arithmetic', 'statistical'] as const;

/** Equal links of known σ: the resultant with its mean pushed to either side by the setting ranges. */
export function AddingShifts({
  chain: packed,
  lang,
  knownSigma,
}: StatisticalProps & { knownSigma: number }): JSX.Element {
  const drawn = useUnpacked(packed);
  const budget = drawn.max.sub(drawn.min);
  const [shifts, setShifts] = useState<StatisticalMethod['shifts']>('arithmetic');
  const [sigma, setSigma] = useState(exact(knownSigma));
  const [range, setRange] = useState(budget.div(20));

  const tolerance = range.add(sigma.mul(6));
  const modelled = withModel({ ...drawn, method: { ...drawn.method, shifts } }, { kind: 'semi-quadratic', sigma });
  const solution = solve(withShares(modelled, new Map(drawn.links.map(({ name }) => [name, tolerance]))));
  const [low, high] = [solution.mean.sub(solution.shift!), solution.mean.add(solution.shift!)];

  return (
    <Calculator name="adding-shifts">
      <Toggles
        label={say(BATCHES.shifts, lang)}
        options={WAYS.map((value) => ({ value, label: say(BATCHES[value], lang) }))}
        value={shifts}
        onChange={setShifts}
      />
      <DistributionChart
        {...gapChart(drawn, lang)}
        domain={around([drawn.min.valueOf(), drawn.max.valueOf()], 0.3)}
        curves={[low, high].map((mean) => ({ density: bellOf({ mean, sigma: solution.sigma! }) }))}
        spans={[
          { from: solution.min.valueOf(), to: solution.max.valueOf(), label: say(BATCHES.shiftAndScatter, lang) },
          { from: low.valueOf(), to: high.valueOf(), label: say(BATCHES.shiftAlone, lang), shaded: true },
        ]}
        height={140}
      />
      <div class="control-grid">
        <MicrometreSlider
          lang={lang}
          label={say(BATCHES.settingRange, lang)}
          value={range}
          range={[0, budget.div(6), 0.001]}
          onInput={setRange}
        />
        <MicrometreSlider
          lang={lang}
          label={say(BATCHES.processSigma, lang)}
          value={sigma}
          range={[budget.div(60), budget.div(15), 0.0005]}
          onInput={setSigma}
        />
      </div>
      <Readouts
        items={[
          [say(STATISTICS.eachTolerance, lang), micrometreText(tolerance, lang)],
          [say(BATCHES.shift, lang), micrometreText(solution.shift!, lang)],
          [say(BATCHES.threeSigma, lang), micrometreText(solution.sigma!.mul(3), lang)],
        ]}
      />
      <RangeVerdict solution={solution} lang={lang} />
    </Calculator>
  );
}
