/** Answers that arrived too late to count. They are kept, with both their times, for the teacher to accept or not. */
import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { sameAnswer } from '../../../core/grading/same-answer.ts';
import type { Db, LateAnswerRow } from '../database/tables.ts';
import { Refusal } from '../refusal.ts';
import type { WorkKey } from './answers.ts';
import { draftRemoval, draftsOf } from './drafts.ts';

/** The most late answers kept for one question, so that one student cannot fill the disk. */
const MOST_KEPT = 20;

/**
 * A late answer is `replaced` when an answer that was submitted after it counts, or when it is on a variant that was
 * set aside.
 */
export type LateStatus = 'waiting' | 'accepted' | 'declined' | 'replaced';
export type LateAnswer = Omit<LateAnswerRow, 'decision'> & { status: LateStatus };

/** What a student is told of a late answer, which does not include its mark. */
export type OwnLateAnswer = Pick<LateAnswer, 'question' | 'text' | 'submittedAt' | 'at' | 'status'>;

const STATUS = sql<LateStatus>`case
  when late_answer.decision = 'accepted' then 'accepted'
  when late_answer.variant <> work.variant or exists (
    select 1 from answer
    where answer."itemId" = late_answer."itemId" and answer."studentId" = late_answer."studentId"
      and answer.question = late_answer.question and coalesce(answer."submittedAt", answer.at) > late_answer."submittedAt"
  ) then 'replaced'
  else coalesce(late_answer.decision, 'waiting') end`;

/** The late answers of a student, on an item or on several, in the order in which they were submitted. */
export function lateAnswersOf(db: Db, of: { itemId?: string | string[]; studentId?: string }): Promise<LateAnswer[]> {
  const { itemId, studentId } = of;
  return db
    .selectFrom('late_answer')
    .innerJoin('work', (join) =>
      join.onRef('work.itemId', '=', 'late_answer.itemId').onRef('work.studentId', '=', 'late_answer.studentId'),
    )
    .select(['id', 'work.itemId', 'work.studentId', 'late_answer.variant', 'question', 'text', 'requestId'])
    .select(['submittedAt', 'at', 'keyWasShown', STATUS.as('status')])
    .$if(itemId !== undefined, (query) => query.where('late_answer.itemId', 'in', [itemId!].flat()))
    .$if(studentId !== undefined, (query) => query.where('late_answer.studentId', '=', studentId!))
    .orderBy('submittedAt')
    .execute();
}

/** The late answers that a student gave on a variant. */
export async function ownLateAnswers(db: Db, key: WorkKey, variant: number): Promise<OwnLateAnswer[]> {
  return (await lateAnswersOf(db, key))
    .filter((late) => late.variant === variant)
    .map(({ question, text, submittedAt, at, status }) => ({ question, text, submittedAt, at, status }));
}

/** Keeps a late answer, once however often it is sent. The student's row must be locked. */
export async function keepLate(db: Db, late: Omit<LateAnswerRow, 'id' | 'decision'>): Promise<void> {
  const kept = (await lateAnswersOf(db, late)).filter(
    ({ question, variant }) => question === late.question && variant === late.variant,
  );
  const last = kept.at(-1);
  const isSame = (other: LateAnswer): boolean =>
    sameAnswer(other.text, late.text) &&
    (other.requestId === late.requestId || (other === last && other.status === 'waiting'));
  if (kept.some(isSame)) return;
  if (kept.length >= MOST_KEPT) throw new Refusal('closed');
  await db
    .insertInto('late_answer')
    .values({ ...late, id: randomUUID(), submittedAt: inOrder(late.submittedAt, last?.submittedAt) })
    .execute();
  // A draft that is only the beginning of this answer was saved before the network failed, and is no longer needed.
  const draft = (await draftsOf(db, late))[late.question];
  if (draft !== undefined && late.text.startsWith(draft)) await draftRemoval(db, late, late.question).execute();
}

/** The uncertainty of a time of submission, which comes from the unknown time that a request spends on the network. */
const DOUBT = 60_000;

/** A time of submission, moved just after that of the previous answer unless it is earlier by `DOUBT` or more. */
export const inOrder = (submittedAt: number, previous = -Infinity): number =>
  submittedAt > previous - DOUBT ? Math.max(submittedAt, previous + 1) : submittedAt;
