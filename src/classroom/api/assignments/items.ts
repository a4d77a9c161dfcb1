/** The exercises of an assignment. Each is a copy, so that a later change to its file changes no mark. */
import { randomUUID } from 'node:crypto';
import type { Language, Message } from '../../../i18n/language.ts';
import { newToken } from '../accounts/secrets.ts';
import type { TeacherContext } from '../context.ts';
import type { Db, ItemRow } from '../database/tables.ts';
import { findExercise } from '../exercises/exercises.ts';
import { titleOf } from '../exercises/read-exercise.ts';
import { notFound, Refusal } from '../refusal.ts';

export type ItemSummary = Pick<ItemRow, 'id' | 'title' | 'points' | 'origin' | 'version'>;
export type OwnItem = ItemRow & { classId: string };

/** An item to keep, by its `id`, or an exercise to add, by its `origin`. */
export interface ItemForm {
  id?: string;
  origin?: string;
  points: number;
}

/** An item's title in one language. */
export const titleIn = ({ title }: Pick<ItemRow, 'title'>, lang: Language): string =>
  (JSON.parse(title) as Message)[lang];

/** The items of an assignment, in order. */
export async function itemsOf(db: Db, assignmentId: string, lang: Language): Promise<ItemSummary[]> {
  const items = await db
    .selectFrom('item')
    .select(['id', 'title', 'points', 'origin', 'version'])
    .where('assignmentId', '=', assignmentId)
    .orderBy('position')
    .execute();
  return items.map((item) => ({ ...item, title: titleIn(item, lang) }));
}

/** An item of one of the teacher's assignments. */
export function ownItem({ db, teacherId }: TeacherContext, id: string): Promise<OwnItem> {
  return db
    .selectFrom('item')
    .innerJoin('assignment', 'assignment.id', 'assignmentId')
    .innerJoin('class', 'class.id', 'classId')
    .selectAll('item')
    .select('classId')
    .where('item.id', '=', id)
    .where('teacherId', '=', teacherId)
    .executeTakeFirstOrThrow(notFound);
}

async function removeItem(db: Db, { id, title }: ItemSummary): Promise<void> {
  await db.selectFrom('item').select('id').where('id', '=', id).forUpdate().execute();
  const started = await db
    .selectFrom('work')
    .innerJoin('student', 'student.id', 'studentId')
    .select('studentId')
    .where('itemId', '=', id)
    .where('isPreview', '=', 0)
    .limit(1)
    .executeTakeFirst();
  if (started) throw new Refusal('item-answered', { title });
  await db.deleteFrom('item').where('id', '=', id).execute();
}

/** Makes these the items of an assignment. One that students have answered cannot be left out. */
export async function setItems(context: TeacherContext, assignmentId: string, forms: ItemForm[]): Promise<void> {
  const { db, lang } = context;
  const present = await itemsOf(db, assignmentId, lang);
  for (const item of present) if (!forms.some(({ id }) => id === item.id)) await removeItem(db, item);
  for (const [position, { id, origin = '', points }] of forms.entries()) {
    if (id) {
      if (!present.some((item) => item.id === id)) throw notFound();
      await db.updateTable('item').set({ position, points }).where('id', '=', id).execute();
      continue;
    }
    const exercise = await findExercise(context, origin);
    if (!exercise) throw notFound();
    const { source, file, name } = exercise;
    const copy = { source, file: JSON.stringify(file), title: JSON.stringify(titleOf(file, name)), version: 1 };
    await db
      .insertInto('item')
      .values({ id: randomUUID(), assignmentId, position, points, origin, salt: newToken(), ...copy })
      .execute();
  }
}
