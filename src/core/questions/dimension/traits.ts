import type { DimensionQuestion } from '../../study/study.ts';
import type { TraitsOf } from '../parts/traits.ts';

export const dimensionTraits: TraitsOf<DimensionQuestion> = ({ unknown }) => ({
  answer: 'sizes',
  usesSizes: true,
  sought: [unknown],
  withholds: undefined,
  isOfAnyMethod: false,
  hasManyAnswers: false,
  task: 'unknown',
});
