import type { Question, Study } from '../study/study.ts';
import { kindOf } from '../questions/gradings.ts';
import type { Step } from './step.ts';

/** The author's hints, then those derived from the variant. */
export function hintsOf(question: Question, study: Study): Step[] {
  return [
    ...question.hints.map((text): Step => ({ code: 'author', text })),
    ...kindOf(question).hints(question, study),
  ];
}

/** The worked solution of a question, for this very variant. */
export const solutionOf = (question: Question, study: Study): Step[] => kindOf(question).solution(question, study);
