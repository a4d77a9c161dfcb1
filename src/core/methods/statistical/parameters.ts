import { ratio } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';

export interface StatisticalMethod {
  kind: 'statistical';
  /** How many standard deviations the resultant spans on each side of its mean. */
  p: Exact;
  /** How the shifts of the batches' means add up. */
  shifts: 'arithmetic' | 'statistical';
}

export interface StatisticalEntry {
  p?: number | string;
  shifts?: StatisticalMethod['shifts'];
}

/** The statistical method with its defaults. With the default model it gives IT = √Σt². */
export const ROOT_SUM_SQUARE: StatisticalMethod = { kind: 'statistical', p: ratio(3), shifts: 'arithmetic' };
