/**
 * Only the check of an exercise needs the known mistakes, so they are kept out of `gradings.ts`, which marks answers in
 * the browser.
 */
import type { Question, Study } from '../study/study.ts';
import { allocationMistakes } from './allocation/allocation-mistakes.ts';
import { choiceMistakes } from './choice/choice-mistakes.ts';
import { dimensionMistakes } from './dimension/dimension-mistakes.ts';
import { equationMistakes } from './equation/equation-mistakes.ts';
import type { KnownMistake } from './parts/grading.ts';
import { codeOf } from '../grading/mark.ts';
import { measureKey } from './measure/grading.ts';
import { printKey } from '../grading/number-key.ts';
import type { NumberKey } from '../grading/number-key.ts';
import { traceMistakes } from './trace/trace-mistakes.ts';
import { valueKey } from './value/value-key.ts';

const numberMistakes = (key: NumberKey): KnownMistake[] =>
  key.mistakes.map(({ value, diagnosis }) => ({ code: codeOf(diagnosis), answer: printKey({ ...key, value }, 'fr') }));

const MISTAKES: { [Q in Question as Q['ask']]: (question: Q, study: Study) => KnownMistake[] } = {
  trace: traceMistakes,
  equation: equationMistakes,
  value: (question, study) => numberMistakes(valueKey(question, study)),
  measure: (question, study) => numberMistakes(measureKey(question, study)),
  dimension: dimensionMistakes,
  allocation: allocationMistakes,
  choice: choiceMistakes,
};

/** The wrong answers that students are known to give to a question, as they would type them. */
export const knownMistakes = (question: Question, study: Study): KnownMistake[] =>
  MISTAKES[question.ask](question as never, study);
