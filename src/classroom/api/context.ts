import type { Language } from '../../i18n/language.ts';
import type { Database } from './database/open.ts';

/** What every operation is given. The time is read once, from the server's clock, when the request has arrived. */
export interface Context extends Database {
  now: number;
  lang: Language;
}

/** An operation of a signed-in teacher. */
export interface TeacherContext extends Context {
  teacherId: string;
}

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;
