import { traitsOf } from '../../methods/spreads.ts';
import type { Requirement } from '../../solver/chain.ts';
import { ratio } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { widthWith } from '../../solver/share.ts';
import type { Shares } from '../../solver/share.ts';

const LEAST_USE: Exact = ratio(9, 10);
const ROUNDING = ratio(102, 100);

/** How the width of the resultant with these shares compares with the budget. */
export function useOf(requirement: Requirement, shares: Shares, budget: Exact): 'over' | 'fits' | 'under' {
  const width = widthWith(requirement, shares);
  if (width.gt(traitsOf(requirement.method).byLimits ? budget : budget.mul(ROUNDING))) return 'over';
  return width.lt(budget.mul(LEAST_USE)) ? 'under' : 'fits';
}
