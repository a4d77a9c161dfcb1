/** What a teacher can set: the bank, and private files that only their owner can read. */
import { randomUUID } from 'node:crypto';
import type { StudyFile } from '../../../core/study/schema/study.ts';
import { audited } from '../audit.ts';
import type { TeacherContext } from '../context.ts';
import { notFound } from '../refusal.ts';
import { bankExercises, titleOf } from './read-exercise.ts';
import type { Exercise } from './read-exercise.ts';
import { storedFile } from './stored-file.ts';

export interface ExerciseSummary {
  /** `bank:ID` or `own:ID`. */
  origin: string;
  name: string;
  title: string;
  lesson?: string;
  difficulty?: 1 | 2 | 3;
  questions: number;
  points: number;
  /** Whether students get different numbers. */
  varies: boolean;
}

export interface SavedExercise {
  id: string;
  /** Whether a file of that name was there already. */
  replaced: boolean;
  warnings: string[];
}

/** The teacher's own exercises, then the bank. */
export async function listExercises({ db, teacherId, lang }: TeacherContext): Promise<ExerciseSummary[]> {
  const summary = (origin: string, name: string, file: StudyFile, title = titleOf(file, name)): ExerciseSummary => {
    const questions = Object.values(file.questions ?? {});
    return {
      origin,
      name,
      title: title[lang],
      lesson: file.lesson,
      difficulty: file.difficulty,
      questions: questions.length,
      points: questions.reduce((total, { points }) => total + (Number(points) || 1), 0),
      varies: Object.keys(file.variables ?? {}).length > 0,
    };
  };
  const own = await db
    .selectFrom('exercise')
    .select(['id', 'name', 'file'])
    .where('teacherId', '=', teacherId)
    .orderBy('name')
    .execute();
  return [
    ...own.map(({ id, name, file }) => summary(`own:${id}`, name, storedFile(file))),
    ...[...(await bankExercises())].map(([id, { file, title }]) => summary(`bank:${id}`, id, file, title)),
  ];
}

/** The present version of an exercise, if the teacher may use it. */
export async function findExercise(
  { db, teacherId }: TeacherContext,
  origin: string,
): Promise<(Exercise & { name: string }) | undefined> {
  const [kind, id = ''] = origin.split(':');
  const inBank = kind === 'bank' && (await bankExercises()).get(id);
  if (inBank) return { ...inBank, name: id };
  const own = await db
    .selectFrom('exercise')
    .selectAll()
    .where('id', '=', id)
    .where('teacherId', '=', teacherId)
    .executeTakeFirst();
  return own && { name: own.name, source: own.source, file: storedFile(own.file) };
}

/** The text of a private exercise. */
export async function exerciseSource(context: TeacherContext, id: string): Promise<{ name: string; source: string }> {
  const found = await findExercise(context, `own:${id}`);
  if (!found) throw notFound();
  return { name: found.name, source: found.source };
}

/** Adds a private exercise, or replaces the one of the same name. Assignments keep the version that they have. */
export async function saveExercise(
  context: TeacherContext,
  name: string,
  { source, file, warnings }: Exercise & { warnings: string[] },
): Promise<SavedExercise> {
  const content = { source, file: JSON.stringify(file), updatedAt: context.now };
  return audited(context, { action: 'exercise.save', detail: { name } }, async (db) => {
    const newId = randomUUID();
    const { id } = await db
      .insertInto('exercise')
      .values({ id: newId, teacherId: context.teacherId, name, ...content })
      .onConflict((conflict) => conflict.columns(['teacherId', 'name']).doUpdateSet(content))
      .returning('id')
      .executeTakeFirstOrThrow();
    return { id, replaced: id !== newId, warnings };
  });
}

/** Deletes a private exercise; assignments keep their copy. */
export async function deleteExercise(context: TeacherContext, id: string): Promise<void> {
  await audited(context, { action: 'exercise.delete', detail: { id } }, (db) =>
    db
      .deleteFrom('exercise')
      .where('id', '=', id)
      .where('teacherId', '=', context.teacherId)
      .returning('id')
      .executeTakeFirstOrThrow(notFound),
  );
}
