/** Contributions, warnings and the normal law under each method. */
import { inertialAnalysis } from './inertial/analysis.ts';
import { inflatedAnalysis } from './inflated/analysis.ts';
import type { Method, MethodKind, MethodOf } from './method.ts';
import type { Analysis } from './parts/analysis.ts';
import { statisticalAnalysis } from './statistical/analysis.ts';
import { worstCaseAnalysis } from './worst-case/analysis.ts';

export const ANALYSES: { [Kind in MethodKind]: Analysis<MethodOf<Kind>> } = {
  'worst-case': worstCaseAnalysis,
  statistical: statisticalAnalysis,
  inertial: inertialAnalysis,
  inflated: inflatedAnalysis,
};

/** The analysis that goes with a method. */
export const analysisOf = (method: Method): Analysis<Method> => ANALYSES[method.kind];
