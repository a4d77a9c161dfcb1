/** What allocation and the comparison of methods need of each method. */
import { inertialConstraining } from './inertial/constraint.ts';
import { inflatedConstraining } from './inflated/constraint.ts';
import type { Method, MethodKind, MethodOf } from './method.ts';
import type { Constraining } from './parts/constraint.ts';
import { statisticalConstraining } from './statistical/constraint.ts';
import { worstCaseConstraining } from './worst-case/constraint.ts';

export const CONSTRAINTS: { [Kind in MethodKind]: Constraining<MethodOf<Kind>> } = {
  'worst-case': worstCaseConstraining,
  statistical: statisticalConstraining,
  inertial: inertialConstraining,
  inflated: inflatedConstraining,
};

/** How a method bounds the free links. */
export const constrainingOf = (method: Method): Constraining<Method> => CONSTRAINTS[method.kind];
