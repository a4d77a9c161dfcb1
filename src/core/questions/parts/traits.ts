import type { Question } from '../../study/study.ts';

/** What the rest of the code may ask of a question, instead of testing its kind. */
export interface QuestionTraits {
  /** The type of the answer, which decides how errors are carried and how rounded results are accepted. */
  answer: 'drawing' | 'formula' | 'number' | 'sizes' | 'option';
  /** Whether the question needs the sizes of its requirement's links. */
  usesSizes: boolean;
  /** The dimensions whose tolerance the question asks for. */
  sought: string[];
  /** What a paper must not show of its requirement, because that is the answer. */
  withholds: 'links' | 'equation' | 'method' | undefined;
  /** Whether the answer is the same under every method. */
  isOfAnyMethod: boolean;
  /** Whether the key is one right answer among many. */
  hasManyAnswers: boolean;
  /** The task that the question exercises on the progress page. */
  task: 'trace' | 'equations' | 'values' | 'unknown' | 'allocation' | undefined;
}

export type TraitsOf<Q extends Question> = (question: Q) => QuestionTraits;

/** The aspects of a resultant that no method changes. */
export const isCentre = (aspect: string): boolean => ['size', 'nominal', 'mean'].includes(aspect);
