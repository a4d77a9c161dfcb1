import { setImmediate } from 'node:timers/promises';
import type { Assignment } from '../assignments/assignments.ts';
import { grantOf } from '../assignments/extra-time.ts';
import { itemsOf } from '../assignments/items.ts';
import type { ItemSummary } from '../assignments/items.ts';
import { localTime } from '../assignments/local-time.ts';
import type { Person } from '../classes/person.ts';
import { studentsOf } from '../classes/students.ts';
import type { Context } from '../context.ts';
import type { StudentRow } from '../database/tables.ts';
import { lateAnswersOf } from '../work/late-answers.ts';
import { earnedOn } from '../work/work.ts';
import { markOutOf, shown } from './scale.ts';

export interface GradebookRow extends Person {
  id: string;
  /** Points on each item, in order; null where there is nothing to mark. */
  earned: (number | null)[];
  /** The positions of the items whose points the teacher gave. */
  overridden: number[];
  mark: number | null;
  /** The minutes between the class's deadline and the student's. */
  extraMinutes: number;
  /** The extra time as the teacher gave it; `until` is on the class's clocks. */
  extra?: { days: number; minutes: number } | { until: string };
  /** On each item, how many late answers wait for a decision. */
  late: number[];
  /** Whether the key to the student's present numbers has been on show. */
  couldReadKey: boolean;
}

export interface Gradebook {
  items: ItemSummary[];
  rows: GradebookRow[];
}

/** A teacher may read the gradebook during an exam, so answers are served after each group of this many rows. */
const ROWS_A_TURN = 100;

/** Every student's points on an assignment. It reads stored scores and grades nothing. */
export async function gradebookOf({ db, lang }: Context, assignment: Assignment): Promise<Gradebook> {
  const { id, classId, scale, timeZone, keyShownAt } = assignment;
  const items = await itemsOf(db, id, lang);
  const columns = await Promise.all(
    items.map(async (item) => {
      const works = await db
        .selectFrom('work')
        .select(['studentId', 'score', 'override', 'drawnAt'])
        .where('itemId', '=', item.id)
        .execute();
      return new Map(works.map((work) => [work.studentId, work]));
    }),
  );
  const extra = await db
    .selectFrom('extra_time')
    .select(['studentId', 'minutes', 'asked'])
    .where('assignmentId', '=', id)
    .execute();
  const extras = new Map(extra.map((row) => [row.studentId, row]));
  const waiting = Map.groupBy(
    (await lateAnswersOf(db, { itemId: items.map((item) => item.id) })).filter(({ status }) => status === 'waiting'),
    ({ itemId, studentId }) => `${itemId} ${studentId}`,
  );

  function rowOf({ id: studentId, firstName, lastName, email, idNumber }: StudentRow): GradebookRow {
    const works = columns.map((column) => column.get(studentId));
    const earned = items.map(({ points }, index) => earnedOn(points, works[index]));
    const given = extras.get(studentId);
    const grant = given && grantOf(given);
    const drawnAt = Math.max(...works.map((work) => work?.drawnAt ?? 0));
    return {
      ...{ id: studentId, firstName, lastName, email, idNumber },
      earned: earned.map((points) => shown(points) ?? null),
      overridden: works.flatMap((work, index) => (work && work.override !== null ? [index] : [])),
      mark: markOutOf(scale, items, earned) ?? null,
      extraMinutes: given?.minutes ?? 0,
      extra: grant && 'untilAt' in grant ? { until: localTime(grant.untilAt, timeZone) } : grant,
      late: items.map((item) => waiting.get(`${item.id} ${studentId}`)?.length ?? 0),
      couldReadKey: keyShownAt !== null && keyShownAt > drawnAt,
    };
  }
  const rows: GradebookRow[] = [];
  for (const [rank, student] of (await studentsOf(db, classId)).entries()) {
    if (rank % ROWS_A_TURN === 0) await setImmediate();
    rows.push(rowOf(student));
  }
  return { items, rows };
}
