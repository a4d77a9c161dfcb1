/** Teachers' passwords and sessions, which better-auth keeps. None of its own HTTP routes is exposed. */
import { betterAuth } from 'better-auth';
import { isAPIError } from 'better-auth/api';
import { DAY } from '../context.ts';
import type { Database } from '../database/open.ts';
import { newToken } from './secrets.ts';

export const PASSWORD_LENGTH = { min: 10, max: 128 };

export interface Teacher {
  id: string;
  name: string;
  email: string;
}

export interface TeacherAuth {
  /** The key that signs cookies. */
  secret: string;
  teacherOf(headers: Headers): Promise<Teacher | undefined>;
  /** The cookies to set, or undefined when the address and password do not match. */
  signIn(email: string, password: string): Promise<string[] | undefined>;
  signOut(headers: Headers): Promise<string[]>;
}

/** The key that signs cookies is made at the first start and kept in the database, where every process finds it. */
async function sharedSecret({ db }: Database): Promise<string> {
  const name = 'cookie-secret';
  await db
    .insertInto('setting')
    .values({ name, value: newToken() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await db.selectFrom('setting').select('value').where('name', '=', name).executeTakeFirstOrThrow()).value;
}

/** Sets up authentication on a database. `isSecure` restricts its cookies to HTTPS. */
export async function teacherAuth(database: Database, isSecure: boolean): Promise<TeacherAuth> {
  const secret = await sharedSecret(database);
  const { api, $context } = betterAuth({
    baseURL: 'http://127.0.0.1',
    secret,
    database: { db: database.db, type: database.engine },
    telemetry: { enabled: false },
    logger: { level: 'error' },
    emailAndPassword: { enabled: true, disableSignUp: true, maxPasswordLength: PASSWORD_LENGTH.max },
    user: { modelName: 'teacher' },
    account: { modelName: 'teacher_account' },
    verification: { modelName: 'teacher_verification' },
    session: { modelName: 'teacher_session', expiresIn: (14 * DAY) / 1000, disableSessionRefresh: true },
    advanced: { cookiePrefix: 'maillon', useSecureCookies: isSecure, defaultCookieAttributes: { sameSite: 'strict' } },
  });
  await $context;

  return {
    secret,
    async teacherOf(headers) {
      const user = (await api.getSession({ headers }))?.user;
      return user && { id: user.id, name: user.name, email: user.email };
    },
    async signIn(email, password) {
      try {
        return (await api.signInEmail({ body: { email, password }, returnHeaders: true })).headers.getSetCookie();
      } catch (error) {
        if (isAPIError(error) && error.statusCode < 500) return undefined;
        throw error;
      }
    },
    async signOut(headers) {
      // better-auth reports a sign-out as done even when it could not delete the session.
      const found = await api.getSession({ headers });
      if (found) await database.db.deleteFrom('teacher_session').where('id', '=', found.session.id).execute();
      return (await api.signOut({ headers, returnHeaders: true })).headers.getSetCookie();
    },
  };
}
