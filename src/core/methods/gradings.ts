/** The formulas and the usual mistakes of each method. */
import { inertialGrading } from './inertial/grading.ts';
import { inflatedGrading } from './inflated/grading.ts';
import type { Method, MethodKind, MethodOf } from './method.ts';
import type { Grading } from './parts/grading.ts';
import { statisticalGrading } from './statistical/grading.ts';
import { worstCaseGrading } from './worst-case/grading.ts';

export const GRADINGS: { [Kind in MethodKind]: Grading<MethodOf<Kind>> } = {
  'worst-case': worstCaseGrading,
  statistical: statisticalGrading,
  inertial: inertialGrading,
  inflated: inflatedGrading,
};

/** How work under a method is marked and explained. */
export const gradingOf = (method: Method): Grading<Method> => GRADINGS[method.kind];
