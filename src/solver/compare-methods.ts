/** One chain under every method, side by side: what its tolerances give, and what tolerances it would allow. */
import { allocate } from './allocation/allocate.ts';
import { QUADRATIC, ROOT_SUM_SQUARE, withModel } from './chain.ts';
import type { Method, Model, Requirement } from './chain.ts';
import { ratio } from './exact.ts';
import type { Exact } from './exact.ts';
import { solve } from './solve.ts';
import type { Solution } from './solve.ts';

export type ComparedMethod =
  | 'worst-case'
  | 'uniform'
  | 'centred'
  | 'semi-quadratic'
  | 'quadratic'
  | 'inertial-worst-case'
  | 'inertial-systematic'
  | 'inertial-guaranteed'
  | 'inertial-random';

export interface Comparison {
  id: ComparedMethod;
  /** The requirement with that method, and that model on every link. */
  requirement: Requirement;
  solution: Solution;
  /** The tolerance, or the inertia, that each free link could have if all had the same; absent when none can. */
  equalShare?: Exact;
}

function candidates(own: Method): [ComparedMethod, Method, Model][] {
  const statistical = own.kind === 'statistical' ? own : ROOT_SUM_SQUARE;
  const inertial = (method: Method & { kind: 'inertial' }): [ComparedMethod, Method, Model] => [
    `inertial-${method.offsets}`,
    own.kind === 'inertial' && own.offsets === method.offsets ? own : method,
    QUADRATIC,
  ];
  return [
    ['worst-case', { kind: 'worst-case' }, QUADRATIC],
    ['uniform', statistical, { kind: 'uniform' }],
    ['centred', statistical, { kind: 'centred', q: ratio(2) }],
    ['semi-quadratic', statistical, { kind: 'semi-quadratic' }],
    ['quadratic', statistical, QUADRATIC],
    inertial({ kind: 'inertial', offsets: 'worst-case' }),
    inertial({ kind: 'inertial', offsets: 'systematic', k: 1 }),
    inertial({ kind: 'inertial', offsets: 'guaranteed', cpk: 1 }),
    inertial({ kind: 'inertial', offsets: 'random' }),
  ];
}

function equalShareOf(requirement: Requirement): Exact | undefined {
  const links = requirement.links.map((link) => ({ ...link, minTolerance: undefined }));
  const allocation = allocate([{ ...requirement, links }], { by: 'equal' });
  return allocation.kind === 'allocated'
    ? [...allocation.shares.values()].find(({ atFloor }) => !atFloor)?.value
    : undefined;
}

/**
 * The most cautious first: worst case; uniform, centred (q = 2), (6+2)σ and quadratic (q = 3) links, with the
 * requirement's p or else 3; then the four inertial hypotheses, where an interval t counts as the inertia t/6 and
 * k and Cpk are the requirement's or else 1. A chain that holds an inertia has the inertial rows only.
 */
export function compareMethods(given: Requirement): Comparison[] {
  const hasInertia = given.links.some(({ size }) => size.inertia);
  return candidates(given.method)
    .filter(([, method]) => !hasInertia || method.kind === 'inertial')
    .map(([id, method, model]) => {
      const requirement = withModel({ ...given, method }, model);
      return { id, requirement, solution: solve(requirement), equalShare: equalShareOf(requirement) };
    });
}
