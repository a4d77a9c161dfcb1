/** One launch of a package: the learner's work, its score, and what the platform is told of them. */
import { gradeExercise } from '../../core/grading/grade.ts';
import type { SCORM_NOTICES } from '../../i18n/scorm.ts';
import { NO_PROGRESS } from '../../player/saved-work.ts';
import type { ProgressStore } from '../../player/saved-work.ts';
import { sum } from '../../core/solver/exact.ts';
import { buildStudy } from '../../core/study/build-study.ts';
import type { Study } from '../../core/study/study.ts';
import type { ExportedExercise } from '../exported.ts';
import { Courier } from './courier.ts';
import type { Values } from './courier.ts';
import { freshSeed, learnerSeed } from './learner-seed.ts';
import { timespan } from './lms.ts';
import type { Lms } from './lms.ts';
import { seenVariants } from './seen-variants.ts';
import type { SeenVariants } from './seen-variants.ts';
import { decodeWork, encodeWork } from './suspend-data.ts';
import type { ExerciseWork, LearnerWork } from './suspend-data.ts';

export type Notice = keyof typeof SCORM_NOTICES;

/** What a session needs of the browser. */
export interface Surroundings {
  isReachable(): Promise<boolean>;
  storage(): Storage;
}

const answersIn = ({ questions }: ExerciseWork): [string, string][] =>
  Object.entries(questions).flatMap(([id, { submitted }]) => (submitted ? [[id, submitted] as [string, string]] : []));

export class Session {
  readonly work: LearnerWork;
  /** The variant of each exercise, in the order of `work.exercises`. */
  readonly studies: Study[];
  readonly notices = new Set<Notice>();
  /** A preview (`browse`) and a review record nothing, and a review takes no answer. */
  readonly mode: 'normal' | 'browse' | 'review';
  /** The best score that the platform is known to hold, out of 100. */
  recorded: number | undefined;
  /** Called when anything above may have changed. */
  onChange = (): void => {};

  #lms: Lms | undefined;
  /** The connection to the platform; absent when nothing may be recorded. */
  #courier: Courier | undefined;
  #best: number | undefined;
  #isComplete: boolean;
  #hasUnsent = false;
  /** The marked answers and hand-ins that `#best` takes into account. */
  #marked = '';
  readonly #seen: SeenVariants | undefined;
  readonly #started = Date.now();

