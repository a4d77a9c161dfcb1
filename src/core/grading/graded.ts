/** One answer with its mark, in the form used to carry errors between the answers of a paper. */
import type { Question, Study } from '../study/study.ts';
import type { Claim } from '../questions/parts/grading.ts';
import { kindOf } from '../questions/gradings.ts';
import { questionTraits } from '../questions/traits.ts';
import type { Mark } from './mark.ts';

export interface Graded {
  question: Question;
  mark: Mark;
  /** The parsed answer; absent when it is blank or unreadable. */
  answer?: unknown;
}

export const isFaulty = ({ mark }: Graded): boolean => mark.status === 'wrong' || mark.status === 'partial';
export const isNumber = (question: Question): boolean => questionTraits(question).answer === 'number';

/** What an answer asserts. */
export const claimsOf = ({ question, answer }: Graded, study: Study): Claim[] =>
  kindOf(question).claims?.(answer, question, study) ?? [];

/** Whether two questions ask for the same thing in the same way, so that neither answer can rest on the other. */
export function askAlike(a: Question, b: Question): boolean {
  const aspectOf = (question: Question): string | undefined => ('aspect' in question ? question.aspect : undefined);
  return a.ask === b.ask && aspectOf(a) === aspectOf(b);
}
