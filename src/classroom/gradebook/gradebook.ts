import { itemsOf } from '../assignments/items.ts';
import type { ItemSummary } from '../assignments/items.ts';
import type { Person } from '../classes/person.ts';
import { studentsOf } from '../classes/students.ts';
import type { Context } from '../context.ts';
import type { AssignmentRow } from '../database/tables.ts';
import { earnedOn } from '../work/work.ts';
import { markOutOf, shown } from './scale.ts';

export interface GradebookRow extends Person {
  id: string;
  /** Points on each item, in order; null where there is nothing to mark. */
  earned: (number | null)[];
  /** The positions of the items whose points the teacher gave. */
  overridden: number[];
  mark: number | null;
  extraMinutes: number;
}

export interface Gradebook {
  items: ItemSummary[];
  rows: GradebookRow[];
}

/** Every student's points on an assignment. It reads stored scores and grades nothing. */
export async function gradebookOf({ db, lang }: Context, { id, classId, scale }: AssignmentRow): Promise<Gradebook> {
  const items = await itemsOf(db, id, lang);
  const columns = await Promise.all(
    items.map(async (item) => {
      const works = await db
        .selectFrom('work')
        .select(['studentId', 'score', 'override'])
        .where('itemId', '=', item.id)
        .execute();
      return new Map(works.map((work) => [work.studentId, work]));
    }),
  );
  const extra = await db
    .selectFrom('extra_time')
    .select(['studentId', 'minutes'])
    .where('assignmentId', '=', id)
    .execute();
  const minutes = new Map(extra.map((row) => [row.studentId, row.minutes]));

  const rows = (await studentsOf(db, classId)).map(({ id: studentId, firstName, lastName, email, idNumber }) => {
    const works = columns.map((column) => column.get(studentId));
    const earned = items.map(({ points }, index) => earnedOn(points, works[index]));
    return {
      ...{ id: studentId, firstName, lastName, email, idNumber },
      earned: earned.map((points) => shown(points) ?? null),
      overridden: works.flatMap((work, index) => (work && work.override !== null ? [index] : [])),
      mark: markOutOf(scale, items, earned) ?? null,
      extraMinutes: minutes.get(studentId) ?? 0,
    };
  });
  return { items, rows };
}