  constructor(exercises: readonly ExportedExercise[], lms: Lms | undefined, { isReachable, storage }: Surroundings) {
    const read = (element: string): string => lms?.get(element) ?? '';
    const mode = read('cmi.core.lesson_mode');
    this.mode = mode === 'browse' || mode === 'review' ? mode : 'normal';
    const isPreview = this.mode === 'browse';
    const learner = read('cmi.core.student_id');
    const ids = exercises.map(({ id }) => id);
    const files = exercises.map(({ file }) => file);
    const { work: held, notice } = decodeWork(read('cmi.suspend_data'));
    const saved = isPreview ? undefined : held;
    this.#seen = lms && seenVariants(learner, ids, storage);
    // Learners can preview too, so a preview must not show the solutions of the variant on which they are marked.
    const counting = (): string => held?.seed ?? freshSeed(learner, files, this.#seen?.list() ?? []);
    this.work = {
      seed: isPreview ? freshSeed(learner, files, [learnerSeed(learner), counting()]) : counting(),
      current: ids.find((id) => id === saved?.current) ?? ids[0]!,
      exercises: ids.map(
        (id) => saved?.exercises.find((own) => own.id === id) ?? { id, isHandedIn: false, questions: {} },
      ),
    };
    this.studies = files.map((file) => buildStudy(file, this.work.seed));
    this.#lms = lms;
    this.#isComplete = read('cmi.core.lesson_status') === 'completed';
    const earlier = Math.round(Number.parseFloat(read('cmi.core.score.raw')) * 100) / 100;
    this.recorded = this.#best = isPreview || Number.isNaN(earlier) ? undefined : earlier;

    if (!lms) this.notices.add('no-lms');
    else if (this.mode !== 'normal') this.notices.add(this.mode);
    else if (notice !== 'newer') this.#courier = new Courier(lms, isReachable);
    // A later release's data is not written over, but the platform must still keep it for the next launch.
    else lms.set('cmi.core.exit', 'suspend');
    if (notice && !isPreview) this.notices.add(notice);

    this.#mark();
    this.commit();
  }

  /** Where `usePractice` keeps the work on one exercise. */
  storeOf(exercise: ExerciseWork): ProgressStore {
    const { seed } = this.work;
    return {
      load: () => ({
        progress: { ...NO_PROGRESS, variants: [{ seed, current: exercise.current, questions: exercise.questions }] },
      }),
      save: ({ variants: [variant] }) => {
        exercise.current = variant!.current;
        if (!exercise.isHandedIn) exercise.questions = variant!.questions;
        this.#hasUnsent = true;
        // A commit is a request to the platform, so a keystroke does not make one.
        if (this.#mark()) this.commit();
        return true;
      },
    };
  }

  /** Shows another exercise. */
  open({ id }: ExerciseWork): void {
    this.work.current = id;
    this.#hasUnsent = true;
    this.onChange();
  }

  /** Makes the marked answers to an exercise final. */
  handIn(exercise: ExerciseWork): void {
    exercise.isHandedIn = true;
    for (const [id, own] of Object.entries(exercise.questions))
      exercise.questions[id] = { ...own, draft: own.submitted };
    this.#mark();
    this.commit();
  }

  /** Commits if anything was typed or opened since the last commit, or if that commit did not arrive. */
  flush(): void {
    if (this.#hasUnsent || this.notices.has('unsaved')) this.commit();
  }

  /** Sends the work, the score and the status. The page shows them as recorded once they are known to have arrived. */
  commit(): void {
    this.#hasUnsent = false;
    const score = this.#best;
    void this.#courier?.send(this.#values()).then((hasArrived) => {
      if (hasArrived) this.recorded = score;
      this.notices[hasArrived ? 'delete' : 'add']('unsaved');
      this.onChange();
    });
    this.onChange();
  }

  /** Ends the session; nothing is recorded afterwards. */
  finish(): void {
    const lms = this.#lms;
    if (this.mode === 'normal') lms?.set('cmi.core.session_time', timespan(Date.now() - this.#started));
    // Moodle turns "not attempted" into "completed" on finish, even after a preview.
    else if (lms?.get('cmi.core.lesson_status') === 'not attempted') lms.set('cmi.core.lesson_status', 'browsed');
    this.#courier?.sendLast(this.#values());
    lms?.finish();
    this.#lms = this.#courier = undefined;
    this.notices.add('no-lms');
    this.onChange();
  }

  /** All that the platform should hold. */
  #values(): Values {
    const { text, lost } = encodeWork(this.work);
    this.notices[lost > 0 ? 'add' : 'delete']('full');
    // A platform with a pass mark gives these statuses itself.
    const isJudged = ['passed', 'failed'].includes(this.#lms!.get('cmi.core.lesson_status'));
    return {
      // "incomplete" is set from the launch, or leaving at once would count as "completed" in Moodle.
      ...(!isJudged && { 'cmi.core.lesson_status': this.#isComplete ? 'completed' : 'incomplete' }),
      ...(this.#best !== undefined && { 'cmi.core.score.raw': this.#best.toFixed(2) }),
      'cmi.core.score.min': '0',
      'cmi.core.score.max': '100',
      // Without "suspend", a platform starts the next launch from nothing.
      'cmi.core.exit': 'suspend',
      'cmi.suspend_data': text,
    };
  }

  /** Brings the score up to date, and says whether there was anything new to mark. */
  #mark(): boolean {
    const { exercises } = this.work;
    const marked = JSON.stringify(exercises.map((exercise) => [exercise.isHandedIn, answersIn(exercise)]));
    if (marked === this.#marked) return false;
    this.#marked = marked;
    const grades = exercises.map((exercise, index) => {
      const study = this.studies[index]!;
      const { score } = gradeExercise(study, new Map(answersIn(exercise)));
      return { score, points: sum(study.questions.map(({ points }) => points)), exercise };
    });
    const areOver = grades.map(({ score, exercise }) => exercise.isHandedIn || score.equals(1));
    this.#isComplete ||= areOver.every(Boolean);
    if (areOver.includes(true)) this.#seen?.add(this.work.seed);
    if (exercises.some((exercise) => exercise.isHandedIn || answersIn(exercise).length > 0)) {
      const outOf = sum(grades.map(({ points }) => points));
      const earned = sum(grades.map(({ score, points }) => score.mul(points)));
      this.#best = Math.max(this.#best ?? 0, outOf.equals(0) ? 0 : earned.div(outOf).mul(100).round(2).valueOf());
    }
    return true;
  }
}
