import { traitsOf } from '../../methods/spreads.ts';
import { budgetOf } from '../../solver/solve.ts';
import { hasLimit, lacking, linkAt, requirementAsked } from '../../study/question-subject.ts';
import type { Building } from '../../study/question-subject.ts';
import { StudyError } from '../../study/study-error.ts';
import type { DimensionQuestion } from '../../study/study.ts';
import type { EntryOf } from '../schemas.ts';

export function buildDimension(entry: EntryOf<'dimension'>, building: Building): DimensionQuestion {
  const { asked, at } = building;
  const { requirement } = requirementAsked(entry, building);
  const [{ allots, byLimits }, twoSided] = [traitsOf(requirement.method), budgetOf(requirement) !== undefined];
  if (allots === 'inertia')
    throw new StudyError('needs-method', at('of'), { text: 'dimension', needed: 'worst-case | statistical' });
  if (!hasLimit(requirement)) throw lacking('needs-a-limit', requirement, building);
  if (!twoSided && !byLimits) throw lacking('needs-limits', requirement, building);
  return {
    ...asked,
    requirement,
    ask: 'dimension',
    twoSided,
    unknown: linkAt(entry.unknown, requirement, at('unknown')),
  };
}
