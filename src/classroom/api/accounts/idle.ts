/** The idle limit of a student's session. A browser that restores its tabs restores its cookies too. */
import { closingOf } from '../assignments/access.ts';
import { extraTimeColumns } from '../assignments/extra-time.ts';
import { MINUTE } from '../context.ts';
import type { Context } from '../context.ts';

export const DEFAULT_IDLE_MINUTES = 30;
/** An assignment that is open for no longer than this, extra time included, is taken to be an exam. */
const LONGEST_EXAM = 6 * 60 * MINUTE;

/**
 * Whether a session that was last used at `seenAt` has expired. Time spent in an exam is not idle, so a student who is
 * thinking, or whose network is down, stays signed in.
 */
export async function hasLapsed(
  { db, now }: Context,
  student: { id: string; classId: string },
  seenAt: number,
  idleMinutes: number,
): Promise<boolean> {
  const idle = idleMinutes * MINUTE;
  if (now < seenAt + idle) return false;
  const begun = await db
    .selectFrom('assignment')
    .select(['opensAt', 'dueAt', 'releasedAt', ...extraTimeColumns(student.id)])
    .where('classId', '=', student.classId)
    .where('opensAt', '<', seenAt + idle)
    .execute();
  return !begun.some((assignment) => {
    const { opensAt, dueAt, own } = assignment;
    const isExam = dueAt !== null && dueAt + own * MINUTE - opensAt <= LONGEST_EXAM;
    return isExam && now < closingOf(assignment, own) + idle;
  });
}
