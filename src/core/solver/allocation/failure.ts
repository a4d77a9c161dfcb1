/** Why a requirement can be met by no allocation, and what an off-centre mean costs one that can. */
import { isPositive, isZero, ZERO } from '../exact.ts';
import type { Exact } from '../exact.ts';
import { budgetOf } from '../solve.ts';
import { exactWidth, judge } from './constraint.ts';
import type { Constraint } from './constraint.ts';
import type { Variables } from './variables.ts';

export interface Failure {
  requirement: string;
  /**
   * Why the requirement fails: its mean leaves no room, or the budget is used up by the fixed links, by known scatters
   * or by the floors.
   */
  cause: 'mean' | 'fixed' | 'floors';
  mean: Exact;
  budget: Exact;
  /** The least width that the links of `links` give the resultant. */
  needed: Exact;
  links: string[];
}

export interface OffCentre {
  requirement: string;
  /** The mean less the middle of the limits. */
  offset: Exact;
  /** max − min, of which twice the offset cannot be used. */
  allowed: Exact;
  wasted: Exact;
}

/** The constraints that these floors break, or leave without anything for a link that has no floor. */
export function blockedBy(floors: Exact[], constraints: readonly Constraint[], variables: Variables): Constraint[] {
  const compare = judge(variables, floors);
  return constraints.filter((constraint) => {
    const order = compare(constraint);
    return order > 0 || (order === 0 && constraint.active.some((member) => isZero(floors[member]!)));
  });
}

/** The cause that blocks a constraint. */
export function failureOf(constraint: Constraint, variables: Variables): Failure {
  const { requirement, mean, budget } = constraint;
  const floors = variables.list.map(({ floor }) => floor);
  const failure = { requirement: requirement.name, mean, budget };
  if (!isPositive(budget)) return { ...failure, cause: 'mean', needed: ZERO, links: [] };

  const fixed = requirement.links.filter((link) => link.fixed);
  const spent = exactWidth({ ...constraint, requirement: { ...requirement, links: fixed } }, variables, floors);
  if (spent.gte(budget)) return { ...failure, cause: 'fixed', needed: spent, links: fixed.map(({ name }) => name) };
  const floored = requirement.links.filter(({ name }) => floors[variables.indexOf.get(name) ?? -1]?.gt(0));
  const needed = exactWidth(constraint, variables, floors);
  const links = (floored.length > 0 ? floored : fixed).map(({ name }) => name);
  return { ...failure, cause: floored.length > 0 ? 'floors' : 'fixed', needed, links };
}

/** The two-sided requirements whose mean lies between their limits, but not midway. */
export function offCentreOf(constraints: readonly Constraint[]): OffCentre[] {
  return constraints.flatMap(({ requirement, mean, budget }) => {
    const allowed = budgetOf(requirement);
    if (!allowed || allowed.equals(budget) || !isPositive(budget)) return [];
    const offset = mean.sub(requirement.min!.add(allowed.div(2)));
    return [{ requirement: requirement.name, offset, allowed, wasted: allowed.sub(budget) }];
  });
}
