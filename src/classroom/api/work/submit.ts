/** Handing in an answer. It is acknowledged only once its transaction has been committed. */
import { gradeExercise } from '../../../core/grading/grade.ts';
import { sameAnswer } from '../../../core/grading/same-answer.ts';
import { normalise } from '../../../core/notation/normalise.ts';
import { buildFeedback } from '../../../paper/build-feedback.ts';
import type { Feedback } from '../../../paper/paper.ts';
import { showsKey } from '../assignments/access.ts';
import { notFound, Refusal } from '../refusal.ts';
import { answersOf, latestOf } from './answers.ts';
import type { Answer } from './answers.ts';
import { earlierVariantsOf } from './earlier-variants.ts';
import { inOrder, keepLate, ownLateAnswers } from './late-answers.ts';
import { progressOf } from './question-states.ts';
import { hasAttemptLeft, record } from './record.ts';
import { studentItem } from './student-item.ts';
import type { Sheet, StudentContext } from './student-item.ts';
import { variantOf } from './variant.ts';
import { lockWork } from './work.ts';

/** `requestId` is the id that the browser gives to one press of the button, and stays the same when it tries again. */
export interface Submission extends Pick<Answer, 'question' | 'text' | 'requestId'> {
  /** The milliseconds since the button was pressed. A duration is right even on a computer whose clock is wrong. */
  waited?: number;
  /** The variant of the sheet on which the answer was typed. */
  variant?: number;
}

export interface Receipt extends Pick<Sheet, 'access' | 'questions' | 'variant'> {
  /** Why the answer could not be read. It was not recorded, and cost no attempt. */
  unread?: Feedback;
  /** Present when the answer does not count, and was kept for the teacher. */
  late?: Sheet['late'];
}

/** Whether this very request is already recorded, or the answer that counts is already this one. */
function isRepeat({ question, text, requestId }: Submission, given: Answer[]): boolean {
  const own = given.filter((answer) => answer.question === question);
  const isSame = (answer: Answer): boolean => sameAnswer(answer.text, text);
  return own.some((answer) => isSame(answer) && (answer.requestId === requestId || answer === own.at(-1)));
}

/** Records an answer or, when it comes too late and says how long it has waited, keeps it for the teacher. */
export function submit(context: StudentContext, itemId: string, submission: Submission): Promise<Receipt> {
  const { student, now, lang, engine } = context;
  const { text, requestId, waited } = submission;
  const key = { itemId, studentId: student.id };
  return context.db.transaction().execute(async (db) => {
    const { access, attempts, ...item } = await studentItem({ ...context, db }, itemId);
    // From here on, a parallel request of the same student waits, in whichever process it is.
    const { score, marks, variant } = await lockWork(db, key);
    const study = variantOf(item, student.id, variant);
    const question = study.questions.find(({ id }) => id === submission.question);
    if (!question) throw notFound();

    // The first answer and the first score are written together.
    const answers = score === null ? [] : await answersOf(db, key);
    const receipt = (grade = gradeExercise(study, latestOf(answers))): Receipt => ({
      ...{ access, variant },
      questions: progressOf({ study, answers, grade }, access, lang),
    });
    const previous = answers.findLast((answer) => answer.question === question.id);
    const previousAt = previous && (previous.submittedAt ?? previous.at);
    const submittedAt = inOrder(now - (waited ?? 0), previousAt);
    const answer = { question: question.id, text, requestId, at: now, submittedAt };
    async function keep(typedOn: number): Promise<Receipt> {
      if (waited === undefined || !normalise(text)) throw new Refusal(typedOn === variant ? 'closed' : 'other-variant');
      await keepLate(db, { ...key, ...answer, variant: typedOn, keyWasShown: Number(showsKey(access)) });
      return { ...receipt(), late: await ownLateAnswers(db, key, variant) };
    }

    const typedOn = submission.variant ?? variant;
    if (typedOn !== variant) {
      if (!(await earlierVariantsOf(db, key)).some((earlier) => earlier.variant === typedOn)) throw notFound();
      return keep(typedOn);
    }
    if (isRepeat(submission, answers)) return receipt();
    const canAnswer = hasAttemptLeft(question.id, answers, attempts);
    if (!canAnswer) throw new Refusal(access.phase === 'open' ? 'no-attempt-left' : 'closed');
    // An answer that was left waiting on one computer must not replace a newer one from another.
    const isOvertaken = waited !== undefined && previousAt !== undefined && submittedAt < previousAt;
    if (access.phase !== 'open' || isOvertaken) return keep(variant);

    const { grade, isRecorded } = await record({ db, engine }, { key, study, answers, marks }, answer);
    if (isRecorded) return receipt(grade);
    return { ...receipt(), unread: buildFeedback(grade.marks.get(question.id)!, text, question, study, lang) };
  });
}
