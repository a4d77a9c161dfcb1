/** The numerical value of a symbol such as `A3 max` or `IT Ja`. */
import type { Aspect } from '../notation/symbols.ts';
import { limitOf, midOf, toleranceOf } from '../solver/chain.ts';
import type { Dimension, Requirement } from '../solver/chain.ts';
import { settle } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { inertiaOf } from '../methods/inertial/inertia.ts';
import { sigmaOf } from '../solver/scatter.ts';
import { batchLimitsOf } from '../solver/semi-quadratic.ts';
import { solve } from '../solver/solve.ts';

/** The value of one aspect of a dimension, such as `A3 max` or `IT A3`. */
export function dimensionValue(dimension: Dimension, aspect: Aspect): Exact {
  const { size } = dimension;
  switch (aspect) {
    case 'max':
    case 'min':
      return limitOf(size, aspect);
    case 'size':
    case 'nominal':
      return size.nominal;
    case 'mean':
      return midOf(size);
    case 'tolerance':
      return toleranceOf(size);
    case 'range':
      return batchLimitsOf(dimension).settingRange;
    case 'sigma':
      return settle(sigmaOf(dimension));
    case 'inertia':
      return settle(inertiaOf(dimension));
    default:
      throw new RangeError(`A dimension has no ${aspect}`);
  }
}

/** Whether a requirement only stands for the dimension that a question is about. */
export const isDimensionAlone = ({ name, links }: Requirement): boolean => links[0]?.name === name;

/** The value of one aspect of a requirement's resultant; undefined when its method does not define that aspect. */
export function resultantValue(requirement: Requirement, aspect: Aspect): Exact | undefined {
  if (isDimensionAlone(requirement)) return dimensionValue(requirement.links[0]!, aspect);
  const { nominal, mean, min, max, tolerance, sigma, inertia } = solve(requirement);
  const values: Partial<Record<Aspect, Exact>> = { size: nominal, nominal, mean, min, max, tolerance, sigma, inertia };
  return values[aspect];
}
