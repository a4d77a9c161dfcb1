/** Shares out tolerances, or inertias, across all the requirements of a design. Mid sizes stay where they are. */
import { RANDOM_OFFSETS } from '../../methods/inertial/parameters.ts';
import { sizeBetween } from '../chain.ts';
import type { Dimension, Requirement, Size } from '../chain.ts';
import type { Method } from '../../methods/method.ts';
import { WORST_CASE } from '../../methods/worst-case/parameters.ts';
import { exact, larger, ZERO } from '../exact.ts';
import type { Exact } from '../exact.ts';
import type { Grade } from '../iso286/grades.ts';
import { resized } from '../share.ts';
import { constraintsOf, judge } from './constraint.ts';
import type { Constraint } from './constraint.ts';
import { blockedBy, failureOf, offCentreOf } from './failure.ts';
import type { Failure, OffCentre } from './failure.ts';
import { fill } from './fill.ts';
import { gradeWidths, gridOf } from './grid.ts';
import type { Grid, Rounding } from './grid.ts';
import { leastCost } from './least-cost.ts';
import { variablesOf } from './variables.ts';
import type { Variables } from './variables.ts';

export interface AllocationOptions {
  /** By default each link's `weight`; `equal` ignores the weights; `cost` minimises Σ cost/tolerance. */
  by?: 'equal' | 'weight' | 'cost';
  /** Round down to the micrometre or to an ISO grade. By default twelve digits are kept. */
  round?: Rounding;
  /** The study is in inches. */
  inches?: boolean;
}

export interface Share {
  /** A dimension gets an inertia when all its requirements are inertial. */
  kind: 'tolerance' | 'inertia';
  value: Exact;
  size: Size;
  /** The requirement that keeps the dimension's tolerance from being wider. */
  limitedBy: string;
  /** Whether the tolerance is at its floor, the least that the process can hold. */
  atFloor: boolean;
  /** The ISO grade of the tolerance, when rounding to grades gave it one. */
  grade?: Grade;
}

export type Allocation = { offCentre: OffCentre[] } & (
  | {
      kind: 'allocated';
      shares: ReadonlyMap<string, Share>;
      /** The free links that no requirement limits, which keep their sizes. */
      unlimited: string[];
    }
  | { kind: 'impossible'; failures: Failure[] }
);

const METHOD_OF: Record<Share['kind'], Method> = {
  tolerance: WORST_CASE,
  inertia: RANDOM_OFFSETS,
};

/** Floors moved up to the grid, so that rounding down keeps them, except in a requirement that cannot afford it. */
function floorsOnGrid(floors: Exact[], grids: Grid[], constraints: Constraint[], variables: Variables): Exact[] {
  const raised = floors.map((floor, index) => (floor.gt(0) && grids[index]!(floor, 'up')) || floor);
  for (const { members } of blockedBy(raised, constraints, variables)) {
    for (const member of members) raised[member] = floors[member]!;
  }
  return raised;
}

/** Converts the floats that a search found into exact widths that meet every constraint. */
function settled(
  found: Float64Array,
  floors: Exact[],
  grids: Grid[],
  constraints: Constraint[],
  variables: Variables,
): Exact[] {
  // The first try only rounds off the search's last digits. Each later try reduces the width by ten times more.
  const widthOf = (index: number, tries: number): Exact => {
    const near = (factor: number): Exact => exact((found[index]! * factor).toPrecision(12));
    const factor = tries === 0 ? 1 : 1 - 10 ** (tries - 12);
    return larger(floors[index]!, grids[index]?.(near(tries === 0 ? 1 + 1e-8 : factor), 'down') ?? near(factor));
  };
  const widths = floors.map((_, index) => widthOf(index, 0));
  for (let tries = 1; tries <= 12; tries++) {
    const compare = judge(variables, widths);
    const over = constraints.filter((constraint) => compare(constraint) > 0);
    if (over.length === 0) break;
    for (const member of new Set(over.flatMap(({ members }) => members))) {
      // At first only the widths that were rounded up are reduced, so that the others stay round numbers.
      if (tries > 1 || widths[member]!.valueOf() > found[member]! * (1 + 1e-14))
        widths[member] = widthOf(member, tries);
    }
  }
  return widths;
}

/** The widest shares that meet every requirement, each by its own method, or the requirements that nothing can meet. */
export function allocate(requirements: readonly Requirement[], options: AllocationOptions = {}): Allocation {
  const { by = 'weight', round, inches = false } = options;
  const variables = variablesOf(requirements);
  const constraints = constraintsOf(requirements, variables);
  const offCentre = offCentreOf(constraints);
  const least = variables.list.map(({ floor }) => floor);
  const failures = blockedBy(least, constraints, variables).map((constraint) => failureOf(constraint, variables));
  if (failures.length > 0) return { kind: 'impossible', failures, offCentre };

  const isInertial = ({ name }: Dimension): boolean => variables.inertial.has(name);
  const grids = variables.list.flatMap(({ dimensions }) =>
    round ? [gridOf(round, dimensions[0]!.size.nominal, dimensions.every(isInertial), inches)] : [],
  );
  const floors = round ? floorsOnGrid(least, grids, constraints, variables) : least;
  const each = (key: 'weight' | 'cost', gather: (a: number, b: number) => number): Float64Array =>
    Float64Array.from(variables.list, ({ dimensions }) =>
      dimensions.map((dimension) => dimension[key]?.valueOf() ?? 1).reduce((a, b) => gather(a, b)),
    );
  const lowest = Float64Array.from(floors, (floor) => floor.valueOf());
  const { widths: found, limits } =
    by === 'cost'
      ? leastCost(
          constraints,
          lowest,
          each('cost', (a, b) => a + b),
        )
      : fill(constraints, lowest, by === 'equal' ? lowest.map(() => 1) : each('weight', Math.min));
  const widths = settled(found, floors, grids, constraints, variables);

  const defects = new Set(
    requirements.flatMap(({ links, ofDefects }) => (ofDefects ? links.map(({ name }) => name) : [])),
  );
  const shares = new Map<string, Share>();
  const unlimited: string[] = [];
  for (const [name, index] of variables.indexOf) {
    const [width, limitedBy] = [widths[index]!, limits[index]?.requirement.name];
    if (limitedBy === undefined) {
      unlimited.push(name);
      continue;
    }
    const { size } = variables.list[index]!.dimensions.find((dimension) => dimension.name === name)!;
    const kind = variables.inertial.has(name) ? 'inertia' : 'tolerance';
    const value = kind === 'inertia' ? width.div(6) : width;
    const grades = round === 'grade' && kind === 'tolerance' ? gradeWidths(size.nominal, inches) : [];
    const grade = grades.find(([, standard]) => standard.equals(width))?.[0];
    const atFloor = width.equals(floors[index]!);
    const sized = defects.has(name) ? sizeBetween(ZERO, value, ZERO) : resized(size, value, METHOD_OF[kind]);
    shares.set(name, { kind, value, size: sized, limitedBy, atFloor, grade });
  }
  return { kind: 'allocated', shares, unlimited, offCentre };
}
