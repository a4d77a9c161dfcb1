import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { CHARTS } from '../../../i18n/charts.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatShare } from '../../../i18n/share.ts';
import { SHAPES, STATISTICS } from '../../../i18n/statistics.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import { exact } from '../../../core/solver/exact.ts';
import { normalTail } from '../../../core/solver/normal.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { solve } from '../../../core/solver/solve.ts';
import { warningsOf } from '../../../core/solver/warnings.ts';
import { worstCaseTolerance } from '../../../core/methods/worst-case/limits.ts';
import { Calculator } from '../common/Calculator.tsx';
import { bellOf, sumOfLinks, worstCaseSpan } from './curves.ts';

const LINKS = 5;
const CASES = [
  { name: SHAPES.equal, large: 1, factor: 1 },
  { name: SHAPES.oneLarge, large: 1, factor: 10 },
  { name: SHAPES.twoLarge, large: 2, factor: 5 },
];

/** Five uniform links of which some are wider: their true sum beside the normal law of the same σ. */
export function UnequalTolerances({ lang, tolerance }: { lang: Language; tolerance: number }): JSX.Element {
  const [{ large, factor }, setCase] = useState<{ large: number; factor: number }>(CASES[0]!);
  const tolerances = Array.from({ length: LINKS }, (_, index) => exact(tolerance).mul(index < large ? factor : 1));
  const chain = sumOfLinks(tolerances);
  const law = convolve(randomChain(chain));
  const [statistical, worst] = [solve(chain).tolerance, worstCaseTolerance(chain.links)];
  const fair = warningsOf(chain).length === 0;
  const reach = 3 * law.sigma;

  return (
    <Calculator name="unequal-tolerances">
      <Toggles
        label={say(SHAPES.cases, lang)}
        options={CASES.map((value) => ({ value, label: say(value.name, lang) }))}
        value={CASES.find((one) => one.factor === factor && (one.large === large || factor === 1))}
        onChange={setCase}
      />
      <DistributionChart
        lang={lang}
        description={say(SHAPES.sumChart, lang, { count: LINKS })}
        title={say(SHAPES.sumAxis, lang)}
        domain={[-1.4 * reach, 1.4 * reach]}
        curves={[
          { density: law.density, label: say(CHARTS.trueLaw, lang) },
          { density: bellOf(law), label: say(CHARTS.normalLaw, lang), look: 'dashed' },
        ]}
        spans={[worstCaseSpan(chain, lang), { from: -reach, to: reach, label: '±3σ' }]}
      />
      <div class="control-grid">
        <Slider
          label={say(SHAPES.largeCount, lang)}
          value={large}
          text={String(large)}
          min={1}
          max={3}
          step={1}
          onInput={(value) => setCase({ large: value.valueOf(), factor })}
        />
        <Slider
          label={say(SHAPES.largeTolerance, lang)}
          value={factor}
          text={`${lengthText(tolerances[0]!, lang)} (×\u00a0${factor})`}
          min={1}
          max={10}
          step={1}
          onInput={(value) => setCase({ large, factor: value.valueOf() })}
        />
      </div>
      <Readouts
        items={[
          [say(STATISTICS.worstWidth, lang), lengthText(worst, lang, { decimals: 2 })],
          [say(STATISTICS.sixSigma, lang), lengthText(statistical, lang, { decimals: 2 })],
          [say(SHAPES.normalBeyond, lang), formatShare(2 * normalTail(3), lang, 2)],
          [say(SHAPES.trueBeyond, lang), formatShare(2 * law.tail(reach), lang, 2)],
        ]}
      />
      <Verdict tone={fair ? 'good' : 'partial'} title={say(fair ? SHAPES.fair : SHAPES.unfair, lang)}>
        {say(fair ? SHAPES.fairWhy : SHAPES.unfairWhy, lang)} {statistical.gt(worst) && say(SHAPES.wider, lang)}
      </Verdict>
    </Calculator>
  );
}
