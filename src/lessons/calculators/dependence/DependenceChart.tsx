import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { around, type Interval } from '../../../ui/charts/frame.ts';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { DEPENDENCE } from '../../../i18n/dependence.ts';
import { say, type Language, type Message } from '../../../i18n/language.ts';
import { formatCount, formatShare } from '../../../i18n/share.ts';
import { STATISTICS } from '../../../i18n/statistics.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import { simulate } from '../../../core/solver/monte-carlo.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { spreadOf } from '../../../core/solver/solve.ts';
import type { StatisticalChain } from '../props/statistical-chain.ts';
import { gapChart } from '../statistics/curves.ts';
import { takenAsIndependent } from './independent.ts';

interface Props {
  lang: Language;
  requirement: StatisticalChain;
  /** What the two ways of drawing the parts are called. */
  labels: [independent: Message, dependent: Message];
  /** The title of the axis, when the resultant is not a gap. */
  title?: string;
}

const [ASSEMBLIES, BINS] = [20_000, 48];

/** Assemblies of independent or of dependent parts, against the curve predicted for independent parts. */
export function DependenceChart({ lang, requirement, labels, title }: Props): JSX.Element {
  const [tied, setTied] = useState(true);
  const cases = useMemo(
    () =>
      [takenAsIndependent(requirement), requirement].map((one) => {
        const chain = randomChain(one);
        return { chain, law: convolve(chain), spread: spreadOf(one.links, one.method) };
      }),
    [requirement],
  );
  const { chain, law, spread } = cases[Number(tied)]!;
  // Both axes hold both cases, so that only the histogram changes with the buttons.
  const reach = Math.max(...cases.map((one) => 3 * one.law.sigma), chain.high);
  const domain: Interval = around([chain.mean - reach, chain.mean + reach], 0.08);
  const tallest = Math.max(...cases.map((one) => one.law.density(chain.mean)));
  const { histogram } = simulate(chain, ASSEMBLIES, { seed: 1, range: domain, bins: BINS });

  return (
    <>
      <Toggles
        label={say(DEPENDENCE.draw, lang)}
        options={labels.map((label, index) => ({ value: index === 1, label: say(label, lang) }))}
        value={tied}
        onChange={setTied}
      />
      <DistributionChart
        {...gapChart(requirement, lang)}
        {...(title && { title })}
        description={say(DEPENDENCE.chart, lang, { name: requirement.name, count: formatCount(ASSEMBLIES, lang) })}
        domain={domain}
        histogram={histogram}
        peak={(1.12 * tallest * ASSEMBLIES * (domain[1] - domain[0])) / BINS}
        curves={[{ density: cases[0]!.law.density, look: 'dashed', label: say(DEPENDENCE.forecast, lang) }]}
        height={140}
      />
      <Readouts
        items={[
          [say(DEPENDENCE.sigma, lang), micrometreText(spread.sigma!, lang, { decimals: 1 })],
          [say(DEPENDENCE.width, lang), lengthText(spread.tolerance, lang, { decimals: 3 })],
          [say(STATISTICS.trueShare, lang), formatShare(law.outside, lang, 2)],
        ]}
      />
    </>
  );
}
