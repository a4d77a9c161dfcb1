/** One student's script on one item, as the teacher reads it. */
import { gradeExercise } from '../../../core/grading/grade.ts';
import type { Grade } from '../../../core/grading/grade.ts';
import type { Status } from '../../../core/grading/mark.ts';
import { buildPaper } from '../../../paper/build-paper.ts';
import type { Study } from '../../../core/study/study.ts';
import type { OwnItem } from '../assignments/items.ts';
import { studentsOf } from '../classes/students.ts';
import type { Context } from '../context.ts';
import type { Db, StudentRow, WorkRow } from '../database/tables.ts';
import { notFound } from '../refusal.ts';
import { answersOf, latestOf } from '../work/answers.ts';
import type { Answer, WorkKey } from '../work/answers.ts';
import { draftsOf } from '../work/drafts.ts';
import { earlierVariantsOf } from '../work/earlier-variants.ts';
import { lateAnswersOf } from '../work/late-answers.ts';
import type { LateAnswer, OwnLateAnswer } from '../work/late-answers.ts';
import { progressOf } from '../work/question-states.ts';
import type { Sheet } from '../work/student-item.ts';
import { variantOf } from '../work/variant.ts';
import { earnedOn, workOf } from '../work/work.ts';
import { termsOf } from './late-decisions.ts';
import { shown } from './scale.ts';

export interface Script
  extends Pick<Sheet, 'paper' | 'questions' | 'drafts' | 'variant'>, Pick<WorkRow, 'override' | 'comment'> {
  student: Pick<StudentRow, 'firstName' | 'lastName'>;
  /** The ids of the students before and after this one in the list. */
  neighbours: { previous?: string; next?: string };
  /** The seed with which `maillon solve --seed` gives this variant. */
  seed: string;
  history: HistoryEntry[];
  /** The points that the answers earn. */
  computed?: number;
  late: ScriptLateAnswer[];
  earlier: EarlierScript[];
  /** Whether this student's paper has yet to close. */
  isOpen: boolean;
}

/** An answer, with the status that it had among the answers before it; none if its question is gone. */
export type HistoryEntry = Omit<Answer, 'requestId'> & { status?: Status };

export interface ScriptLateAnswer extends OwnLateAnswer, Pick<LateAnswer, 'id' | 'variant'> {
  /** Whether the answer was submitted before the paper closed, according to the browser. */
  wasInTime: boolean;
  keyWasShown: boolean;
  /** For an answer that can still be accepted: its mark, and the points that the student would then have. */
  ifAccepted?: { status: Status; computed: number };
}

/** The work on a variant that was set aside. */
export interface EarlierScript extends Pick<
  Script,
  'paper' | 'seed' | 'history' | 'drafts' | 'computed' | 'override' | 'comment'
> {
  variant: number;
  setAsideAt: number;
}

const historyOf = (study: Study, answers: Answer[]): HistoryEntry[] =>
  answers.map(({ question, text, at, submittedAt }, index) => ({
    ...{ question, text, at, submittedAt },
    status: gradeExercise(study, latestOf(answers.slice(0, index + 1))).marks.get(question)?.status,
  }));

const pointsFor = ({ score }: Grade, { points }: OwnItem): number =>
  shown(earnedOn(points, { score: score.toFraction(), override: null }))!;

async function lateScripts(
  db: Db,
  item: OwnItem,
  key: WorkKey,
  study: Study,
  answers: Answer[],
  closesAt: number,
): Promise<ScriptLateAnswer[]> {
  return (await lateAnswersOf(db, key)).map(({ id, variant, question, text, submittedAt, at, status, keyWasShown }) => {
    const isUndecided = status === 'waiting' || status === 'declined';
    const grade = isUndecided ? gradeExercise(study, latestOf(answers).set(question, text)) : undefined;
    const mark = grade?.marks.get(question);
    return {
      ...{ id, variant, question, text, submittedAt, at, status },
      wasInTime: submittedAt <= closesAt,
      keyWasShown: keyWasShown === 1,
      ifAccepted: mark && { status: mark.status, computed: pointsFor(grade!, item) },
    };
  });
}

async function earlierScripts({ db, lang }: Context, item: OwnItem, key: WorkKey): Promise<EarlierScript[]> {
  return (await earlierVariantsOf(db, key)).map(({ variant, setAsideAt, answers, drafts, override, comment }) => {
    const study = variantOf(item, key.studentId, variant);
    return {
      ...{ variant, setAsideAt, drafts, comment, seed: study.seed, paper: buildPaper(study, lang) },
      history: historyOf(study, answers),
      computed: answers.length > 0 ? pointsFor(gradeExercise(study, latestOf(answers)), item) : undefined,
      override: override === null ? null : Math.min(override, item.points),
    };
  });
}

/** The student's variant with every answer as typed, the diagnoses and the solutions. */
export async function scriptOf(context: Context, item: OwnItem, studentId: string): Promise<Script> {
  const { db, lang, now } = context;
  const students = await studentsOf(db, item.classId);
  const rank = students.findIndex(({ id }) => id === studentId);
  if (rank < 0) throw notFound();
  const { firstName, lastName } = students[rank]!;
  const key = { itemId: item.id, studentId };
  const work = await workOf(db, key);
  const variant = work?.variant ?? 0;
  const study = variantOf(item, studentId, variant);
  const answers = await answersOf(db, key);
  const grade = gradeExercise(study, latestOf(answers));
  const { closesAt } = await termsOf(db, item.assignmentId, studentId);
  return {
    student: { firstName, lastName },
    neighbours: { previous: students[rank - 1]?.id, next: students[rank + 1]?.id },
    variant,
    seed: study.seed,
    paper: buildPaper(study, lang),
    questions: progressOf({ study, answers, grade }, { feedback: 'full', solutions: true }, lang),
    drafts: await draftsOf(db, key),
    history: historyOf(study, answers),
    computed: shown(earnedOn(item.points, work && { ...work, override: null })),
    override: work && work.override !== null ? Math.min(work.override, item.points) : null,
    comment: work?.comment ?? '',
    late: await lateScripts(db, item, key, study, answers, closesAt),
    earlier: await earlierScripts(context, item, key),
    isOpen: now <= closesAt,
  };
}
