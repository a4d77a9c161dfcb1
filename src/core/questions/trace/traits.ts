import type { TraceQuestion } from '../../study/study.ts';
import type { TraitsOf } from '../parts/traits.ts';

export const traceTraits: TraitsOf<TraceQuestion> = () => ({
  answer: 'drawing',
  usesSizes: false,
  sought: [],
  withholds: 'links',
  isOfAnyMethod: true,
  hasManyAnswers: false,
  task: 'trace',
});
