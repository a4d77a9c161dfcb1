import { sql } from 'kysely';
import type { AliasedRawBuilder } from 'kysely';
import { audited } from '../audit.ts';
import type { TeacherContext } from '../context.ts';
import type { AssignmentRow } from '../database/tables.ts';

const ofAssignment = sql`select coalesce(max(minutes), 0) from extra_time where "assignmentId" = assignment.id`;

/** A column for a query on `assignment`: the longest extra time in the class. */
export const LONGEST_EXTRA_TIME = sql<number>`(${ofAssignment})`.as('longest');

/** That column, and one with a student's own extra time. */
export const extraTimeColumns = (studentId: string): [typeof LONGEST_EXTRA_TIME, AliasedRawBuilder<number, 'own'>] => [
  LONGEST_EXTRA_TIME,
  sql<number>`(${ofAssignment} and "studentId" = ${studentId})`.as('own'),
];

/** Moves one student's deadline by so many minutes; zero puts it back. */
export async function setExtraTime(
  context: TeacherContext,
  { id: assignmentId, classId }: AssignmentRow,
  studentId: string,
  minutes: number,
): Promise<void> {
  await audited(
    context,
    { action: 'assignment.extra-time', classId, studentId, detail: { assignmentId, minutes } },
    (db) =>
      db
        .insertInto('extra_time')
        .values({ assignmentId, studentId, minutes })
        .onConflict((conflict) => conflict.columns(['assignmentId', 'studentId']).doUpdateSet({ minutes }))
        .execute(),
  );
}
