import type { JSX } from 'preact';
import type { Language } from '../../../i18n/language.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import { exact } from '../../../core/solver/exact.ts';
import { randomChain } from '../../../core/solver/random-chain.ts';
import { BatchChart } from './BatchChart.tsx';
import { sumOfLinks } from './curves.ts';
import { probabilisticModels } from './probabilistic-models.ts';

const LOOKS = ['line', 'dashed', 'dotted'] as const;

/** The three probabilistic models in one tolerance. It needs no script. */
export function ModelShapes({ lang, tolerance }: { lang: Language; tolerance: number }): JSX.Element {
  const curves = probabilisticModels(lang).map(({ model, label }, index) => ({
    density: convolve(randomChain(sumOfLinks([exact(tolerance)], model))).density,
    label,
    look: LOOKS[index],
  }));
  return <BatchChart lang={lang} tolerance={exact(tolerance)} curves={curves} height={160} />;
}
