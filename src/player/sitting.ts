import type { WorkedSolution } from '../paper/paper.ts';
import type { Feedback, Paper, WordedStep } from '../paper/paper.ts';

/** The state of one question, and what can be done with it. */
export interface QuestionState {
  draft: string;
  /** The answer that the feedback is about. */
  marked: string;
  attempts: number;
  feedback?: Feedback;
  /** The feedback on the answer that counts, when `feedback` is about one that could not be read. */
  standing?: Feedback;
  hints: WordedStep[];
  /** In graded work: the answer that the server holds, and whether another can be given or is on its way. */
  graded?: { answer: string; isLocked: boolean; isSending: boolean };
  setDraft(text: string): void;
  submit(): void;
  /** Absent when there is none left, or none allowed. */
  nextHint?: () => void;
  openSolution?: () => WorkedSolution | Promise<WorkedSolution | undefined>;
}

/** A student at work on a paper. The view knows nothing of where answers are marked or kept. */
export interface Sitting {
  paper: Paper;
  /** The id of the question on show. */
  current: string;
  /** False until saved work has been looked for, while the page is as the server rendered it. */
  isLoaded?: boolean;
  /** Answers are recorded, and marked later. */
  hidesMarks?: boolean;
  /** The teacher's points. They are then the only mark on show: questions keep their verdicts, without points. */
  override?: [earned: number, outOf: number];
  goTo(id: string): void;
  stateOf(id: string): QuestionState;
}
