/** Making an answer count, whether it arrived in time or the teacher accepted it. */
import { gradeAnswer, gradeExercise } from '../../../core/grading/grade.ts';
import type { Grade } from '../../../core/grading/grade.ts';
import { codeOf } from '../../../core/grading/mark.ts';
import type { Study } from '../../../core/study/study.ts';
import type { Database } from '../database/open.ts';
import { writeTogether } from '../database/write-together.ts';
import { attemptsAt, latestOf } from './answers.ts';
import type { Answer, WorkKey } from './answers.ts';
import { draftRemoval } from './drafts.ts';
import { mistakesIn, storedGrade, workUpdate } from './work.ts';
import type { Mistake, StoredMarks } from './work.ts';

/** The cap that applies when attempts are unlimited, so that one student cannot fill the disk. */
const MOST_ANSWERS = 200;

/** A student's work on an item, as read under the lock of its row. */
export interface LockedWork {
  key: WorkKey;
  study: Study;
  answers: Answer[];
  marks: string;
}

/** Whether a question takes another answer; null is no limit. */
export const hasAttemptLeft = (question: string, answers: Answer[], attempts: number | null): boolean =>
  attemptsAt(question, answers).size < (attempts ?? Infinity) &&
  answers.filter((answer) => answer.question === question).length < MOST_ANSWERS;

/**
 * Marks the student's whole set again with this answer, as errors carry forward, and adds it to `work.answers` and to
 * the database. An answer that is blank or cannot be read is not recorded.
 */
export async function record(
  database: Database,
  { key, study, answers, marks }: LockedWork,
  answer: Answer,
): Promise<{ grade: Grade; isRecorded: boolean }> {
  const { db } = database;
  const question = study.questions.find(({ id }) => id === answer.question)!;
  const grade = gradeExercise(study, latestOf(answers).set(question.id, answer.text));
  const mark = grade.marks.get(question.id)!;
  if (mark.status === 'blank' || mark.status === 'unreadable') return { grade, isRecorded: false };

  // The chart of common mistakes counts those of an answer marked alone, without carried errors, as a regrade does.
  const isCarried = mark.diagnoses.some((found) => codeOf(found) === 'carried-error');
  const alone = isCarried ? gradeAnswer(question, answer.text, study) : mark;
  const earlier = Object.entries(JSON.parse(marks) as StoredMarks).flatMap(([id, { mistakes }]) =>
    mistakes.map((code): Mistake => [id, code]),
  );
  answers.push(answer);
  await writeTogether(
    database,
    db.insertInto('answer').values({ ...key, ...answer, rank: answers.length }),
    draftRemoval(db, key, question.id),
    workUpdate(db, key, storedGrade(grade, [...earlier, ...mistakesIn(question.id, alone)])),
  );
  return { grade, isRecorded: true };
}
