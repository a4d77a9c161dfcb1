/**
 * What a model says of one dimension with the tolerance t:
 *
 *   uniform                    σ = t/(2√3)
 *   centred, quadratic         σ = t/(2q)
 *   semi-quadratic, (6+2)σ     σ = t/8 + (t/4)/(2√3) = t(1+√3)/(8√3), the batch's scatter plus that of its mean
 *   semi-quadratic, σ known    σ, and the mean may move within ITR = t − 6σ
 */
import { toleranceOf } from './chain.ts';
import type { Dimension, Model } from './chain.ts';
import { larger, ZERO } from './exact.ts';
import type { Exact } from './exact.ts';

const ROOT_3 = Math.sqrt(3);

/** The standard deviation that the author measured, in the one model that has it. */
export const knownSigma = (model: Model): Exact | undefined =>
  model.kind === 'semi-quadratic' ? model.sigma : undefined;

/** The standard deviation with which a dimension enters a chain. */
export function sigmaOf({ size, model }: Dimension): number {
  const tolerance = toleranceOf(size).valueOf();
  if (model.kind === 'uniform') return tolerance / (2 * ROOT_3);
  if (model.kind === 'semi-quadratic') return model.sigma?.valueOf() ?? (tolerance * (1 + ROOT_3)) / (8 * ROOT_3);
  return tolerance / (2 * model.q.valueOf());
}

/** ITR, the range left to the mean of a batch whose σ is known; zero in the other models. */
export function settingRangeOf({ size, model }: Dimension): Exact {
  const sigma = knownSigma(model);
  return sigma ? larger(ZERO, toleranceOf(size).sub(sigma.mul(6))) : ZERO;
}
