import type { Aspect } from '../../notation/symbols.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Text } from '../../study/schema/text.ts';
import type { Step } from '../../grading/step.ts';

export interface Option {
  id: string;
  correct: boolean;
  /** The option's text. A derived option has none, because `i18n/` words it. */
  text?: Text;
  why?: Text;
}

/** The student's own result for a quantity of the subject, where they gave a wrong one. */
export type Own = (aspect: Aspect) => Exact | undefined;

/** What a choice is about: its options in the order shown, and the way to the right one. */
export interface Topic {
  options(own: Own): Option[];
  hints(): Step[];
  solution(): Step[];
}

/** Options of which one is right. */
export const oneOf = (ids: string[], right: string): Option[] => ids.map((id) => ({ id, correct: id === right }));
