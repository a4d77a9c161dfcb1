import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { SHAPES, STATISTICS } from '../../../i18n/statistics.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import { exact, type Exact } from '../../../core/solver/exact.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { worstCaseTolerance } from '../../../core/methods/worst-case/limits.ts';
import { Calculator } from '../common/Calculator.tsx';
import { sumOfLinks, worstCaseSpan } from './curves.ts';

const MOST_LINKS = 16;

/** More and more equal uniform links: the worst case grows as n, and σ as √n. */
export function GrowingChain({ lang, tolerance }: { lang: Language; tolerance: number }): JSX.Element {
  const [count, setCount] = useState(1);
  const chain = sumOfLinks(Array<Exact>(count).fill(exact(tolerance)));
  const { density, sigma } = convolve(randomChain(chain));
  const half = (1.04 * MOST_LINKS * tolerance) / 2;
  return (
    <Calculator name="growing-chain">
      <DistributionChart
        lang={lang}
        description={say(SHAPES.sumChart, lang, { count })}
        title={say(SHAPES.sumAxis, lang)}
        domain={[-half, half]}
        peak={1.08 / tolerance}
        curves={[{ density }]}
        spans={[worstCaseSpan(chain, lang), { from: -sigma, to: sigma, label: '±σ' }]}
      />
      <Slider
        label={say(SHAPES.links, lang)}
        value={count}
        text={String(count)}
        min={1}
        max={MOST_LINKS}
        step={1}
        onInput={(value) => setCount(value.valueOf())}
      />
      <Readouts
        items={[
          [say(STATISTICS.worstWidth, lang), lengthText(worstCaseTolerance(chain.links), lang)],
          [say(STATISTICS.sigma, lang), lengthText(sigma, lang, { decimals: 4 })],
        ]}
      />
    </Calculator>
  );
}
