import type { Exact } from '../../solver/exact.ts';
import type { ValueQuestion } from '../../study/study.ts';
import { namingOf } from '../../grading/answer-scope.ts';
import type { QuestionKind } from '../parts/grading.ts';
import { boundsOf, readMeasure } from '../measure/read-measure.ts';
import { printKey, scoreNumber } from '../../grading/number-key.ts';
import { valueHints, valueSolution } from './explain-value.ts';
import { followsClaims } from './follow-claims.ts';
import { valueKey } from './value-key.ts';

export const valueKind: QuestionKind<ValueQuestion, Exact> = {
  read: (text, question, study) =>
    readMeasure(
      text,
      { name: question.requirement.name, aspect: question.aspect },
      boundsOf(question),
      namingOf(study),
    ),
  score: (answer, question, study) =>
    scoreNumber(answer, valueKey(question, study), { name: question.requirement.name, aspect: question.aspect }),
  claims: (value, { aspect }) => [{ kind: 'value', aspect, value }],
  follows: followsClaims,
  key: (question, study, lang) => printKey(valueKey(question, study), lang),

  hints: valueHints,
  solution: valueSolution,
};
