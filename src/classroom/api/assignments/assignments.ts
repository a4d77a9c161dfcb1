import { randomUUID } from 'node:crypto';
import { audited } from '../audit.ts';
import { MINUTE } from '../context.ts';
import type { TeacherContext } from '../context.ts';
import { scrub } from '../database/scrub.ts';
import type { AssignmentRow, ClassRow } from '../database/tables.ts';
import { bankExercises } from '../exercises/read-exercise.ts';
import { notFound, Refusal } from '../refusal.ts';
import { accessTo } from './access.ts';
import type { Phase } from './access.ts';
import { followDeadline, LONGEST_EXTRA_TIME } from './extra-time.ts';
import { itemsOf, setItems } from './items.ts';
import type { ItemForm, ItemSummary } from './items.ts';
import { instantOf, localTime } from './local-time.ts';
import { keyLastShown, noteShownKey } from './shown-key.ts';

/** Times are local to the class. Without `opens` it opens at once; without `due` it stays open until released. */
export interface AssignmentForm extends Pick<AssignmentRow, 'title' | 'attempts' | 'feedback' | 'solutions' | 'scale'> {
  opens: string | null;
  due: string | null;
  items: ItemForm[];
}

/**
 * An assignment with its phase for the whole class: it is open while any student can answer. While students can read
 * the key, `keyShownAt` is the current time.
 */
export type Assignment = AssignmentRow & { className: string; timeZone: string; phase: Phase };
export type AssignmentDetail = Assignment & Pick<AssignmentForm, 'opens' | 'due'> & { items: ItemSummary[] };

async function ownAssignments(
  { db, teacherId, now }: TeacherContext,
  by: 'assignment.id' | 'classId',
  id: string,
): Promise<Assignment[]> {
  const rows = await db
    .selectFrom('assignment')
    .innerJoin('class', 'class.id', 'classId')
    .selectAll('assignment')
    .select(['name as className', 'timeZone', LONGEST_EXTRA_TIME])
    .where(by, '=', id)
    .where('teacherId', '=', teacherId)
    .orderBy('opensAt')
    .orderBy('title')
    .execute();
  return rows.map(({ longest, ...row }) => ({
    ...row,
    phase: accessTo(row, { own: longest, longest }, now).phase,
    keyShownAt: keyLastShown(row, longest, now),
  }));
}

/** The assignments of a class, in the order in which they open. */
export const assignmentsOf = (context: TeacherContext, classId: string): Promise<Assignment[]> =>
  ownAssignments(context, 'classId', classId);

/** One of the teacher's assignments. */
export async function ownAssignment(context: TeacherContext, id: string): Promise<Assignment> {
  const [assignment] = await ownAssignments(context, 'assignment.id', id);
  if (!assignment) throw notFound();
  return assignment;
}

/** An assignment with its items, and its times as the form shows them. */
export async function assignmentDetail(
  { db, lang }: TeacherContext,
  assignment: Assignment,
): Promise<AssignmentDetail> {
  const { id, opensAt, dueAt, timeZone } = assignment;
  const due = dueAt === null ? null : localTime(dueAt, timeZone);
  return { ...assignment, opens: localTime(opensAt, timeZone), due, items: await itemsOf(db, id, lang) };
}

/** Creates an assignment in a class, or changes the one with this id. */
export async function saveAssignment(
  context: TeacherContext,
  { id: classId, timeZone }: Pick<ClassRow, 'id' | 'timeZone'>,
  form: AssignmentForm,
  id: string = randomUUID(),
): Promise<{ id: string }> {
  const { opens, due, items, ...rules } = form;
  const opensAt = opens ? instantOf(opens, timeZone, 'earlier') : context.now - (context.now % MINUTE);
  const dueAt = due ? instantOf(due, timeZone, 'later') : null;
  if (dueAt !== null && dueAt <= opensAt) throw new Refusal('due-before-open');
  if (!items.some(({ points }) => points > 0)) throw new Refusal('no-points');
  const row = { ...rules, opensAt, dueAt };
  // The bank is read the first time that it is needed, which must not be while the database is held.
  if (items.some(({ origin }) => origin?.startsWith('bank:'))) await bankExercises();
  await audited(context, { action: 'assignment.save', classId, detail: { id, ...form } }, async (db) => {
    await noteShownKey({ ...context, db }, id);
    await db
      .insertInto('assignment')
      .values({ id, classId, ...row })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
      .execute();
    await followDeadline(db, id, { dueAt, timeZone });
    await setItems({ ...context, db }, id, items);
  });
  return { id };
}

/** Closes an assignment and shows what waited for its release, or takes that back. */
export async function setReleased(
  context: TeacherContext,
  { id, classId }: AssignmentRow,
  released: boolean,
): Promise<void> {
  await audited(context, { action: 'assignment.release', classId, detail: { id, released } }, async (db) => {
    await noteShownKey({ ...context, db }, id);
    await db
      .updateTable('assignment')
      .set({ releasedAt: released ? context.now : null })
      .where('id', '=', id)
      .execute();
  });
}

/** Deletes an assignment for good, with its answers and marks. */
export async function deleteAssignment(context: TeacherContext, { id, classId, title }: AssignmentRow): Promise<void> {
  await audited(context, { action: 'assignment.delete', classId, detail: { id, title } }, (db) =>
    db.deleteFrom('assignment').where('id', '=', id).execute(),
  );
  await scrub(context);
}
