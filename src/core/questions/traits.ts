import type { Question } from '../study/study.ts';
import { allocationTraits } from './allocation/traits.ts';
import { choiceTraits } from './choice/traits.ts';
import { dimensionTraits } from './dimension/traits.ts';
import { equationTraits } from './equation/traits.ts';
import { traceTraits } from './trace/traits.ts';
import { valueTraits } from './value/traits.ts';
import type { QuestionTraits, TraitsOf } from './parts/traits.ts';

const TRAITS: { [Q in Question as Q['ask']]: TraitsOf<Q> } = {
  trace: traceTraits,
  equation: equationTraits,
  value: valueTraits,
  dimension: dimensionTraits,
  allocation: allocationTraits,
  choice: choiceTraits,
  measure: valueTraits,
};

/** The traits of a question, for code that must not test its kind. */
export const questionTraits = (question: Question): QuestionTraits => TRAITS[question.ask](question as never);
