import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { DistributionChart } from '../../ui/charts/DistributionChart.tsx';
import { Readouts } from '../../ui/controls/Readouts.tsx';
import { CHARTS } from '../../i18n/charts.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { formatCount, formatShare } from '../../i18n/share.ts';
import { WORKBENCH } from '../../i18n/workbench.ts';
import { wordingOf } from '../../core/methods/wordings.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { useSimulation } from '../../ui/simulation/use-simulation.ts';
import { capabilityOf } from '../../core/solver/capability.ts';
import { convolve, normalDensity } from '../../core/solver/convolution.ts';
import type { Simulated } from '../../core/solver/monte-carlo.ts';
import { randomChain } from '../../core/solver/random-chain.ts';
import type { ViewProps } from './view-props.ts';

const ASSEMBLIES = 1_000_000;
/** A limit further than this many half-widths from the mean would squash the curve, and is left off the chart. */
const NEAR = 4;

function simulatedText({ failures, outside, standardError, count }: Simulated, lang: Language): string {
  if (failures === 0) return `<\u00a0${formatShare(3 / count, lang, 1)}`;
  return `${formatShare(outside, lang)} ±\u00a0${formatShare(standardError, lang, 1)}`;
}

/** The resultant by the normal law, by convolution and, on demand, by simulation. */
export function Distribution({ solved, study: { unit }, lang }: ViewProps): JSX.Element {
  const { requirement, solution } = solved;
  const { name, min, max, method } = requirement;
  const simulation = useSimulation();
  useLayoutEffect(simulation.reset, [solved]);
  const { chain, exact, normal } = useMemo(() => {
    const chain = randomChain(requirement);
    return { chain, exact: convolve(chain), normal: capabilityOf(requirement) };
  }, [solved]);
  if (exact.sigma === 0) return <p class="hint">{say(WORKBENCH.noScatter, lang)}</p>;

  const half = Math.max(4 * exact.sigma, solution.tolerance.valueOf() / 2);
  const ends = [-half, half, ...[chain.low, chain.high].filter((end) => Math.abs(end) < NEAR * half)];
  const domain = [chain.mean + Math.min(...ends) - half / 6, chain.mean + Math.max(...ends) + half / 6] as const;
  const { result, status } = simulation;
  const index = (value?: number): string => (value === undefined ? '–' : formatNumber(value, lang, { decimals: 2 }));
  const run = (): void => simulation.run({ chain, count: ASSEMBLIES, seed: 1, range: domain });
  return (
    <>
      <DistributionChart
        lang={lang}
        description={say(WORKBENCH.distributionOf, lang, { name })}
        title={`${name} (${unit})`}
        unit={unit}
        domain={[...domain]}
        min={min}
        max={max}
        histogram={result?.histogram}
        spans={[{ from: solution.min.valueOf(), to: solution.max.valueOf(), label: say(wordingOf(method).name, lang) }]}
        curves={[
          { density: exact.density, label: say(WORKBENCH.convolution, lang), look: result ? 'line' : 'area' },
          {
            density: (value) => normalDensity(value, normal.mean, normal.sigma),
            label: say(CHARTS.normalLaw, lang),
            look: 'dashed',
          },
        ]}
      />
      {(min ?? max) && (
        <Readouts
          items={[
            [say(WORKBENCH.outsideNormal, lang), formatShare(normal.outside, lang)],
            [say(WORKBENCH.outsideConvolution, lang), formatShare(exact.outside, lang)],
            [say(WORKBENCH.outsideSimulated, lang), result ? simulatedText(result, lang) : '–'],
            ['Cp / Cpk', `${index(normal.cp)} / ${index(normal.cpk)}`],
          ]}
        />
      )}
      <div class="button-row">
        <button type="button" class="button small" onClick={status === 'running' ? simulation.cancel : run}>
          {say(status === 'running' ? WORKBENCH.stop : WORKBENCH.simulate, lang, {
            count: formatCount(ASSEMBLIES, lang),
          })}
        </button>
        <span class="hint" role="status">
          {status === 'failed' && say(WORKBENCH.noWorker, lang)}
          {result && status !== 'running' && say(WORKBENCH.simulated, lang, { count: formatCount(result.count, lang) })}
        </span>
      </div>
      <p class="hint">{say(wordingOf(method).law, lang)}</p>
    </>
  );
}
