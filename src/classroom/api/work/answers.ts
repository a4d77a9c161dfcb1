/** Answers as they were typed. Rows are only ever added; the last one to a question is the one that counts. */
import { unspaced } from '../../../core/grading/same-answer.ts';
import type { AnswerRow, Db } from '../database/tables.ts';

export type Answer = Pick<AnswerRow, 'question' | 'text' | 'requestId' | 'at' | 'submittedAt'>;

/** A student on an item. */
export interface WorkKey {
  itemId: string;
  studentId: string;
}

/** A student's answers to an item, oldest first. */
export const answersOf = (db: Db, { itemId, studentId }: WorkKey): Promise<Answer[]> =>
  db
    .selectFrom('answer')
    .select(['question', 'text', 'requestId', 'at', 'submittedAt'])
    .where('itemId', '=', itemId)
    .where('studentId', '=', studentId)
    .orderBy('rank')
    .execute();

/** The answer that counts, by question. */
export const latestOf = (answers: Answer[]): Map<string, string> =>
  new Map(answers.map(({ question, text }) => [question, text]));

/** The different answers given to a question. Each is one attempt, however often it was sent and however it was spaced. */
export const attemptsAt = (question: string, answers: Answer[]): Set<string> =>
  new Set(answers.filter((answer) => answer.question === question).map(({ text }) => unspaced(text)));
