/** A student's access to an item, which must be in their own class and must have opened. */
import { gradeExercise } from '../../../core/grading/grade.ts';
import { buildPaper } from '../../../paper/build-paper.ts';
import type { Paper } from '../../../paper/paper.ts';
import type { SignedInStudent } from '../accounts/student-sessions.ts';
import { accessTo } from '../assignments/access.ts';
import type { Access, ExtraTime, Rules } from '../assignments/access.ts';
import { extraTimeColumns } from '../assignments/extra-time.ts';
import type { Context } from '../context.ts';
import type { ItemRow } from '../database/tables.ts';
import { storedFile } from '../exercises/stored-file.ts';
import { shown } from '../gradebook/scale.ts';
import { notFound, Refusal } from '../refusal.ts';
import { answersOf, latestOf } from './answers.ts';
import { draftsOf, putDraft } from './drafts.ts';
import { ownLateAnswers } from './late-answers.ts';
import type { OwnLateAnswer } from './late-answers.ts';
import { progressOf } from './question-states.ts';
import type { QuestionProgress } from './question-states.ts';
import { variantOf } from './variant.ts';
import { earnedOn, workOf } from './work.ts';

/** An operation of a signed-in student. */
export interface StudentContext extends Context {
  student: SignedInStudent;
}

export interface Sheet {
  paper: Paper;
  access: Access;
  /** Attempts allowed at each question; null is no limit. */
  attempts: number | null;
  questions: Record<string, QuestionProgress>;
  drafts: Record<string, string>;
  late: OwnLateAnswer[];
  /** 0 until the teacher gives the student other numbers. */
  variant: number;
  /** The teacher's points and what they are out of, in place of the computed ones, once marks may be seen. */
  override?: [earned: number, outOf: number];
  /** The server's time. */
  now: number;
}

/** A student's access to an assignment. The teacher's preview account need not wait for it to open. */
export const accessOf = ({ student, now }: StudentContext, assignment: Rules & ExtraTime): Access =>
  accessTo(student.isPreview ? { ...assignment, opensAt: 0 } : assignment, assignment, now);

/** An item with the student's access to it. */
export async function studentItem(
  context: StudentContext,
  id: string,
): Promise<Pick<ItemRow, 'file' | 'salt' | 'points'> & Pick<Sheet, 'access' | 'attempts'>> {
  const { db, student } = context;
  const row = await db
    .selectFrom('item')
    .innerJoin('assignment', 'assignment.id', 'assignmentId')
    .select(['opensAt', 'dueAt', 'releasedAt', 'feedback', 'solutions', 'attempts'])
    .select(['file', 'salt', 'points', ...extraTimeColumns(student.id)])
    .where('item.id', '=', id)
    .where('classId', '=', student.classId)
    // In a transaction this holds a regrade back, so that no answer is marked on a version that is being replaced.
    .$if(db.isTransaction, (query) => query.forShare('item'))
    .executeTakeFirstOrThrow(notFound);
  const access = accessOf(context, row);
  if (access.phase === 'upcoming') throw notFound();
  return { file: row.file, salt: row.salt, points: row.points, attempts: row.attempts, access };
}

/** The student's paper, with their answers and what they may know of them. */
export async function openSheet(context: StudentContext, itemId: string): Promise<Sheet> {
  const { db, student, lang, now } = context;
  const { access, attempts, ...item } = await studentItem(context, itemId);
  const key = { itemId, studentId: student.id };
  const work = await workOf(db, key);
  const variant = work?.variant ?? 0;
  const study = variantOf(item, student.id, variant);
  const answers = await answersOf(db, key);
  const questions = progressOf({ study, answers, grade: gradeExercise(study, latestOf(answers)) }, access, lang);
  const isOverridden = work && work.override !== null && access.feedback !== 'none';
  return {
    ...{ paper: buildPaper(study, lang), access, attempts, questions, variant, now },
    drafts: await draftsOf(db, key),
    late: work ? await ownLateAnswers(db, key, variant) : [],
    override: isOverridden ? [shown(earnedOn(item.points, work))!, item.points] : undefined,
  };
}

/** Keeps what is being typed, while the assignment is open. */
export async function saveDraft(
  context: StudentContext,
  itemId: string,
  draft: { question: string; text: string; variant?: number },
): Promise<void> {
  const { access, file } = await studentItem(context, itemId);
  if (!Object.hasOwn(storedFile(file).questions ?? {}, draft.question)) throw notFound();
  if (access.phase !== 'open') throw new Refusal('closed');
  const key = { itemId, studentId: context.student.id };
  if (draft.variant !== undefined && draft.variant !== ((await workOf(context.db, key))?.variant ?? 0))
    throw new Refusal('other-variant');
  await putDraft(context.db, key, draft.question, draft.text);
}
