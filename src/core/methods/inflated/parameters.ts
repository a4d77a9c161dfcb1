import type { Exact } from '../../solver/exact.ts';

export interface InflatedMethod {
  kind: 'inflated';
  /** What the root sum of squares is multiplied by, to allow for batches that are not centred. */
  factor: Exact;
}

export interface InflatedEntry {
  factor?: number | string;
}

/** Bender's factor. It has nothing to do with the 1.5σ shift of Six Sigma. */
export const USUAL_FACTOR = 1.5;
