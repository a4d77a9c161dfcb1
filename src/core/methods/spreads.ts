/** The width of a resultant under each method. It is all that a lesson needs to solve a chain. */
import { inertialSpreading } from './inertial/spread.ts';
import { inflatedSpreading } from './inflated/spread.ts';
import type { Method, MethodKind, MethodOf } from './method.ts';
import type { Spreading } from './parts/spread.ts';
import { statisticalSpreading } from './statistical/spread.ts';
import { worstCaseSpreading } from './worst-case/spread.ts';

export const SPREADS: { [Kind in MethodKind]: Spreading<MethodOf<Kind>> } = {
  'worst-case': worstCaseSpreading,
  statistical: statisticalSpreading,
  inertial: inertialSpreading,
  inflated: inflatedSpreading,
};

/** The traits that distinguish a method, for code that must not test its kind. */
export const traitsOf = (method: Method): Spreading<Method> => SPREADS[method.kind];
