import { byName } from '../../notation/symbols.ts';
import { budgetOf } from '../../solver/solve.ts';
import { lacking, linkAt, requirementAsked } from '../../study/question-subject.ts';
import type { Building } from '../../study/question-subject.ts';
import type { AllocationQuestion } from '../../study/study.ts';
import type { EntryOf } from '../schemas.ts';

export function buildAllocation(entry: EntryOf<'allocation'>, building: Building): AllocationQuestion {
  const { asked, at } = building;
  const { requirement } = requirementAsked(entry, building);
  const budget = budgetOf(requirement);
  if (!budget) throw lacking('needs-limits', requirement, building);
  const listed = entry.free ?? requirement.links.flatMap(({ name, fixed }) => (fixed ? [] : [name])).sort(byName);
  if (listed.length === 0) throw lacking('nothing-free', requirement, building);
  const free = [...new Set(listed.map((link, index) => linkAt(link, requirement, at('free', index))))];
  return { ...asked, requirement, ask: 'allocation', free, budget };
}
