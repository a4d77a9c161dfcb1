/** Handing in an answer. It is acknowledged only once its transaction has been committed. */
import { gradeAnswer, gradeExercise } from '../../grading/grade.ts';
import { codeOf } from '../../grading/mark.ts';
import { normalise } from '../../notation/normalise.ts';
import { buildFeedback } from '../../player/paper/build-feedback.ts';
import type { Feedback } from '../../player/paper/paper.ts';
import { writeTogether } from '../database/write-together.ts';
import { notFound, Refusal } from '../refusal.ts';
import { answersOf, attemptsAt, latestOf } from './answers.ts';
import type { Answer } from './answers.ts';
import { draftRemoval } from './drafts.ts';
import { progressOf } from './progress.ts';
import { studentItem } from './student-item.ts';
import type { Sheet, StudentContext } from './student-item.ts';
import { variantOf } from './variant.ts';
import { lockWork, mistakesIn, storedGrade, workUpdate } from './work.ts';
import type { Mistake, StoredMarks } from './work.ts';

/** What "no limit" comes to, so that one student cannot fill the disk. */
const MOST_ANSWERS = 200;

/** `requestId` is the browser's name for one press of the button, and stays the same when it tries again. */
export type Submission = Omit<Answer, 'at'>;

export interface Receipt extends Pick<Sheet, 'access' | 'questions'> {
  /** Why the answer could not be read. It was not recorded, and cost no attempt. */
  unread?: Feedback;
}

/** Whether this very request is already recorded, or the answer that counts is already this one. */
function isRepeat({ question, text, requestId }: Submission, given: Answer[]): boolean {
  const own = given.filter((answer) => answer.question === question);
  const isSame = (answer: Answer): boolean => normalise(answer.text) === normalise(text);
  return own.some((answer) => isSame(answer) && (answer.requestId === requestId || answer === own.at(-1)));
}

/** Records an answer and marks the student's whole set again, as errors carry forward. */
export function submit(context: StudentContext, itemId: string, submission: Submission): Promise<Receipt> {
  const { student, now, lang, engine } = context;
  const key = { itemId, studentId: student.id };
  return context.db.transaction().execute(async (db) => {
    const { access, attempts, ...item } = await studentItem({ ...context, db }, itemId);
    const study = variantOf(item, student.id);
    const question = study.questions.find(({ id }) => id === submission.question);
    if (!question) throw notFound();

    // From here on, a parallel request of the same student waits, in whichever process it is.
    const work = await lockWork(db, key);
    // The first answer and the first score are written together.
    const answers = work.score === null ? [] : await answersOf(db, key);
    const receipt = (grade = gradeExercise(study, latestOf(answers))): Receipt => ({
      access,
      questions: progressOf({ study, answers, grade }, access, lang),
    });

    if (isRepeat(submission, answers)) return receipt();
    if (access.phase !== 'open') throw new Refusal('closed');
    const sent = answers.filter((answer) => answer.question === question.id).length;
    if (attemptsAt(question.id, answers).size >= (attempts ?? Infinity) || sent >= MOST_ANSWERS)
      throw new Refusal('no-attempt-left');
    const grade = gradeExercise(study, latestOf(answers).set(question.id, submission.text));
    const mark = grade.marks.get(question.id)!;
    if (mark.status === 'blank' || mark.status === 'unreadable')
      return { ...receipt(), unread: buildFeedback(mark, submission.text, question, study, lang) };

    // The chart counts the mistakes of an answer taken alone, as a regrade does.
    const isCarried = mark.diagnoses.some((found) => codeOf(found) === 'carried-error');
    const alone = isCarried ? gradeAnswer(question, submission.text, study) : mark;
    const earlier = Object.entries(JSON.parse(work.marks) as StoredMarks).flatMap(([id, { mistakes }]) =>
      mistakes.map((code): Mistake => [id, code]),
    );
    const answer = { ...submission, at: now };
    answers.push(answer);
    await writeTogether(
      { db, engine },
      db.insertInto('answer').values({ ...key, ...answer, rank: answers.length }),
      draftRemoval(db, key, question.id),
      workUpdate(db, key, storedGrade(grade, [...earlier, ...mistakesIn(question.id, alone)])),
    );
    return receipt(grade);
  });
}
