import { lacking, requirementAsked } from '../../study/question-subject.ts';
import type { Building } from '../../study/question-subject.ts';
import type { TraceQuestion } from '../../study/study.ts';
import type { EntryOf } from '../schemas.ts';

export function buildTrace(entry: EntryOf<'trace'>, building: Building): TraceQuestion {
  const { requirement } = requirementAsked(entry, building);
  if (!requirement.route) throw lacking('needs-faces', requirement, building);
  return { ...building.asked, requirement, ask: 'trace', route: requirement.route };
}
