/** A sitting that is marked in the browser, with hints and solutions at hand. */
import { useEffect, useMemo, useState } from 'preact/hooks';
import { codeOf } from '../core/grading/mark.ts';
import { sameAnswer } from '../core/grading/same-answer.ts';
import type { Language } from '../i18n/language.ts';
import { sum } from '../core/solver/exact.ts';
import { buildStudy } from '../core/study/build-study.ts';
import type { StudyFile } from '../core/study/schema/study.ts';
import { canonicalSeed, DEFAULT_SEED } from '../core/study/seed.ts';
import type { Question, Study } from '../core/study/study.ts';
import { buildPaper } from '../paper/build-paper.ts';
import type { Feedback, WordedStep } from '../paper/paper.ts';
import { NO_PROGRESS, withAttempt, withScore, withVariant, workOn } from './saved-work.ts';
import type { ExerciseProgress, ProgressStore, QuestionWork, StorageNotice, VariantWork } from './saved-work.ts';
import type { QuestionState, Sitting } from './sitting.ts';
import type { Marker } from './use-marker.ts';
import { useMarker } from './use-marker.ts';

export interface Practice extends Sitting {
  work: VariantWork;
  isLoaded: boolean;
  notice?: StorageNotice | 'noMarker';
  openVariant(seed: string): void;
  replaceWork(work: VariantWork): void;
}

const submittedIn = (work: VariantWork): Map<string, string> =>
  new Map(Object.entries(work.questions).map(([id, { submitted }]) => [id, submitted]));

/** The mark from 0 to 1, counting nothing for a question whose solution was read first. */
function unaidedScore({ gradeExercise }: Marker, study: Study, work: VariantWork): number {
  const { marks } = gradeExercise(study, submittedIn(work));
  const earned = study.questions
    .filter(({ id }) => !workOn(work, id).helped)
    .map(({ id, points }) => points.mul(marks.get(id)!.score));
  return sum(earned)
    .div(sum(study.questions.map(({ points }) => points)))
    .valueOf();
}

function opened(progress: ExerciseProgress, seed: string): ExerciseProgress {
  return withVariant(progress, progress.variants.find((work) => work.seed === seed) ?? { seed, questions: {} });
}

interface Options {
  /** Names a variant to open instead of the last one. */
  askedSeed?: () => string | null;
  /** For a page that has the marker in its own script, and need not fetch it. */
  marker?: Marker;
}

