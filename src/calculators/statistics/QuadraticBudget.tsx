import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DistributionChart } from '../../charts/DistributionChart.tsx';
import { around } from '../../charts/frame.ts';
import { LinkSymbol } from '../../controls/LinkSymbol.tsx';
import { Readouts } from '../../controls/Readouts.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { say } from '../../i18n/language.ts';
import { formatPercent } from '../../i18n/share.ts';
import { BATCHES, STATISTICS } from '../../i18n/statistics.ts';
import { lengthText } from '../../notation/length.ts';
import { toleranceOf } from '../../solver/chain.ts';
import { contributionsOf } from '../../solver/contributions.ts';
import { withShares, type Shares } from '../../solver/share.ts';
import { solve } from '../../solver/solve.ts';
import { worstCaseTolerance } from '../../solver/worst-case.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StatisticalProps } from '../props/statistical-chain.ts';
import { bellOf, gapChart, worstCaseSpan } from './curves.ts';
import { RangeVerdict } from './RangeVerdict.tsx';

/** The tolerances of a chain of independent links, what each contributes, and the resultant against its limits. */
export function QuadraticBudget({ chain: packed, lang }: StatisticalProps): JSX.Element {
  const drawn = useUnpacked(packed);
  const [shares, setShares] = useState<Shares>(new Map());
  const chain = withShares(drawn, shares);
  const solution = solve(chain);
  const contributions = contributionsOf(chain.links, chain.method);
  const budget = chain.max.sub(chain.min);
  const worst = worstCaseSpan(drawn, lang);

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
        {chain.links.map(({ name, label, colour, size, fixed }, index) => {
          const text = lengthText(toleranceOf(size), lang, { decimals: 2 });
          const { share } = contributions[index]!;
          const title = (
            <>
              <LinkSymbol name={name} lang={lang} colour={colour} /> {label}
            </>
          );
          return (
            <>
              {fixed ? (
                <div class="slider">
                  <span>{title}</span>
                  <span class="slider-value">{text}</span>
                </div>
              ) : (
                <Slider
                  label={title}
                  colour={colour}
                  value={toleranceOf(size)}
                  text={text}
                  min={0.01}
                  max={budget}
                  step={0.01}
                  onInput={(value) => setShares(new Map([...shares, [name, value]]))}
                />
              )}
              <span class={`contribution ${colour}`} style={{ '--share': `${100 * share}%` }}>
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
