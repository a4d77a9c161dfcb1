/**
 * The widest limits of one link that meet a requirement, the others being known. In the worst case they come from
 * the two limit equations, so the link's IT is what the others leave; if they leave nothing there is no solution.
 */
import { traitsOf } from '../methods/spreads.ts';
import { midOf, resultantOf, SIDES } from './chain.ts';
import type { Requirement, Side } from './chain.ts';
import type { Exact } from './exact.ts';
import { floorOf, shareBudget } from './share.ts';
import { budgetOf } from './solve.ts';
import { drivingLimit, worstCaseLimit } from '../methods/worst-case/limits.ts';

/** A one-sided requirement bounds the link on one side only. */
export type Limits = Partial<Record<Side, Exact>>;

/** The limits of the link `name`, or undefined when no size that can be made meets the requirement. */
export function unknownLink(requirement: Requirement, name: string): Limits | undefined {
  const link = requirement.links.find((candidate) => candidate.name === name)!;
  const others = requirement.links.filter((other) => other !== link);
  const budget = budgetOf(requirement);
  if (!traitsOf(requirement.method).byLimits) {
    if (!budget) throw new RangeError('A statistical unknown link needs both limits of its requirement.');
    const half = shareBudget(requirement, [name], budget)?.get(name)?.div(2);
    const centre = requirement.min!.add(budget.div(2));
    const mid = centre.sub(resultantOf(others, ({ size }) => midOf(size))).div(link.coefficient);
    return half && { min: mid.sub(half), max: mid.add(half) };
  }

  const limits: Limits = {};
  for (const side of SIDES) {
    const limit = requirement[side]?.sub(worstCaseLimit(others, side)).div(link.coefficient);
    if (limit) limits[drivingLimit(link, side)] = limit;
  }
  const width = limits.min && limits.max?.sub(limits.min);
  return width && (width.lte(0) || width.lt(floorOf(link, requirement.method))) ? undefined : limits;
}
