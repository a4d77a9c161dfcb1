import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { around } from '../../../ui/charts/frame.ts';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { CHARTS } from '../../../i18n/charts.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatCount, formatPercent, formatShare } from '../../../i18n/share.ts';
import { BUILDING, STATISTICS } from '../../../i18n/statistics.ts';
import { useSimulation } from '../../../ui/simulation/use-simulation.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import type { Simulated } from '../../../core/solver/monte-carlo.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StatisticalProps } from '../props/statistical-chain.ts';
import { gapChart, worstCaseSpan } from './curves.ts';

const COUNTS = [
  { value: 100 },
  { value: 10_000 },
  { value: 1e6, name: BUILDING.million },
  { value: 1e9, name: BUILDING.billion },
];

function summary({ failures, count, seed }: Simulated, lang: Language): string {
  const counted = say(BUILDING.counted, lang, {
    failures: formatCount(failures, lang),
    count: formatCount(count, lang),
    seed,
  });
  return failures > 0
    ? counted
    : `${counted} ${say(BUILDING.noFailure, lang, { bound: formatShare(3 / count, lang, 2) })}`;
}

/** A simulation that can be stopped, with its standard error, beside the exact answer. Each run has a new seed. */
export function MonteCarlo({ chain: packed, lang }: StatisticalProps): JSX.Element {
  const requirement = useUnpacked(packed);
  const chain = useMemo(() => randomChain(requirement), [requirement]);
  const law = useMemo(() => convolve(chain), [chain]);
  const [count, setCount] = useState(10_000);
  const [seed, setSeed] = useState(1);
  const { status, progress, result, run, cancel } = useSimulation();
  const { from, to } = worstCaseSpan(requirement, lang);
  const running = status === 'running';
  // The share and its error are shown in one unit, down to the second digit of the error.
  const decimals = result?.standardError ? Math.max(0, -1 - Math.floor(Math.log10(result.standardError))) : 0;

  function start(): void {
    run({ chain, count, seed, range: [from, to], bins: 36 });
    setSeed(seed + 1);
  }

  return (
    <Calculator name="monte-carlo">
      <DistributionChart
        {...gapChart(requirement, lang)}
        domain={around([from, to], 0.04)}
        histogram={result?.histogram}
        asDensity
        peak={1.35 * law.density(law.mean)}
        curves={[{ density: law.density, look: 'line', label: say(CHARTS.trueLaw, lang) }]}
      />
      <Toggles
        label={say(BUILDING.howMany, lang)}
        options={COUNTS.map(({ value, name }) => ({ value, label: name ? say(name, lang) : formatCount(value, lang) }))}
        value={count}
        onChange={setCount}
      />
      <div class="run-row">
        <button type="button" class="button primary" onClick={running ? cancel : start}>
          {say(running ? BUILDING.stop : BUILDING.run, lang)}
        </button>
        <progress value={progress} aria-label={say(BUILDING.progress, lang)} />
      </div>
      <Readouts
        items={[
          [say(STATISTICS.outside, lang), result ? formatPercent(result.outside, lang, decimals) : '–'],
          [
            say(BUILDING.standardError, lang),
            result?.failures ? formatPercent(result.standardError, lang, decimals) : '–',
          ],
          [say(BUILDING.exact, lang), formatPercent(law.outside, lang, 4)],
        ]}
      />
      <Verdict tone={status === 'failed' ? 'bad' : undefined} title={say(BUILDING[status], lang)}>
        {status === 'idle' && say(BUILDING.hint, lang)}
        {result && !running && summary(result, lang)}
      </Verdict>
    </Calculator>
  );
}
