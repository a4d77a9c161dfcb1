/** What a series of measurements says by itself, and against the size that it should have. */
import { batchCpk, batchInertia, batchSigma, holdsCpk, judgeBatch, measuredBatch } from './batch.ts';
import { limitOf, midOf, toleranceOf } from './chain.ts';
import type { Size } from './chain.ts';
import { ONE, ZERO } from './exact.ts';
import type { Exact } from './exact.ts';

export interface Summary {
  count: number;
  mean: number;
  /** With the divisor N. */
  sigma: number;
  /** With the divisor N − 1. */
  sampleSigma: number;
}

export interface Capability {
  /** The middle of the size. */
  target: number;
  offset: number;
  inertia: number;
  /** An index is infinite when there is no scatter, and null when the size does not define it. */
  cp: number | null;
  cpk: number | null;
  cpi: number | null;
  /** How many parts are out of the limits. */
  outside: number | null;
  /** Cpi ≥ 1 for an inertial size; Cpk ≥ 1 and no part outside for an interval. */
  conforms: boolean | null;
}

/** Of two values or more. */
export function summaryOf(values: readonly Exact[]): Summary {
  const [batch, count] = [measuredBatch(values, ZERO), values.length];
  const sampleSigma = Math.sqrt(
    batch.variance
      .mul(count)
      .div(count - 1)
      .valueOf(),
  );
  return { count, mean: batch.offset.valueOf(), sigma: batchSigma(batch), sampleSigma };
}

/** The indices use σ with the divisor N. An interval allows an inertia of IT/6, that of a centred batch with Cp = 1. */
export function capabilityOf(values: readonly Exact[], size: Size): Capability {
  const [target, tolerance] = [midOf(size), toleranceOf(size)];
  const batch = measuredBatch(values, target);
  const position = { target: target.valueOf(), offset: batch.offset.valueOf(), inertia: batchInertia(batch) };
  if (size.bare) return { ...position, cp: null, cpk: null, cpi: null, outside: null, conforms: null };
  const { cp, cpi, conforms } = judgeBatch(batch, size.inertia ?? tolerance.div(6));
  if (size.inertia) return { ...position, cp, cpk: null, cpi, outside: null, conforms };
  const outside = values.filter((value) => value.lt(limitOf(size, 'min')) || value.gt(limitOf(size, 'max'))).length;
  const cpk = batchCpk(batch, tolerance);
  return { ...position, cp, cpk, cpi, outside, conforms: outside === 0 && holdsCpk(batch, tolerance, ONE) };
}
