/** Extra time is stored as the minutes that pass between the class's deadline and the student's. */
import { sql } from 'kysely';
import type { AliasedRawBuilder } from 'kysely';
import { MINUTE } from '../context.ts';
import type { Db } from '../database/tables.ts';
import { daysAfter } from './local-time.ts';

/** The extra time as the teacher gave it: calendar days (of 23 to 25 hours) and minutes, or else a deadline. */
export type Grant = { days: number; minutes: number } | { untilAt: number };

interface Deadline {
  dueAt: number | null;
  timeZone: string;
}

const ofAssignment = sql`select coalesce(max(minutes), 0) from extra_time where "assignmentId" = assignment.id`;

/** A column for a query on `assignment`: the longest extra time in the class. */
export const LONGEST_EXTRA_TIME = sql<number>`(${ofAssignment})`.as('longest');

/** Two columns for a query on `assignment`: the longest extra time in the class, and this student's own. */
export const extraTimeColumns = (studentId: string): [typeof LONGEST_EXTRA_TIME, AliasedRawBuilder<number, 'own'>] => [
  LONGEST_EXTRA_TIME,
  sql<number>`(${ofAssignment} and "studentId" = ${studentId})`.as('own'),
];

/** The grant of a stored row. The first release kept only minutes. */
export const grantOf = ({ asked, minutes }: { asked: string | null; minutes: number }): Grant =>
  asked === null ? { days: 0, minutes } : (JSON.parse(asked) as Grant);

/** The minutes that a grant adds to a deadline. It never shortens one. */
export function minutesOf(grant: Grant, { dueAt, timeZone }: Deadline): number {
  if ('untilAt' in grant) return dueAt === null ? 0 : Math.max(0, Math.ceil((grant.untilAt - dueAt) / MINUTE));
  if (dueAt === null || grant.days === 0) return grant.days * 24 * 60 + grant.minutes;
  return (daysAfter(dueAt, grant.days, timeZone) - dueAt) / MINUTE + grant.minutes;
}

/** Works the minutes out again once the class's deadline has moved: a date stays that date, and days stay days. */
export async function followDeadline(db: Db, assignmentId: string, deadline: Deadline): Promise<void> {
  for (const row of await db.selectFrom('extra_time').selectAll().where('assignmentId', '=', assignmentId).execute())
    await db
      .updateTable('extra_time')
      .set({ minutes: minutesOf(grantOf(row), deadline) })
      .where('assignmentId', '=', assignmentId)
      .where('studentId', '=', row.studentId)
      .execute();
}
