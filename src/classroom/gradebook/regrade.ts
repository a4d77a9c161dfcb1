/** Marks every answer to an item again, on a corrected file. Seeds and overrides stay as they are. */
import { setImmediate } from 'node:timers/promises';
import { gradeExercise } from '../../grading/grade.ts';
import type { Study } from '../../study/study.ts';
import { titleIn } from '../assignments/items.ts';
import type { OwnItem } from '../assignments/items.ts';
import { audited } from '../audit.ts';
import type { Person } from '../classes/person.ts';
import { studentsOf } from '../classes/students.ts';
import type { TeacherContext } from '../context.ts';
import type { Db, WorkRow } from '../database/tables.ts';
import { findExercise } from '../exercises/exercises.ts';
import { readExercise, titleOf } from '../exercises/read-exercise.ts';
import { notFound } from '../refusal.ts';
import { answersOf, latestOf } from '../work/answers.ts';
import { variantOf } from '../work/variant.ts';
import { earnedOn, mistakesOf, storedGrade, workUpdate } from '../work/work.ts';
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

type Regraded = { work: WorkRow; grade: Pick<WorkRow, 'score' | 'marks'>; hasOtherNumbers: boolean; dropped: string[] };

const hasOtherSizes = (before: Study, after: Study): boolean =>
  [...before.dimensions].some(([name, { size }]) => {
    const other = after.dimensions.get(name)?.size;
    return other && (['nominal', 'upper', 'lower'] as const).some((part) => !other[part].equals(size[part]));
  });

async function gradeAgain(db: Db, item: OwnItem, file: string): Promise<Map<string, Regraded>> {
  const results = new Map<string, Regraded>();
  for (const work of await db
    .selectFrom('work')
    .selectAll()
    .where('itemId', '=', item.id)
    .where('score', 'is not', null)
    .execute()) {
    const answers = await answersOf(db, work);
    const study = variantOf({ ...item, file }, work.studentId);
    const grade = gradeExercise(study, latestOf(answers));
    results.set(work.studentId, {
      work,
      grade: storedGrade(grade, mistakesOf(study, answers)),
      hasOtherNumbers: hasOtherSizes(variantOf(item, work.studentId), study),
      dropped: answers.map(({ question }) => question).filter((id) => !grade.marks.has(id)),
    });
    // Other requests get their turn between two students.
    await setImmediate();
  }
  return results;
}

/** The text that an item was set with, and that of its exercise now if it has changed since. */
export async function itemSource(context: TeacherContext, item: OwnItem): Promise<{ source: string; latest?: string }> {
  const latest = (await findExercise(context, item.origin))?.source;
  return { source: item.source, latest: latest === item.source ? undefined : latest };
}

/** Says whose points a corrected file changes and, unless it is a dry run, makes it the item's version. */
export async function regrade(
  context: TeacherContext,
  item: OwnItem,
  text: string,
  dryRun: boolean,
): Promise<RegradeReport> {
  const { source, file, warnings } = readExercise(text, context.lang);
  const version = {
    source,
    file: JSON.stringify(file),
    title: JSON.stringify(titleOf(file, titleIn(item, context.lang))),
  };
  const detail = { itemId: item.id, replaced: item.source };
  const results = dryRun
    ? await gradeAgain(context.db, item, version.file)
    : await audited(context, { action: 'item.regrade', classId: item.classId, detail }, async (db) => {
        // The update comes first: it waits for the answers in hand, and holds the next ones back.
        await db
          .updateTable('item')
          .set((row) => ({ ...version, version: row('version', '+', 1) }))
          .where('id', '=', item.id)
          .returning('id')
          .executeTakeFirstOrThrow(notFound);
        const graded = await gradeAgain(db, item, version.file);
        for (const { work, grade } of graded.values()) await workUpdate(db, work, grade).execute();
        return graded;
      });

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
