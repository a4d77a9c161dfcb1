import { BUILDERS } from '../questions/builders.ts';
import type { QuestionEntry } from '../questions/schemas.ts';
import { ONE } from '../solver/exact.ts';
import type { Building } from './question-subject.ts';
import { StudyError } from './study-error.ts';
import type { Question } from './study.ts';
import { numberAt } from './variables.ts';

/** The columns of an answer sheet that are not questions. */
const RESERVED = ['student', 'seed'];

/** Ties a question to what it is about, and refuses one that has no answer. */
export function buildQuestion(id: string, entry: QuestionEntry, study: Building['study']): Question {
  const at: Building['at'] = (...keys) => ['questions', id, ...keys];
  if (RESERVED.includes(id.toLowerCase())) throw new StudyError('reserved-id', at(), { name: id });
  const points = numberAt(entry.points, study, at('points'), 'positive') ?? ONE;
  const asked = { id, points, prompt: entry.prompt, hints: entry.hints ?? [] };
  return BUILDERS[entry.ask](entry as never, { study, asked, at });
}
