import type { JSX } from 'preact';
import { useCallback, useMemo, useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { around } from '../../../ui/charts/frame.ts';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { memo } from '../../../ui/controls/memo.ts';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { formatPercent } from '../../../i18n/share.ts';
import { BATCHES, STATISTICS } from '../../../i18n/statistics.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { toleranceOf } from '../../../core/solver/chain.ts';
import { contributionsOf } from '../../../core/solver/contributions.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import { withShares, type Shares } from '../../../core/solver/share.ts';
import { solve } from '../../../core/solver/solve.ts';
import { worstCaseTolerance } from '../../../core/methods/worst-case/limits.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StatisticalProps, StatisticalChain } from '../props/statistical-chain.ts';
import { bellOf, gapChart, worstCaseSpan } from './curves.ts';
import { RangeVerdict } from './RangeVerdict.tsx';

interface ToleranceProps {
  lang: Language;
  link: StatisticalChain['links'][number];
  /** The reader's choice, in place of the link's own tolerance. */
  chosen: Exact | undefined;
  budget: Exact;
  onChoose: (name: string, tolerance: Exact) => void;
}

/** A link's tolerance, with a slider unless it is fixed. */
const Tolerance = memo(({ lang, link, chosen, budget, onChoose }: ToleranceProps): JSX.Element => {
  const { name, label, colour, size, fixed } = link;
  const value = chosen ?? toleranceOf(size);
  const text = lengthText(value, lang, { decimals: 2 });
  const title = (
    <>
      <LinkSymbol name={name} lang={lang} colour={colour} /> {label}
    </>
  );
  return fixed ? (
    <div class="slider">
      <span>{title}</span>
      <span class="slider-value">{text}</span>
    </div>
  ) : (
    <Slider
      label={title}
      colour={colour}
      value={value}
      text={text}
      min={0.01}
      max={budget}
      step={0.01}
      onInput={(to) => onChoose(name, to)}
    />
  );
});

/** The tolerances of a chain of independent links, what each contributes, and the resultant against its limits. */
export function QuadraticBudget({ chain: packed, lang }: StatisticalProps): JSX.Element {
  const drawn = useUnpacked(packed);
  const [shares, setShares] = useState<Shares>(new Map());
  const chain = withShares(drawn, shares);
  const solution = solve(chain);
  const contributions = contributionsOf(chain.links, chain.method);
  const budget = useMemo(() => drawn.max.sub(drawn.min), [drawn]);
  const worst = useMemo(() => worstCaseSpan(drawn, lang), [drawn, lang]);
  const choose = useCallback((name: string, value: Exact) => setShares((all) => new Map([...all, [name, value]])), []);

  return (
    <Calculator name="quadratic-budget">
      <DistributionChart
        {...gapChart(chain, lang)}
        domain={around([worst.from, worst.to], 0.04)}
        curves={[{ density: bellOf({ mean: solution.mean, sigma: solution.sigma! }) }]}
        spans={[worstCaseSpan(chain, lang), { from: solution.min.valueOf(), to: solution.max.valueOf(), label: '±3σ' }]}
        height={120}
      />
      <div class="contributions">
        <b>{say(BATCHES.tolerance, lang)}</b>
        <b>{say(BATCHES.contribution, lang)}</b>
        {drawn.links.map((link, index) => {
          const { share } = contributions[index]!;
          return (
            <>
              <Tolerance lang={lang} link={link} chosen={shares.get(link.name)} budget={budget} onChoose={choose} />
              <span class={`contribution ${link.colour}`} style={{ '--share': `${100 * share}%` }}>
                {formatPercent(share, lang)}
              </span>
            </>
          );
        })}
      </div>
      <Readouts
        items={[
          [say(STATISTICS.worstWidth, lang), lengthText(worstCaseTolerance(chain.links), lang, { decimals: 2 })],
          [say(BATCHES.quadraticWidth, lang), lengthText(solution.tolerance, lang, { decimals: 3 })],
          [say(BATCHES.allowed, lang), lengthText(budget, lang, { decimals: 2 })],
        ]}
      />
      <RangeVerdict solution={solution} lang={lang} />
    </Calculator>
  );
}
