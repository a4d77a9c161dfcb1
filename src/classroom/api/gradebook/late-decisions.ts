/** The teacher's decisions on late answers. */
import { setImmediate } from 'node:timers/promises';
import { closingOf } from '../assignments/access.ts';
import type { Assignment } from '../assignments/assignments.ts';
import { extraTimeColumns } from '../assignments/extra-time.ts';
import { itemsOf } from '../assignments/items.ts';
import type { OwnItem } from '../assignments/items.ts';
import { audited } from '../audit.ts';
import type { TeacherContext } from '../context.ts';
import type { Db } from '../database/tables.ts';
import { notFound, Refusal } from '../refusal.ts';
import { answersOf } from '../work/answers.ts';
import { lateAnswersOf } from '../work/late-answers.ts';
import { hasAttemptLeft, record } from '../work/record.ts';
import { heldItem, variantOf } from '../work/variant.ts';
import { lockWork } from '../work/work.ts';
import { gradebookOf } from './gradebook.ts';

/** The attempts that an assignment allows, and the instant at which it closes for a student. */
export async function termsOf(
  db: Db,
  assignmentId: string,
  studentId: string,
): Promise<{ attempts: number | null; closesAt: number }> {
  const row = await db
    .selectFrom('assignment')
    .select(['attempts', 'dueAt', 'releasedAt', ...extraTimeColumns(studentId)])
    .where('id', '=', assignmentId)
    .executeTakeFirstOrThrow(notFound);
  return { attempts: row.attempts, closesAt: closingOf(row, row.own) };
}

/**
 * Accepts or declines a late answer. An accepted one counts like any other, and that is final. A declined one stays in
 * the script, and can still be accepted.
 */
export async function decideLate(
  context: TeacherContext,
  { id: itemId, classId, assignmentId }: Pick<OwnItem, 'id' | 'classId' | 'assignmentId'>,
  studentId: string,
  { id, accepted }: { id: string; accepted: boolean },
): Promise<void> {
  const key = { itemId, studentId };
  const detail = { itemId, id, accepted };
  await audited(context, { action: 'work.late', classId, studentId, detail }, async (db) => {
    const item = await heldItem(db, itemId);
    const { marks, variant } = await lockWork(db, key);
    const late = (await lateAnswersOf(db, key)).find((other) => other.id === id);
    if (!late) throw notFound();
    const { question, text, requestId, at, submittedAt, status } = late;
    Object.assign(detail, { question, submittedAt, at });
    if (status === 'accepted' && accepted) return;
    if (status === 'accepted' || status === 'replaced') throw new Refusal(`late-${status}`);

    if (accepted) {
      const study = variantOf(item, studentId, variant);
      const answers = await answersOf(db, key);
      if (!study.questions.some((other) => other.id === question)) throw new Refusal('late-unreadable');
      const { attempts } = await termsOf(db, assignmentId, studentId);
      if (!hasAttemptLeft(question, answers, attempts)) throw new Refusal('late-no-attempt');
      const answer = { question, text, requestId, at, submittedAt };
      const { isRecorded } = await record({ ...context, db }, { key, study, answers, marks }, answer);
      if (!isRecorded) throw new Refusal('late-unreadable');
    }
    await db
      .updateTable('late_answer')
      .set({ decision: accepted ? 'accepted' : 'declined' })
      .where('id', '=', id)
      .execute();
  });
}

/**
 * After a room has lost its network: accepts, oldest first, each waiting answer that was submitted in time. `left`
 * counts those that still wait, because they were submitted late, cannot be read or have no attempt left.
 */
export async function acceptLateInTime(
  context: TeacherContext,
  assignment: Assignment,
): Promise<{ accepted: number; left: number }> {
  const { db, lang } = context;
  const { id: assignmentId, classId } = assignment;
  const itemId = (await itemsOf(db, assignmentId, lang)).map(({ id }) => id);
  let accepted = 0;
  for (const { id, studentId, submittedAt, status, itemId: on } of await lateAnswersOf(db, { itemId })) {
    if (status !== 'waiting' || submittedAt > (await termsOf(db, assignmentId, studentId)).closesAt) continue;
    try {
      await decideLate(context, { id: on, classId, assignmentId }, studentId, { id, accepted: true });
      accepted++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    // Other requests get their turn between two answers.
    await setImmediate();
  }
  const { rows } = await gradebookOf(context, assignment);
  return { accepted, left: rows.flatMap(({ late }) => late).reduce((total, count) => total + count, 0) };
}
