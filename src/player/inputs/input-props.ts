import type { Naming } from '../../core/grading/answer-scope.ts';
import { Names } from '../../core/notation/symbols.ts';
import type { Paper, PaperQuestion } from '../../paper/paper.ts';

/** What the field of each kind of question receives. The answer is always text, as a file would hold it. */
export interface InputProps<Ask extends PaperQuestion['ask']> {
  question: Extract<PaperQuestion, { ask: Ask }>;
  paper: Paper;
  draft: string;
  onDraft: (text: string) => void;
}

/** The names that the preview of an answer may use. They do not include the key. */
export const namingIn = ({ names, unit, requirements }: Paper): Naming => ({
  unit,
  names: new Names(Object.keys(names)),
  isCondition: (name) => requirements.some((requirement) => requirement.name === name),
});
