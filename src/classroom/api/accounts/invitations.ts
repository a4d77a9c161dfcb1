/** One-time links: they create the first teacher, invite another, or reset a password. */
import { randomUUID } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';
import { sql } from 'kysely';
import { audited } from '../audit.ts';
import { DAY } from '../context.ts';
import type { Context } from '../context.ts';
import type { Db } from '../database/tables.ts';
import { Refusal } from '../refusal.ts';
import { hashOf, newToken } from './secrets.ts';

type Moment = Pick<Context, 'db' | 'now'>;

const stamps = (now: number): { createdAt: string; updatedAt: string } => {
  const time = new Date(now).toISOString();
  return { createdAt: time, updatedAt: time };
};

/** Whether anybody has an account yet. */
export const hasTeacher = async (db: Db): Promise<boolean> =>
  Boolean(await db.selectFrom('teacher').select('id').limit(1).executeTakeFirst());

/** The teacher who has an e-mail address. */
export const teacherWith = (db: Db, email: string): Promise<{ id: string } | undefined> =>
  db.selectFrom('teacher').select('id').where('email', '=', email.trim().toLowerCase()).executeTakeFirst();

/** The token of a link, good for seven days: for a new teacher, or with `resets` for that teacher's new password. */
export function invite(context: Moment & { teacherId?: string }, resets?: string): Promise<string> {
  return audited(context, { action: resets ? 'teacher.reset' : 'teacher.invite', detail: { resets } }, async (db) => {
    const token = newToken();
    if (resets) await db.deleteFrom('invitation').where('teacherId', '=', resets).execute();
    await db
      .insertInto('invitation')
      .values({
        tokenHash: hashOf(token),
        teacherId: resets,
        invitedBy: context.teacherId,
        expiresAt: context.now + 7 * DAY,
      })
      .execute();
    return token;
  });
}

/** What a link is for: `email` is that of the teacher whose password it resets. */
export function readInvitation({ db, now }: Moment, token: string): Promise<{ email: string | null }> {
  return db
    .selectFrom('invitation')
    .leftJoin('teacher', 'teacher.id', 'invitation.teacherId')
    .select('teacher.email')
    .where('tokenHash', '=', hashOf(token))
    .where('expiresAt', '>', now)
    .executeTakeFirstOrThrow(() => new Refusal('link-used'));
}

async function createTeacher(db: Db, now: number, name: string, email: string, password: string): Promise<void> {
  if (await teacherWith(db, email)) throw new Refusal('email-taken', { email });
  const id = randomUUID();
  await db
    .insertInto('teacher')
    .values({ id, name, email, emailVerified: sql`false`, ...stamps(now) })
    .execute();
  await db
    .insertInto('teacher_account')
    .values({ id, userId: id, accountId: id, providerId: 'credential', password, ...stamps(now) })
    .execute();
  // Each earlier start printed its own link for the first teacher, so the unused ones are deleted.
  await db.deleteFrom('invitation').where('invitedBy', 'is', null).where('teacherId', 'is', null).execute();
}

/** Uses up a link, and gives the address to sign in with. A new password ends every session of its teacher. */
export async function acceptInvitation(
  context: Moment,
  form: { token: string; password: string; name?: string; email?: string },
): Promise<string> {
  const email = (await readInvitation(context, form.token)).email ?? form.email?.toLowerCase();
  if (!email) throw new Refusal('bad-field', { field: 'email' });
  const password = await hashPassword(form.password);
  await audited(context, { action: 'teacher.password', detail: { email } }, async (db) => {
    const { teacherId } = await db
      .deleteFrom('invitation')
      .where('tokenHash', '=', hashOf(form.token))
      .returning('teacherId')
      .executeTakeFirstOrThrow(() => new Refusal('link-used'));
    if (!teacherId) return createTeacher(db, context.now, form.name ?? email, email, password);
    await db.updateTable('teacher_account').set({ password }).where('userId', '=', teacherId).execute();
    await db.deleteFrom('teacher_session').where('userId', '=', teacherId).execute();
  });
  return email;
}
