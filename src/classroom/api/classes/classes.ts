import { randomUUID } from 'node:crypto';
import { CLASS_CODE_LENGTH, newCode } from '../accounts/secrets.ts';
import { audited } from '../audit.ts';
import type { TeacherContext } from '../context.ts';
import { scrub } from '../database/scrub.ts';
import type { ClassRow } from '../database/tables.ts';
import { notFound } from '../refusal.ts';

export type ClassForm = Pick<ClassRow, 'name' | 'timeZone'>;
export type ClassSummary = Pick<ClassRow, 'id' | 'name'> & { students: number; assignments: number };

/** One of the teacher's classes. */
export const ownClass = ({ db, teacherId }: TeacherContext, id: string): Promise<ClassRow> =>
  db
    .selectFrom('class')
    .selectAll()
    .where('id', '=', id)
    .where('teacherId', '=', teacherId)
    .executeTakeFirstOrThrow(notFound);

/** The teacher's classes, newest first. */
export function listClasses({ db, teacherId }: TeacherContext): Promise<ClassSummary[]> {
  return db
    .selectFrom('class')
    .select(({ selectFrom, fn }) => [
      'id',
      'name',
      selectFrom('student')
        .select(fn.countAll().as('count'))
        .whereRef('classId', '=', 'class.id')
        .where('isPreview', '=', 0)
        .as('students'),
      selectFrom('assignment').select(fn.countAll().as('count')).whereRef('classId', '=', 'class.id').as('assignments'),
    ])
    .where('teacherId', '=', teacherId)
    .orderBy('createdAt', 'desc')
    .$castTo<ClassSummary>()
    .execute();
}

/** Creates an empty class, which nobody can join yet. */
export async function createClass(context: TeacherContext, form: ClassForm): Promise<{ id: string }> {
  const id = randomUUID();
  await audited(context, { action: 'class.create', classId: id, detail: form }, (db) =>
    db
      .insertInto('class')
      .values({ id, ...form, teacherId: context.teacherId, createdAt: context.now })
      .execute(),
  );
  return { id };
}

/** Renames a class or changes its time zone. Deadlines that are already set stay at the same instant. */
export async function updateClass(context: TeacherContext, { id }: ClassRow, form: ClassForm): Promise<void> {
  await audited(context, { action: 'class.update', classId: id, detail: form }, (db) =>
    db.updateTable('class').set(form).where('id', '=', id).execute(),
  );
}

/** Lets students join with a new class code, or stops them. */
export async function setJoining(context: TeacherContext, { id }: ClassRow, open: boolean): Promise<void> {
  await audited(context, { action: 'class.joining', classId: id, detail: { open } }, (db) =>
    db
      .updateTable('class')
      .set({ joinCode: open ? newCode(CLASS_CODE_LENGTH) : null })
      .where('id', '=', id)
      .execute(),
  );
}

/** Deletes a class for good, with its students, assignments, answers and audit rows. */
export async function deleteClass(context: TeacherContext, { id }: ClassRow): Promise<void> {
  await audited(context, { action: 'class.delete', detail: { id } }, (db) =>
    db.deleteFrom('class').where('id', '=', id).execute(),
  );
  await scrub(context);
}
