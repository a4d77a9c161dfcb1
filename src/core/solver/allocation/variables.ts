/** The unknowns of an allocation. Each is a width: a tolerance, or six times an inertia. */
import { RANDOM_OFFSETS } from '../../methods/inertial/parameters.ts';
import { traitsOf } from '../../methods/spreads.ts';
import { WORST_CASE } from '../../methods/worst-case/parameters.ts';
import { sizeBetween } from '../chain.ts';
import type { Dimension, Requirement } from '../chain.ts';
import { exact, larger, ONE, ZERO } from '../exact.ts';
import type { Exact } from '../exact.ts';
import { knownSigma, sigmaOf } from '../scatter.ts';
import { floorOf } from '../share.ts';

export interface Variable {
  /** One free dimension, or all those of one batch: identical parts have one drawing, so one tolerance. */
  dimensions: Dimension[];
  floor: Exact;
}

export interface Variables {
  list: Variable[];
  /** The place in the list of each free dimension. */
  indexOf: ReadonlyMap<string, number>;
  /** The free dimensions that serve inertial requirements only, and so get an inertia. */
  inertial: ReadonlySet<string>;
}

const UNIT_WIDTH = sizeBetween(ZERO, ONE);

/** σ for each unit of tolerance; zero when σ is a measured number. */
export const sigmaSlope = (dimension: Dimension): number =>
  knownSigma(dimension.model) ? 0 : sigmaOf({ ...dimension, size: UNIT_WIDTH });

function leastWidth(dimension: Dimension, isInertial: boolean): Exact {
  if (isInertial) return floorOf(dimension, RANDOM_OFFSETS).mul(6);
  const [floor, slope] = [floorOf(dimension, WORST_CASE), sigmaSlope(dimension)];
  if (!dimension.withinSigma || slope === 0) return floor;
  // The whole σ cannot be less than the σ inside a batch.
  const least = dimension.withinSigma.valueOf() / slope;
  const short = Number(least.toPrecision(9));
  return larger(floor, exact((short < least * (1 - 1e-15) ? short * (1 + 1e-8) : short).toPrecision(9)));
}

/** The variables of a set of requirements. */
export function variablesOf(requirements: readonly Requirement[]): Variables {
  const free = new Map<string, Dimension>();
  const needsLimits = new Set<string>();
  for (const { links, method } of requirements) {
    for (const link of links.filter(({ fixed }) => !fixed)) {
      free.set(link.name, link);
      if (traitsOf(method).allots !== 'inertia') needsLimits.add(link.name);
    }
  }

  const list: Variable[] = [];
  const indexOf = new Map<string, number>();
  const batches = new Map<string, number>();
  for (const [name, dimension] of free) {
    const { batch } = dimension;
    const index = (batch === undefined ? undefined : batches.get(batch)) ?? list.length;
    const variable = (list[index] ??= { dimensions: [], floor: ZERO });
    variable.dimensions.push(dimension);
    variable.floor = larger(variable.floor, leastWidth(dimension, !needsLimits.has(name)));
    indexOf.set(name, index);
    if (batch !== undefined) batches.set(batch, index);
  }
  return { list, indexOf, inertial: new Set([...free.keys()].filter((name) => !needsLimits.has(name))) };
}
