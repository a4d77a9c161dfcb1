import type { Question } from '../study/study.ts';
import { allocationKind } from './allocation/grading.ts';
import { choiceKind } from './choice/grading.ts';
import { dimensionKind } from './dimension/grading.ts';
import { equationKind } from './equation/grading.ts';
import type { QuestionKind } from './parts/grading.ts';
import { measureKind } from './measure/grading.ts';
import { traceKind } from './trace/grading.ts';
import { valueKind } from './value/grading.ts';

const KINDS: { [Q in Question as Q['ask']]: QuestionKind<Q, unknown> } = {
  trace: traceKind,
  equation: equationKind,
  value: valueKind,
  measure: measureKind,
  dimension: dimensionKind,
  allocation: allocationKind,
  choice: choiceKind,
};

/** How a question is read, scored and explained. */
export const kindOf = (question: Question): QuestionKind<Question, unknown> => KINDS[question.ask];
