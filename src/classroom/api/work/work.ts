/** A student's standing on an item: the marks that the answers earn, and what the teacher puts in their place. */
import Fraction from 'fraction.js';
import { gradeAnswer } from '../../../core/grading/grade.ts';
import type { Grade } from '../../../core/grading/grade.ts';
import { codeOf } from '../../../core/grading/mark.ts';
import type { Mark, Status } from '../../../core/grading/mark.ts';
import { exact } from '../../../core/solver/exact.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import type { Study } from '../../../core/study/study.ts';
import type { Db, WorkRow } from '../database/tables.ts';
import type { Write } from '../database/write-together.ts';
import type { Answer, WorkKey } from './answers.ts';

/** For each answered question, its status and the codes of the mistakes made in any attempt at it. */
export type StoredMarks = Record<string, { status: Status; mistakes: string[] }>;
type Standing = Pick<WorkRow, 'score' | 'override'>;
export type Mistake = [question: string, code: string];

/** The row of a student on an item, created if need be, and locked until the transaction ends. */
export function lockWork(db: Db, key: WorkKey): Promise<Pick<WorkRow, 'score' | 'marks' | 'variant'>> {
  return db
    .insertInto('work')
    .values({ ...key, marks: '{}', comment: '' })
    .onConflict((conflict) =>
      conflict.columns(['itemId', 'studentId']).doUpdateSet((row) => ({ comment: row.ref('work.comment') })),
    )
    .returning(['score', 'marks', 'variant'])
    .executeTakeFirstOrThrow();
}

/** The row of a student on an item, if there is one. */
export const workOf = (db: Db, { itemId, studentId }: WorkKey): Promise<WorkRow | undefined> =>
  db.selectFrom('work').selectAll().where('itemId', '=', itemId).where('studentId', '=', studentId).executeTakeFirst();

/** Writes part of a student's row. */
export const workUpdate = (db: Db, { itemId, studentId }: WorkKey, change: Partial<WorkRow>): Write =>
  db.updateTable('work').set(change).where('itemId', '=', itemId).where('studentId', '=', studentId);

/** The mistakes that a mark names. */
export const mistakesIn = (question: string, { status, diagnoses }: Mark): Mistake[] =>
  status === 'wrong' || status === 'partial' ? diagnoses.map((found) => [question, codeOf(found)]) : [];

/** The mistakes of a whole history of answers. A last answer that is right from the student's own rounding has none. */
export function mistakesOf(study: Study, answers: Answer[], { marks }: Grade): Mistake[] {
  return study.questions.flatMap((question) =>
    answers
      .filter((answer) => answer.question === question.id)
      .slice(0, marks.get(question.id)?.status === 'correct' ? -1 : undefined)
      .flatMap(({ text }) => mistakesIn(question.id, gradeAnswer(question, text, study))),
  );
}

/** A grade as it is stored. */
export function storedGrade({ score, marks }: Grade, mistakes: Mistake[]): Pick<WorkRow, 'score' | 'marks'> {
  const codesOf = (id: string): string[] => [
    ...new Set(mistakes.filter(([question]) => question === id).map(([, code]) => code)),
  ];
  const answered = [...marks].filter(([, { status }]) => status !== 'blank');
  const stored: StoredMarks = Object.fromEntries(
    answered.map(([id, { status }]) => [id, { status, mistakes: codesOf(id) }]),
  );
  return { score: score.toFraction(), marks: JSON.stringify(stored) };
}

/** The points earned on an item; undefined when there is neither an answer nor an override. */
export function earnedOn(points: number, standing: Standing | undefined): Exact | undefined {
  if (!standing) return undefined;
  // An item may have been given fewer points since the override.
  if (standing.override !== null) return exact(Math.min(standing.override, points));
  return standing.score === null ? undefined : new Fraction(standing.score).mul(exact(points));
}
