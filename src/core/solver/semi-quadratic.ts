/**
 * What a semi-quadratic model asks of a batch: σ no larger than a ceiling, and a mean within ±ITR/2 of the mid size.
 *
 *   σ known     that σ, and ITR = t − 6σ
 *   (6+2)σ      σ = t/8, and ITR = t/4
 */
import type { Batch } from './batch.ts';
import { toleranceOf } from './chain.ts';
import type { Dimension } from './chain.ts';
import type { Exact } from './exact.ts';
import { knownSigma, settingRangeOf } from './scatter.ts';

export interface BatchLimits {
  sigma: Exact;
  /** ITR, the full width of the range that the mean may move in. */
  settingRange: Exact;
}

export type BatchFault = 'off-centre' | 'too-scattered';

/** The limits on the batches of a semi-quadratic dimension. */
export function batchLimitsOf(dimension: Dimension): BatchLimits {
  const sigma = knownSigma(dimension.model);
  if (sigma) return { sigma, settingRange: settingRangeOf(dimension) };
  const tolerance = toleranceOf(dimension.size);
  return { sigma: tolerance.div(8), settingRange: tolerance.div(4) };
}

/** Why a batch, seen from the mid size, is refused; nothing when it is accepted, as it is exactly on a limit. */
export function batchFaults({ offset, variance }: Batch, limits: BatchLimits): BatchFault[] {
  const faults: BatchFault[] = [];
  if (offset.abs().mul(2).gt(limits.settingRange)) faults.push('off-centre');
  if (variance.gt(limits.sigma.mul(limits.sigma))) faults.push('too-scattered');
  return faults;
}
