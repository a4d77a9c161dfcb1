/**
 * A batch seen from its target: its offset δ, its standard deviation σ and its inertia I = √(σ² + δ²), the root mean
 * square distance to the target (Pillet and Breton, 2006). Nothing here assumes a normal law.
 *
 * A batch keeps σ² rather than σ, so that a verdict compares squares and is exact.
 */
import { isZero, sum } from './exact.ts';
import type { Exact } from './exact.ts';

export interface Batch {
  /** δ, the mean less the target. */
  offset: Exact;
  /** σ², with the divisor N. */
  variance: Exact;
}

export interface BatchVerdict {
  /** Imax/σ; infinite for a batch with no scatter. */
  cp: number;
  /** Imax/I; infinite when every part is on the target. */
  cpi: number;
  /** Cpi ≥ 1. */
  conforms: boolean;
}

const square = (value: Exact): Exact => value.mul(value);
const root = (value: Exact): number => Math.sqrt(value.valueOf());
const rootOfRatio = (above: Exact, below: Exact): number => (isZero(below) ? Infinity : root(above.div(below)));

/** The batch that has this offset and this standard deviation. */
export const batchOf = (offset: Exact, sigma: Exact): Batch => ({ offset, variance: square(sigma) });

/** The batch that these measurements make up. */
export function measuredBatch(values: readonly Exact[], target: Exact): Batch {
  if (values.length === 0) throw new RangeError('A batch needs at least one measurement');
  const mean = sum(values).div(values.length);
  return { offset: mean.sub(target), variance: sum(values.map(square)).div(values.length).sub(square(mean)) };
}

/** The standard deviation σ of a batch. */
export const batchSigma = ({ variance }: Batch): number => root(variance);

/** I² = σ² + δ², to which Taguchi's mean loss is proportional. */
export const squaredInertia = ({ offset, variance }: Batch): Exact => variance.add(square(offset));

/** The inertia I of a batch. */
export const batchInertia = (batch: Batch): number => root(squaredInertia(batch));

/** Taguchi's mean loss per part, k·I², when one part at the distance `deviation` from the target costs `cost`. */
export const meanLoss = (batch: Batch, deviation: Exact, cost: Exact): Exact =>
  cost.mul(squaredInertia(batch)).div(square(deviation));

/** Cp, Cpi and the verdict against the largest allowed inertia. A batch exactly on the limit conforms. */
export function judgeBatch(batch: Batch, maxInertia: Exact): BatchVerdict {
  const [allowed, found] = [square(maxInertia), squaredInertia(batch)];
  return { cp: rootOfRatio(allowed, batch.variance), cpi: rootOfRatio(allowed, found), conforms: found.lte(allowed) };
}

/** √(Imax² − σ²), how far the mean may lie from the target; undefined when the scatter alone is too large. */
export function allowedOffset({ variance }: Batch, maxInertia: Exact): number | undefined {
  const left = square(maxInertia).sub(variance);
  return left.lt(0) ? undefined : root(left);
}

/** Batches of one dimension poured together, in any proportions or counts: δ = Σpⱼδⱼ and I² = ΣpⱼIⱼ². */
export function mixBatches(parts: readonly { batch: Batch; share: Exact }[]): Batch {
  const total = sum(parts.map(({ share }) => share));
  if (isZero(total)) throw new RangeError('A mix needs at least one part');
  const average = (of: (batch: Batch) => Exact): Exact =>
    sum(parts.map(({ batch, share }) => of(batch).mul(share))).div(total);
  const offset = average((batch) => batch.offset);
  return { offset, variance: average(squaredInertia).sub(square(offset)) };
}

/** The resultant of independent batches assembled at random: δ = Σαᵢδᵢ and σ² = Σαᵢ²σᵢ². */
export function resultantBatch(links: readonly { batch: Batch; coefficient: Exact }[]): Batch {
  return {
    offset: sum(links.map(({ batch, coefficient }) => batch.offset.mul(coefficient))),
    variance: sum(links.map(({ batch, coefficient }) => batch.variance.mul(square(coefficient)))),
  };
}

/** Whether mean ± 3·cpk·σ lies within target ± tolerance/2, that is Cpk ≥ `cpk`, decided exactly. */
export function holdsCpk({ offset, variance }: Batch, tolerance: Exact, cpk: Exact): boolean {
  const room = tolerance.div(2).sub(offset.abs());
  return room.gte(0) && square(cpk.mul(3)).mul(variance).lte(square(room));
}

/** Cpk within target ± tolerance/2. With no scatter it is infinite, with the sign of the verdict. */
export function batchCpk(batch: Batch, tolerance: Exact): number {
  const room = tolerance.div(2).sub(batch.offset.abs());
  if (isZero(batch.variance)) return room.lt(0) ? -Infinity : Infinity;
  return room.valueOf() / (3 * batchSigma(batch));
}
