/** A requirement as a bound on the variables. Mid sizes stay put, so its budget is twice the room to the nearer limit. */
import { constrainingOf } from '../../methods/constraints.ts';
import { midOf, resultantOf } from '../chain.ts';
import type { Requirement, Size } from '../chain.ts';
import { ZERO } from '../exact.ts';
import type { Exact } from '../exact.ts';
import { spreadOf, usableWidth } from '../solve.ts';
import { slopesAt, widthAt } from './form.ts';
import type { FormAt } from './build-form.ts';
import type { Variables } from './variables.ts';

export interface Constraint {
  requirement: Requirement;
  mean: Exact;
  /** The widest resultant that meets the requirement; negative when the mean is outside its limits. */
  budget: Exact;
  formAt: FormAt;
  /** The variables among its links. */
  members: number[];
  /** The variables that widen the resultant. Two parts of one batch in a differential cancel out, and do not. */
  active: number[];
}

/** The constraints of the requirements that have a limit. */
export function constraintsOf(requirements: readonly Requirement[], variables: Variables): Constraint[] {
  const wide = new Float64Array(variables.list.length).fill(1e9);
  return requirements.flatMap((requirement) => {
    const { links, method } = requirement;
    const budget = usableWidth(requirement);
    if (!budget) return [];
    const mean = resultantOf(links, ({ size }) => midOf(size));
    const formAt = constrainingOf(method).form(links, method, variables);
    const members = [...new Set(links.flatMap(({ name }) => variables.indexOf.get(name) ?? []))];
    const slopes = slopesAt(formAt(wide), wide);
    const active = members.filter((member) => Math.abs(slopes.get(member) ?? 0) > 1e-14);
    return [{ requirement, mean, budget, formAt, members, active }];
  });
}

/** The width of the resultant as the solver gives it, for a width of each variable. */
export function exactWidth({ requirement }: Constraint, variables: Variables, widths: readonly Exact[]): Exact {
  const links = requirement.links.map((link) => {
    const width = widths[variables.indexOf.get(link.name) ?? -1];
    if (!width) return link;
    const size: Size = { nominal: ZERO, upper: width, lower: ZERO };
    return { ...link, size: variables.inertial.has(link.name) ? { ...size, inertia: width.div(6) } : size };
  });
  return spreadOf(links, requirement.method).tolerance;
}

/** Compares each constraint's width with its budget: −1, 0 or 1. Floats decide unless it is close. */
export function judge(variables: Variables, widths: readonly Exact[]): (constraint: Constraint) => number {
  const x = Float64Array.from(widths, (width) => width.valueOf());
  return (constraint) => {
    const budget = constraint.budget.valueOf();
    const excess = widthAt(constraint.formAt(x), x) - budget;
    if (Math.abs(excess) > Math.abs(budget) * 2e-13) return Math.sign(excess);
    return exactWidth(constraint, variables, widths).compare(constraint.budget);
  };
}
