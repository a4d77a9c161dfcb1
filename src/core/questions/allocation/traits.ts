import type { AllocationQuestion } from '../../study/study.ts';
import type { TraitsOf } from '../parts/traits.ts';

export const allocationTraits: TraitsOf<AllocationQuestion> = ({ free }) => ({
  answer: 'sizes',
  usesSizes: true,
  sought: free,
  withholds: undefined,
  isOfAnyMethod: false,
  hasManyAnswers: true,
  task: 'allocation',
});