/** Practice on a file, kept in `store`. */
export function usePractice(file: StudyFile, lang: Language, store: ProgressStore, options: Options = {}): Practice {
  const [progress, setProgress] = useState(() => opened(NO_PROGRESS, DEFAULT_SEED));
  const [isLoaded, setLoaded] = useState(false);
  const [notice, setNotice] = useState<StorageNotice>();
  const [refused, setRefused] = useState<{ id: string; text: string }>();
  /** The questions that were submitted before the marker had arrived. */
  const [waiting, setWaiting] = useState<Question[]>([]);
  const work = progress.variants[0]!;
  const hasWork = Object.values(work.questions).some(({ submitted, hints }) => submitted || hints > 0);
  const { marker, hasFailed, load } = useMarker(hasWork || waiting.length > 0, options.marker);

  useEffect(() => {
    const { progress: saved = NO_PROGRESS, notice: trouble } = store.load();
    setProgress(opened(saved, canonicalSeed(options.askedSeed?.() ?? saved.variants[0]?.seed)));
    setNotice(trouble);
    setLoaded(true);
  }, [store]);

  const study = useMemo(() => buildStudy(file, work.seed), [file, work.seed]);
  const paper = useMemo(() => buildPaper(study, lang), [study, lang]);
  const submitted = submittedIn(work);
  const standing = useMemo(() => {
    const answered = study.questions.filter(({ id }) => submitted.get(id));
    if (answered.length === 0 || !marker) return new Map<string, Feedback>();
    const { marks } = marker.gradeExercise(study, submitted);
    return new Map(
      answered.map((question) => [
        question.id,
        marker.buildFeedback(marks.get(question.id)!, submitted.get(question.id)!, question, study, lang),
      ]),
    );
  }, [study, lang, marker, JSON.stringify([...submitted].filter(([, text]) => text))]);

  function keep(next: ExerciseProgress): void {
    setProgress(next);
    setRefused(undefined);
    const isSaved = store.save(next);
    setNotice((shown) =>
      shown === 'newer' || (isSaved && shown === 'damaged') ? shown : isSaved ? undefined : 'unsaved',
    );
  }
  const changed = (id: string, change: Partial<QuestionWork>): VariantWork => ({
    ...work,
    questions: { ...work.questions, [id]: { ...workOn(work, id), ...change } },
  });

  function submit(question: Question): void {
    if (!marker) return setWaiting([...waiting, question]);
    const { id } = question;
    const { draft, attempts, helped } = workOn(work, id);
    const { status } = marker.gradeAnswer(question, draft, study);
    if (status === 'blank' || status === 'unreadable') return setRefused({ id, text: draft });
    if (sameAnswer(draft, submitted.get(id) ?? ''))
      return keep(withVariant(progress, changed(id, { submitted: draft })));
    const next = changed(id, { submitted: draft, attempts: attempts + 1 });
    const mark = marker.gradeExercise(study, submittedIn(next)).marks.get(id)!;
    const attempt = {
      at: new Date().toISOString(),
      seed: work.seed,
      question: id,
      status: mark.status,
      codes: mark.diagnoses.map(codeOf),
      helped,
    };
    keep(withScore(withAttempt(withVariant(progress, next), attempt), work.seed, unaidedScore(marker, study, next)));
  }

  useEffect(() => {
    const [first, ...rest] = waiting;
    if (!marker || !first) return;
    setWaiting(rest);
    if (study.questions.includes(first)) submit(first);
  }, [marker, waiting]);

  // Hints are worded when first shown, so that they do not slow the opening of the page.
  const wordedHints = useMemo(() => new Map<Question, WordedStep[]>(), [study, lang]);
  function hintsFor(question: Question): WordedStep[] {
    if (!marker) return [];
    if (!wordedHints.has(question)) wordedHints.set(question, marker.buildHints(question, study, lang));
    return wordedHints.get(question)!;
  }

  function stateOf(id: string): QuestionState {
    const question = study.questions.find((candidate) => candidate.id === id)!;
    const own = workOn(work, id);
    const update = (change: Partial<QuestionWork>): void => keep(withVariant(progress, changed(id, change)));
    const unread = refused?.id === id ? refused.text : undefined;
    return {
      draft: own.draft,
      marked: unread ?? own.submitted,
      attempts: own.attempts,
      standing: standing.get(id),
      feedback:
        unread === undefined
          ? standing.get(id)
          : marker?.buildFeedback(marker.gradeAnswer(question, unread, study), unread, question, study, lang),
      hints: own.hints > 0 ? hintsFor(question).slice(0, own.hints) : [],
      setDraft: (draft) => update({ draft }),
      submit: () => submit(question),
      get nextHint() {
        // Every question has a hint, but for a written choice whose author gave none.
        const count = marker?.hintsOf(question, study).length ?? ('options' in question ? question.hints.length : 1);
        return own.hints < count ? () => update({ hints: own.hints + 1 }) : undefined;
      },
      async openSolution() {
        if (standing.get(id)?.status !== 'correct' && !hasFailed) update({ helped: true });
        return (await load())?.buildSolution(question, study, lang);
      },
    };
  }

  return {
    paper,
    work,
    isLoaded: isLoaded && (!hasWork || marker !== undefined || hasFailed),
    notice: hasFailed ? 'noMarker' : notice,
    current: (study.questions.find(({ id }) => id === work.current) ?? study.questions[0]!).id,
    goTo: (current) => keep(withVariant(progress, { ...work, current })),
    stateOf,
    openVariant: (seed) => keep(opened(progress, seed)),
    replaceWork: (next) => keep(withVariant(progress, next)),
  };
}
