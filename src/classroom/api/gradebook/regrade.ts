/** Marks every answer to an item again, on a corrected file. Seeds and overrides stay as they are. */
import { isDeepStrictEqual } from 'node:util';
import { titleIn } from '../assignments/items.ts';
import type { OwnItem } from '../assignments/items.ts';
import { audited } from '../audit.ts';
import type { Person } from '../classes/person.ts';
import { studentsOf } from '../classes/students.ts';
import type { Db, ItemRow, WorkRow } from '../database/tables.ts';
import { findExercise } from '../exercises/exercises.ts';
import { titleOf } from '../exercises/read-exercise.ts';
import { notFound } from '../refusal.ts';
import { earnedOn } from '../work/work.ts';
import type { WorkingContext } from '../workers/tasks.ts';
import { answeredWork, gradeAgain } from './grade-again.ts';
import type { AnsweredWork, Regraded } from './grade-again.ts';
import { shown } from './scale.ts';

export interface RegradeReport {
  /** How many students have answered. */
  regraded: number;
  /** The computed points that change. Where the teacher has overridden them, the override still stands. */
  changes: (Pick<Person, 'firstName' | 'lastName'> & {
    id: string;
    before: number;
    after: number;
    isOverridden: boolean;
  })[];
  /** How many of them answered on other sizes than the corrected file gives them. */
  otherNumbers: number;
  /** Answered questions that the corrected file no longer has. */
  droppedQuestions: string[];
  warnings: string[];
}

/**
 * Students may answer while a worker regrades. The worker marks the new answers until no more than `FEW_STUDENTS` are
 * left, in at most `CATCH_UPS` passes.
 */
const [FEW_STUDENTS, CATCH_UPS] = [20, 5];
const ROWS_AT_ONCE = 500;

/** The students whose work has changed since the worker marked it. */
const outdated = (works: AnsweredWork[], results: Map<string, Regraded>): string[] =>
  works.filter((work) => !isDeepStrictEqual(work, results.get(work.studentId)?.work)).map(({ studentId }) => studentId);

async function storeGrades(db: Db, results: Regraded[]): Promise<void> {
  const rows = results
    .filter(({ work, grade }) => work.score !== grade.score || work.marks !== grade.marks)
    .map(({ work: { itemId, studentId, comment }, grade }) => ({ itemId, studentId, comment, ...grade }));
  // Every row already exists. An upsert is the only way to update many rows at once that works in both databases.
  for (let start = 0; start < rows.length; start += ROWS_AT_ONCE)
    await db
      .insertInto('work')
      .values(rows.slice(start, start + ROWS_AT_ONCE))
      .onConflict((conflict) =>
        conflict
          .columns(['itemId', 'studentId'])
          .doUpdateSet(({ ref }) => ({ score: ref('excluded.score'), marks: ref('excluded.marks') })),
      )
      .execute();
}

/** Makes a file the item's version, with the grades that a worker found. Answers wait only while those are written. */
async function apply(
  context: WorkingContext,
  item: OwnItem,
  version: Pick<ItemRow, 'source' | 'file' | 'title'>,
  found: Map<string, Regraded>,
): Promise<Map<string, Regraded>> {
  let results = found;
  for (let round = 0; round < CATCH_UPS; round++) {
    const students = outdated(await answeredWork(context.db, item.id), results);
    if (students.length <= FEW_STUDENTS) break;
    results = new Map([...results, ...(await context.inWorker('regrade', item, version.file, students))]);
  }
  const detail = { itemId: item.id, replaced: item.source };
  return audited(context, { action: 'item.regrade', classId: item.classId, detail }, async (db) => {
    // The update comes first, because its lock waits for the answers being recorded and holds back the next ones.
    await db
      .updateTable('item')
      .set((row) => ({ ...version, version: row('version', '+', 1) }))
      .where('id', '=', item.id)
      .returning('id')
      .executeTakeFirstOrThrow(notFound);
    const works = await answeredWork(db, item.id);
    const last = await gradeAgain(db, item, version.file, outdated(works, results));
    const graded = new Map(works.map(({ studentId: id }) => [id, last.get(id) ?? results.get(id)!]));
    await storeGrades(db, [...graded.values()]);
    return graded;
  });
}

/** The text that an item was set with, and that of its exercise now if it has changed since. */
export async function itemSource(context: WorkingContext, item: OwnItem): Promise<{ source: string; latest?: string }> {
  const latest = (await findExercise(context, item.origin))?.source;
  return { source: item.source, latest: latest === item.source ? undefined : latest };
}

/** Says whose points a corrected file changes and, unless it is a dry run, makes it the item's version. */
export async function regrade(
  context: WorkingContext,
  item: OwnItem,
  text: string,
  dryRun: boolean,
): Promise<RegradeReport> {
  const { source, file, warnings } = await context.inWorker('check', text);
  const version = {
    source,
    file: JSON.stringify(file),
    title: JSON.stringify(titleOf(file, titleIn(item, context.lang))),
  };
  const found = await context.inWorker('regrade', item, version.file);
  const results = dryRun ? found : await apply(context, item, version, found);

  const students = (await studentsOf(context.db, item.classId)).flatMap((student) => {
    const result = results.get(student.id);
    return result ? [{ student, ...result }] : [];
  });
  const pointsOf = ({ score }: Pick<WorkRow, 'score'>): number =>
    shown(earnedOn(item.points, { score, override: null }))!;
  return {
    regraded: students.length,
    changes: students
      .filter(({ work, grade }) => work.score !== grade.score)
      .map(({ student: { id, firstName, lastName }, work, grade }) => ({
        ...{ id, firstName, lastName },
        before: pointsOf(work),
        after: pointsOf(grade),
        isOverridden: work.override !== null,
      })),
    otherNumbers: students.filter(({ hasOtherNumbers }) => hasOtherNumbers).length,
    droppedQuestions: [...new Set(students.flatMap(({ dropped }) => dropped))],
    warnings,
  };
}
