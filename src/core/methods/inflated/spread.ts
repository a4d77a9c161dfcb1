/**
 * The inflated root sum of squares (Bender): IT = f·√Σ(αᵢtᵢ)², but never more than the worst case Σ|αᵢ|tᵢ.
 * It takes the tolerances alone, whatever the links' models, and holds the links to be independent.
 */
import type { Link } from '../../solver/chain.ts';
import { settle, sum } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Spreading } from '../parts/spread.ts';
import { worstCaseShare, worstCaseTolerance } from '../worst-case/limits.ts';
import type { InflatedMethod } from './parameters.ts';

const inflatedSquare = (links: readonly Link[], { factor }: InflatedMethod): Exact =>
  sum(links.map((link) => worstCaseShare(link).pow(2))).mul(factor.pow(2));

/** Whether the inflated width would pass the worst case, which is then the result. */
export const isCapped = (links: readonly Link[], method: InflatedMethod): boolean =>
  inflatedSquare(links, method).gt(worstCaseTolerance(links).pow(2));

export const inflatedSpreading: Spreading<InflatedMethod> = {
  byLimits: false,
  allots: 'tolerance',
  scatter: undefined,
  spread: (links, method) => ({
    tolerance: isCapped(links, method)
      ? worstCaseTolerance(links)
      : settle(Math.sqrt(inflatedSquare(links, method).valueOf())),
  }),
};
