/** A batch as a person sets it, and the pictures of it. */
import type { Interval } from '../../../ui/charts/frame.ts';
import { batchOf, batchSigma, type Batch } from '../../../core/solver/batch.ts';
import { convolve } from '../../../core/solver/convolution.ts';
import { exact, type Exact } from '../../../core/solver/exact.ts';
import type { Histogram } from '../../../core/solver/monte-carlo.ts';

export type Setting = readonly [offset: Exact, sigma: Exact];

/** δ and σ as a lesson passes them. */
export type PlainSetting = readonly [offset: number, sigma: number];

export const settingOf = ([offset, sigma]: PlainSetting): Setting => [exact(offset), exact(sigma)];

export const batchAt = ([offset, sigma]: Setting): Batch => batchOf(offset, sigma);

export const isAt = (setting: Setting, plain: PlainSetting): boolean =>
  setting.every((value, index) => value.equals(exact(plain[index]!)));

/** Values counted in equal classes. */
export function histogramOf(values: readonly number[], [from, to]: Interval, bins: number): Histogram {
  const counts = Array<number>(bins).fill(0);
  for (const value of values) {
    const bin = Math.floor(((value - from) / (to - from)) * bins + 1e-9);
    if (bin >= 0 && bin < bins) counts[bin]!++;
  }
  return { from, to, counts, total: values.length };
}

/** The share of a normal batch outside target ± tolerance/2. Integrating it spares the page the weight of jStat. */
export function shareOutside(batch: Batch, tolerance: number): number {
  const mean = batch.offset.valueOf();
  const sources = [{ law: 'normal' as const, sigma: batchSigma(batch), moves: [] }];
  return convolve({ mean, low: -tolerance / 2 - mean, high: tolerance / 2 - mean, mids: [], sources }).outside;
}
