import type { ChoiceQuestion } from '../../study/study.ts';
import type { TraitsOf } from '../parts/traits.ts';

export const choiceTraits: TraitsOf<ChoiceQuestion> = ({ about }) => ({
  answer: 'option',
  usesSizes: about !== 'parts' && about !== 'method',
  sought: [],
  withholds: about === 'parts' ? 'links' : about === 'method' ? 'method' : undefined,
  isOfAnyMethod: about === 'parts' || about === 'method',
  hasManyAnswers: false,
  task: undefined,
});
