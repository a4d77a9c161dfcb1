/** Works out what the answers to an item would earn on another file. It writes nothing. */
import { setImmediate } from 'node:timers/promises';
import { gradeExercise } from '../../../core/grading/grade.ts';
import type { Study } from '../../../core/study/study.ts';
import type { Db, ItemRow, WorkRow } from '../database/tables.ts';
import { answersOf, latestOf } from '../work/answers.ts';
import { variantOf } from '../work/variant.ts';
import { mistakesOf, storedGrade } from '../work/work.ts';
import type { Report } from '../workers/report.ts';

/** A student's row, with a count that tells when another answer has come in. */
export type AnsweredWork = WorkRow & { answers: number };

export interface Regraded {
  /** The student's row as it was before the answers were read. */
  work: AnsweredWork;
  grade: Pick<WorkRow, 'score' | 'marks'>;
  hasOtherNumbers: boolean;
  dropped: string[];
}

const hasOtherSizes = (before: Study, after: Study): boolean =>
  [...before.dimensions].some(([name, { size }]) => {
    const other = after.dimensions.get(name)?.size;
    return other && (['nominal', 'upper', 'lower'] as const).some((part) => !other[part].equals(size[part]));
  });

/** The rows of the students who have answered an item. In a transaction they are locked. */
export const answeredWork = (db: Db, itemId: string): Promise<AnsweredWork[]> =>
  db
    .selectFrom('work')
    .selectAll()
    .select(({ selectFrom, fn }) =>
      selectFrom('answer')
        .select(fn.countAll().as('count'))
        .whereRef('answer.itemId', '=', 'work.itemId')
        .whereRef('answer.studentId', '=', 'work.studentId')
        .as('answers'),
    )
    .where('itemId', '=', itemId)
    .where('score', 'is not', null)
    .$if(db.isTransaction, (query) => query.forUpdate('work'))
    .$castTo<AnsweredWork>()
    .execute();

/** The new grade of each student who has answered, or of those who are named, by id. */
export async function gradeAgain(
  db: Db,
  item: ItemRow,
  file: string,
  studentIds?: string[],
  report?: Report,
): Promise<Map<string, Regraded>> {
  const named = studentIds && new Set(studentIds);
  const works = (await answeredWork(db, item.id)).filter(({ studentId }) => named?.has(studentId) ?? true);
  const results = new Map<string, Regraded>();
  for (const work of works) {
    const answers = await answersOf(db, work);
    const study = variantOf({ ...item, file }, work.studentId, work.variant);
    const grade = gradeExercise(study, latestOf(answers));
    results.set(work.studentId, {
      work,
      grade: storedGrade(grade, mistakesOf(study, answers, grade)),
      hasOtherNumbers: hasOtherSizes(variantOf(item, work.studentId, work.variant), study),
      dropped: answers.map(({ question }) => question).filter((id) => !grade.marks.has(id)),
    });
    report?.(results.size, works.length);
    // Yielding between two students lets the server read new requests and note their time of arrival.
    await setImmediate();
  }
  return results;
}
