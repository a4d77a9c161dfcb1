/** One chain under every method, side by side: what its tolerances give, and what tolerances it would allow. */
import { constrainingOf, CONSTRAINTS } from '../methods/constraints.ts';
import { allocate } from './allocation/allocate.ts';
import { QUADRATIC, withModel } from './chain.ts';
import type { Method } from '../methods/method.ts';
import type { Constraining } from '../methods/parts/constraint.ts';
import { traitsOf } from '../methods/spreads.ts';
import type { ComparedMethod } from '../methods/wordings.ts';
import type { Requirement } from './chain.ts';
import type { Exact } from './exact.ts';
import { solve } from './solve.ts';
import type { Solution } from './solve.ts';

export interface Comparison {
  id: ComparedMethod;
  /** The requirement with that method, and that model on every link. */
  requirement: Requirement;
  solution: Solution;
  /** The tolerance, or the inertia, that each free link could have if all had the same; absent when none can. */
  equalShare?: Exact;
}

function equalShareOf(requirement: Requirement): Exact | undefined {
  const links = requirement.links.map((link) => ({ ...link, minTolerance: undefined }));
  const allocation = allocate([{ ...requirement, links }], { by: 'equal' });
  return allocation.kind === 'allocated'
    ? [...allocation.shares.values()].find(({ atFloor }) => !atFloor)?.value
    : undefined;
}

/**
 * The rows that the methods offer, the most cautious first, with the requirement's own parameters where it has them.
 * An interval counts as the inertia IT/6, but a chain that holds an inertia has only the rows that take one.
 */
export function compareMethods(given: Requirement): Comparison[] {
  const hasInertia = given.links.some(({ size }) => size.inertia);
  const own = constrainingOf(given.method);
  return Object.values<Constraining<Method>>(CONSTRAINTS)
    .flatMap((each) => each.compared(each === own ? given.method : undefined))
    .filter(({ method }) => !hasInertia || traitsOf(method).allots === 'inertia')
    .sort((a, b) => a.rank - b.rank)
    .map(({ id, method, model = QUADRATIC }) => {
      const requirement = withModel({ ...given, method }, model);
      return { id, requirement, solution: solve(requirement), equalShare: equalShareOf(requirement) };
    });
}
