/** A signed cookie showing that a teacher has signed in from this browser before. It gives access to nothing. */
import { getSignedCookie, setSignedCookie } from 'hono/cookie';
import { hashOf, newToken } from '../accounts/secrets.ts';
import { DAY } from '../context.ts';
import { cookieOptions } from './request.ts';
import type { Call } from './request.ts';

const COOKIE = 'maillon.browser';

/** The id of the browser, if this teacher was the last to sign in from it. */
export async function knownBrowser(c: Call, email: string): Promise<string | undefined> {
  const value = await getSignedCookie(c, c.var.auth.secret, COOKIE, cookieOptions(c).prefix);
  return value && value.startsWith(hashOf(email)) ? value : undefined;
}

/** Marks the browser as this teacher's, for a year. */
export const rememberBrowser = (c: Call, email: string): Promise<void> =>
  setSignedCookie(c, COOKIE, hashOf(email) + newToken(), c.var.auth.secret, {
    ...cookieOptions(c),
    maxAge: (365 * DAY) / 1000,
  });
