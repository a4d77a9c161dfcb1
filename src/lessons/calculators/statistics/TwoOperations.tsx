import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { SHAPES, STATISTICS } from '../../../i18n/statistics.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { micrometreText, toMicrometres } from '../../../core/notation/micrometres.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import { exact, isZero, ZERO } from '../../../core/solver/exact.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { Calculator } from '../common/Calculator.tsx';
import { BatchChart } from './BatchChart.tsx';
import { sumOfLinks } from './curves.ts';

/** A tolerance shared between two uniform operations, and the shape and q of the size that they make. */
export function TwoOperations({ lang, tolerance }: { lang: Language; tolerance: number }): JSX.Element {
  const whole = exact(tolerance);
  const [first, setFirst] = useState(ZERO);
  const second = whole.sub(first);
  const { density, sigma } = convolve(randomChain(sumOfLinks([first, second])));
  const shape = first.equals(second) ? 'triangle' : isZero(first.mul(second)) ? 'rectangle' : 'trapezoid';
  return (
    <Calculator name="two-operations">
      <BatchChart lang={lang} tolerance={whole} curves={[{ density }]} peak={2 / tolerance} />
      <Slider
        label={say(SHAPES.split, lang)}
        value={toMicrometres(first)}
        text={`${micrometreText(first, lang)} + ${micrometreText(second, lang)}`}
        min={0}
        max={toMicrometres(whole)}
        step={1}
        onInput={(value) => setFirst(value.div(1000))}
      />
      <Readouts
        items={[
          [say(SHAPES.shape, lang), say(SHAPES[shape], lang)],
          [say(STATISTICS.sigma, lang), micrometreText(sigma, lang)],
          ['q = IT / 2σ', formatNumber(tolerance / (2 * sigma), lang, { decimals: 2 })],
        ]}
      />
    </Calculator>
  );
}
