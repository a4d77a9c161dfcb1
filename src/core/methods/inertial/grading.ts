import { diagnosis } from '../../grading/mark.ts';
import { ratio } from '../../solver/exact.ts';
import type { Grading } from '../parts/grading.ts';
import { inertiaFormula, inertialWidth } from './formula.ts';
import type { InertialMethod } from './parameters.ts';

export const inertialGrading: Grading<InertialMethod> = {
  width: inertialWidth,
  scatter: { formula: inertiaFormula, slope: () => ratio(6) },
  varies: () => false,
  rule: () => 'tolerance/inertial',
  steps: () => [],
  wrongFactor: 'wrong-factor/inertia',
  misconceptions: (_, method) =>
    (['random', 'worst-case'] as const)
      .filter((offsets) => offsets !== method.offsets)
      .map((offsets) => ({
        diagnosis: diagnosis('wrong-method/offsets', [], { used: offsets }),
        change: { method: { kind: 'inertial', offsets } },
      })),
};
