import type { Building } from '../study/question-subject.ts';
import type { Question } from '../study/study.ts';
import { buildAllocation } from './allocation/build.ts';
import { buildChoice } from './choice/build.ts';
import { buildDimension } from './dimension/build.ts';
import { buildEquation } from './equation/build.ts';
import { buildTrace } from './trace/build.ts';
import { buildValue } from './value/build.ts';
import type { EntryOf, QuestionEntry } from './schemas.ts';

/** How each kind of entry in a file becomes a question. */
export const BUILDERS: { [Ask in QuestionEntry['ask']]: (entry: EntryOf<Ask>, building: Building) => Question } = {
  trace: buildTrace,
  equation: buildEquation,
  value: buildValue,
  dimension: buildDimension,
  allocation: buildAllocation,
  choice: buildChoice,
};
