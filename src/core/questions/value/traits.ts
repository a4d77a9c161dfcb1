import type { ValueQuestion, MeasureQuestion } from '../../study/study.ts';
import { isCentre } from '../parts/traits.ts';
import type { TraitsOf } from '../parts/traits.ts';

export const valueTraits: TraitsOf<ValueQuestion | MeasureQuestion> = ({ aspect }) => ({
  answer: 'number',
  usesSizes: true,
  sought: [],
  withholds: undefined,
  isOfAnyMethod: isCentre(aspect),
  hasManyAnswers: false,
  task: 'values',
});
