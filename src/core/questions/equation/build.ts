import { requirementAsked } from '../../study/question-subject.ts';
import type { Building } from '../../study/question-subject.ts';
import type { EquationQuestion } from '../../study/study.ts';
import type { EntryOf } from '../schemas.ts';

export function buildEquation(entry: EntryOf<'equation'>, building: Building): EquationQuestion {
  const { requirement, aspect } = requirementAsked(entry, building, {
    aspects: ['size', 'max', 'min', 'tolerance', 'mean', 'sigma', 'inertia'],
  });
  return { ...building.asked, requirement, ask: 'equation', aspect };
}
