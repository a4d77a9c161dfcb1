/** The routes that need no session: they open and close them. */
import { Hono } from 'hono';
import type { Teacher } from '../accounts/auth.ts';
import { passwordLimits } from '../accounts/guess-limits.ts';
import { acceptInvitation, hasTeacher, readInvitation } from '../accounts/invitations.ts';
import { lookUpCode } from '../accounts/student-sessions.ts';
import type { SignedInStudent } from '../accounts/student-sessions.ts';
import { throttled } from '../accounts/throttle.ts';
import { addStudent } from '../classes/students.ts';
import { Refusal } from '../refusal.ts';
import { FORMS } from './forms.ts';
import { knownBrowser, rememberBrowser } from './known-browser.ts';
import { addressOf, bodyOf, signedInStudent, signStudentIn, signStudentOut } from './request.ts';
import type { Call, Env } from './request.ts';

/** Who is signed in; a browser may hold both a teacher's and a student's session. */
export interface Session {
  teacher?: Teacher;
  student?: Omit<SignedInStudent, 'teacherId'>;
  /** Whether the first teacher has been created. */
  isSetUp: boolean;
}

/** Answers with a teacher's cookies. `email` is that of the teacher who has just signed in. */
async function withCookies(c: Call, cookies: string[], email?: string): Promise<Response> {
  for (const cookie of cookies) c.header('Set-Cookie', cookie, { append: true });
  if (email) await rememberBrowser(c, email);
  return c.json({});
}

/** Checks a teacher's password, within the limit on guesses, and gives the cookies of a new session. */
export async function checkPassword(c: Call, email: string, password: string): Promise<string[]> {
  const { context, auth } = c.var;
  const limits = passwordLimits(addressOf(c), email, await knownBrowser(c, email));
  const cookies = await throttled(context, limits, () => auth.signIn(email, password));
  if (!cookies) throw new Refusal('wrong-password');
  return cookies;
}

export const accountRoutes = new Hono<Env>()
  .get('/session', async (c) => {
    const student = await signedInStudent(c, { isUse: false });
    return c.json({
      teacher: await c.var.auth.teacherOf(c.req.raw.headers),
      student: student && { ...student, teacherId: undefined },
      isSetUp: await hasTeacher(c.var.context.db),
    });
  })
  .post('/invitation/read', async (c) =>
    c.json(await readInvitation(c.var.context, (await bodyOf(c, FORMS.token)).token)),
  )
  .post('/invitation/accept', async (c) => {
    const form = await bodyOf(c, FORMS.accept);
    const email = await acceptInvitation(c.var.context, form);
    return withCookies(c, (await c.var.auth.signIn(email, form.password)) ?? [], email);
  })
  .post('/teacher/sign-in', async (c) => {
    const { email, password } = await bodyOf(c, FORMS.signIn);
    return withCookies(c, await checkPassword(c, email, password), email);
  })
  .post('/teacher/sign-out', async (c) => withCookies(c, await c.var.auth.signOut(c.req.raw.headers)))
  .post('/student/sign-in', async (c) => {
    const found = await lookUpCode(c.var.context, (await bodyOf(c, FORMS.code)).code, addressOf(c));
    if ('classId' in found) return c.json({ joins: found.className });
    await signStudentIn(c, found.studentId);
    return c.json({});
  })
  .post('/student/join', async (c) => {
    const { code, ...person } = await bodyOf(c, FORMS.join);
    const found = await lookUpCode(c.var.context, code, addressOf(c));
    if (!('classId' in found)) throw new Refusal('unknown-code');
    const student = await addStudent(c.var.context, found.classId, person);
    await signStudentIn(c, student.id);
    return c.json({ code: student.code });
  })
  .post('/student/sign-out', async (c) => {
    await signStudentOut(c);
    return c.json({});
  });
