import type { EquationQuestion } from '../../study/study.ts';
import { isCentre } from '../parts/traits.ts';
import type { TraitsOf } from '../parts/traits.ts';

export const equationTraits: TraitsOf<EquationQuestion> = ({ aspect }) => ({
  answer: 'formula',
  usesSizes: false,
  sought: [],
  withholds: aspect === 'size' ? 'equation' : undefined,
  isOfAnyMethod: isCentre(aspect),
  hasManyAnswers: false,
  task: 'equations',
});
