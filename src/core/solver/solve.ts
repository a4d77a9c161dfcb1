/** Solves a requirement by its method. Every method is centred on the mean Σ αᵢmᵢ, not on the nominal. */
import { midOf, resultantOf } from './chain.ts';
import type { Link, Requirement } from './chain.ts';
import type { Method } from '../methods/method.ts';
import { isNegative, smaller } from './exact.ts';
import type { Exact } from './exact.ts';
import type { Spread } from '../methods/parts/spread.ts';
import { traitsOf } from '../methods/spreads.ts';

export interface Solution extends Spread {
  nominal: Exact;
  mean: Exact;
  min: Exact;
  max: Exact;
  /** The distance to the nearer limit, negative when unmet; absent when there is no limit. */
  margin?: Exact;
  met: boolean;
}

/** How wide the resultant of a chain is under a method. */
export const spreadOf = (links: readonly Link[], method: Method): Spread => traitsOf(method).spread(links, method);

/** The limits of a requirement's resultant, and whether they meet it. A result exactly on a limit does. */
export function solve(requirement: Requirement): Solution {
  const spread = spreadOf(requirement.links, requirement.method);
  const nominal = resultantOf(requirement.links, ({ size }) => size.nominal);
  const mean = resultantOf(requirement.links, ({ size }) => midOf(size));
  const [min, max] = [mean.sub(spread.tolerance.div(2)), mean.add(spread.tolerance.div(2))];
  const [below, above] = [requirement.min && min.sub(requirement.min), requirement.max?.sub(max)];
  const margin = below && above ? smaller(below, above) : (below ?? above);
  return { ...spread, nominal, mean, min, max, margin, met: !margin || !isNegative(margin) };
}

/** The width that a two-sided requirement allows. */
export const budgetOf = ({ min, max }: Requirement): Exact | undefined => min && max?.sub(min);

/** The widest resultant that meets a requirement while its mean stays put: twice the room to the nearer limit. */
export function usableWidth({ links, min, max, ofDefects }: Requirement): Exact | undefined {
  if (ofDefects) return max;
  const mean = resultantOf(links, ({ size }) => midOf(size));
  const [below, above] = [min && mean.sub(min), max?.sub(mean)];
  return (below && above ? smaller(below, above) : (below ?? above))?.mul(2);
}

export type Fit = 'clearance' | 'interference' | 'transition';

/** Whether a resultant is always a gap, always an overlap, or either. */
export function fitOf({ min, max }: Pick<Solution, 'min' | 'max'>): Fit {
  if (!isNegative(min)) return 'clearance';
  return max.lte(0) ? 'interference' : 'transition';
}
