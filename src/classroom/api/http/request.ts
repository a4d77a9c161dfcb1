/** What routes take from a request: its language and time, who sent it, and its body. */
import type { HttpBindings } from '@hono/node-server';
import type { Context as HonoContext } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { z } from 'zod';
import type { Language } from '../../../i18n/language.ts';
import type { TeacherAuth } from '../accounts/auth.ts';
import { closeSession, openSession, studentOf } from '../accounts/student-sessions.ts';
import type { SignedInStudent } from '../accounts/student-sessions.ts';
import type { Context } from '../context.ts';
import { Refusal } from '../refusal.ts';
import type { WorkerPool } from '../workers/pool.ts';

export interface Env {
  Bindings: HttpBindings;
  Variables: { context: Context; auth: TeacherAuth; workers: WorkerPool; isSecure: boolean; idleMinutes: number };
}

/** A request being handled, with the variables that its middleware has set. */
export type Call<E extends Env = Env> = HonoContext<E>;

const STUDENT_COOKIE = 'maillon.student';

/** The language asked for with `?lang=`. */
export const languageOf = (c: Pick<Call, 'req'>): Language => (c.req.query('lang') === 'fr' ? 'fr' : 'en');

/** The JSON body, checked against its form. */
export async function bodyOf<Form extends z.ZodType>(c: Pick<Call, 'req'>, form: Form): Promise<z.output<Form>> {
  let data: unknown;
  try {
    // PostgreSQL stores neither a zero byte nor half a surrogate pair.
    data = JSON.parse(await c.req.text(), (_, value: unknown) =>
      typeof value === 'string' ? value.toWellFormed().replaceAll('\0', '\ufffd') : value,
    );
  } catch {
    throw new Refusal('not-json');
  }
  const result = form.safeParse(data);
  if (result.success) return result.data;
  const field = result.error.issues[0]!.path.findLast((key) => typeof key === 'string');
  throw field ? new Refusal('bad-field', { field }) : new Refusal('not-json');
}

/** Where a request comes from. HTTPS means a proxy, which adds that address at the end of X-Forwarded-For. */
export function addressOf(c: Call): string {
  const forwarded = c.var.isSecure ? c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim() : undefined;
  return forwarded || c.env.incoming.socket.remoteAddress || '';
}

/** What every cookie of ours has in common. */
export const cookieOptions = ({ var: { isSecure } }: Call) =>
  ({ httpOnly: true, sameSite: 'Strict', path: '/', secure: isSecure, prefix: isSecure ? 'host' : undefined }) as const;
const studentToken = (c: Call): string | undefined => getCookie(c, STUDENT_COOKIE, cookieOptions(c).prefix);

/** The student who sent a request. A teacher's preview account counts only while that teacher is signed in too. */
export async function signedInStudent(c: Call, { isUse }: { isUse: boolean }): Promise<SignedInStudent | undefined> {
  const token = studentToken(c);
  const student = token ? await studentOf(c.var.context, token, { idleMinutes: c.var.idleMinutes, isUse }) : undefined;
  if (!student?.isPreview) return student;
  return (await c.var.auth.teacherOf(c.req.raw.headers))?.id === student.teacherId ? student : undefined;
}

/** Signs a student in. The cookie ends with the browser's session, as school computers are shared. */
export async function signStudentIn(c: Call, studentId: string): Promise<void> {
  setCookie(c, STUDENT_COOKIE, await openSession(c.var.context, studentId), cookieOptions(c));
}

/** Ends the student's session, on the server too. */
export async function signStudentOut(c: Call): Promise<void> {
  await closeSession(c.var.context, studentToken(c) ?? '');
  deleteCookie(c, STUDENT_COOKIE, cookieOptions(c));
}
