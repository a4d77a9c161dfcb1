/** Students have no password: a personal code opens a session. */
import { DAY, MINUTE } from '../context.ts';
import type { Context } from '../context.ts';
import type { ClassRow, StudentRow } from '../database/tables.ts';
import { Refusal } from '../refusal.ts';
import { codeLimits } from './guess-limits.ts';
import { hasLapsed } from './idle.ts';
import { hashOf, isCode, newToken, PERSONAL_CODE_LENGTH, readCode } from './secrets.ts';
import { throttled } from './throttle.ts';

export type SignedInStudent = Pick<StudentRow, 'id' | 'classId' | 'firstName' | 'lastName' | 'isPreview'> &
  Pick<ClassRow, 'teacherId' | 'timeZone'> & { className: string };

/** A use of a session is noted no more often than this, as each note is a write to the disk. */
const NOTE_EVERY = 3 * MINUTE;

/** Opens a session of at most seven days, and gives the token for its cookie. */
export async function openSession({ db, now }: Context, studentId: string): Promise<string> {
  const token = newToken();
  await db.deleteFrom('student_session').where('expiresAt', '<=', now).execute();
  await db
    .insertInto('student_session')
    .values({ tokenHash: hashOf(token), studentId, expiresAt: now + 7 * DAY, seenAt: now })
    .execute();
  return token;
}

/** Ends the session of a token. */
export async function closeSession({ db }: Context, token: string): Promise<void> {
  await db.deleteFrom('student_session').where('tokenHash', '=', hashOf(token)).execute();
}

/** The student whose session has this token. The session's idle time is reset only when `isUse` is true. */
export async function studentOf(
  context: Context,
  token: string,
  { idleMinutes, isUse }: { idleMinutes: number; isUse: boolean },
): Promise<SignedInStudent | undefined> {
  const { db, now } = context;
  const row = await db
    .selectFrom('student_session')
    .innerJoin('student', 'student.id', 'studentId')
    .innerJoin('class', 'class.id', 'classId')
    .select([
      'student.id',
      'classId',
      'firstName',
      'lastName',
      'isPreview',
      'teacherId',
      'timeZone',
      'name as className',
      'seenAt',
    ])
    .where('tokenHash', '=', hashOf(token))
    .where('expiresAt', '>', now)
    .executeTakeFirst();
  if (!row) return undefined;
  // A session of the first release has no `seenAt`: its idle time counts from now.
  const { seenAt, ...student } = row;
  if (seenAt !== null && (await hasLapsed(context, student, seenAt, idleMinutes))) {
    await closeSession(context, token);
    return undefined;
  }
  if (seenAt === null || (isUse && now - seenAt >= NOTE_EVERY))
    await db
      .updateTable('student_session')
      .set({ seenAt: now })
      .where('tokenHash', '=', hashOf(token))
      .execute()
      // A failed write is ignored, so that a student can still read the paper when the disk is full.
      .catch(console.error);
  return student;
}

/** The student or the class that a typed code belongs to, within the limits on guessing. */
export async function lookUpCode(
  context: Context,
  typed: string,
  address: string,
): Promise<{ studentId: string } | { classId: string; className: string }> {
  const { db } = context;
  const code = readCode(typed);
  if (!isCode(code)) throw new Refusal('not-a-code');
  const found = await throttled(context, codeLimits(address, code), async () =>
    code.length === PERSONAL_CODE_LENGTH
      ? db.selectFrom('student').select('id as studentId').where('code', '=', code).executeTakeFirst()
      : db
          .selectFrom('class')
          .select(['id as classId', 'name as className'])
          .where('joinCode', '=', code)
          .executeTakeFirst(),
  );
  if (!found) throw new Refusal('unknown-code');
  return found;
}
