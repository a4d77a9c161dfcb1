/** How a kind of question is read, marked and explained. */
import type { Locale } from '../../notation/format.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import type { Aspect } from '../../notation/symbols.ts';
import type { Link } from '../../solver/chain.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Question, Study } from '../../study/study.ts';
import type { Mark } from '../../grading/mark.ts';
import type { Step } from '../../grading/step.ts';

/** What an answer asserts about its requirement, from which a later answer may follow. */
export type Claim =
  | { kind: 'chain'; links: Link[] }
  | { kind: 'formula'; aspect: Aspect; formula: Polynomial }
  | { kind: 'value'; aspect: Aspect; value: Exact };

/** An answer that students are known to give, which must never earn full marks. */
export interface KnownMistake {
  code: string;
  answer: string;
}

export interface QuestionKind<Q extends Question, Answer> {
  /** Reads what was typed, without using the key. Throws `Unreadable`. */
  read(text: string, question: Q, study: Study): Answer;
  score(answer: Answer, question: Q, study: Study): Mark;
  claims?(answer: Answer, question: Q, study: Study): Claim[];
  /** Whether the answer follows from the student's own formulas or values. Chains are followed for every kind. */
  follows?(answer: Answer, claims: Claim[], question: Q, study: Study): boolean;
  /** A right answer, as a student would type it. */
  key(question: Q, study: Study, lang: Locale): string;

  /** The hints, from the vaguest to one that nearly gives the answer. */
  hints(question: Q, study: Study): Step[];
  solution(question: Q, study: Study): Step[];
}
