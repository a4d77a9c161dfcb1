/** A learner's work on one exercise, as it is stored. Every later release must open version 1. */
import type { Status } from '../core/grading/mark.ts';

export const PROGRESS_VERSION = 1;

export interface QuestionWork {
  /** What is in the field, and what was last marked: both as typed. */
  draft: string;
  submitted: string;
  attempts: number;
  /** How many hints were read. */
  hints: number;
  /** The solution was read before the answer was right. */
  helped: boolean;
}

export interface VariantWork {
  seed: string;
  /** The id of the question on show. */
  current?: string;
  questions: Record<string, QuestionWork>;
}

export interface Attempt {
  /** An ISO 8601 time. */
  at: string;
  /** The variant that was answered. */
  seed?: string;
  question: string;
  status: Status;
  codes: string[];
  helped: boolean;
}

export interface ExerciseProgress {
  version: typeof PROGRESS_VERSION;
  /** The latest first; the first is the one that reopens. */
  variants: VariantWork[];
  /** The best mark earned without a solution, from 0 to 1. */
  best: number;
  /** The seeds of the variants that earned full marks without a solution. */
  solved?: string[];
  history: Attempt[];
}

/** Where the progress on one exercise is kept. `save` says whether it was. */
export interface ProgressStore {
  load(): { progress?: ExerciseProgress; notice?: StorageNotice };
  save(progress: ExerciseProgress): boolean;
}

export type StorageNotice = 'unsaved' | 'newer' | 'damaged';

export const NO_WORK: QuestionWork = { draft: '', submitted: '', attempts: 0, hints: 0, helped: false };
export const NO_PROGRESS: ExerciseProgress = { version: PROGRESS_VERSION, variants: [], best: 0, history: [] };

const VARIANTS_KEPT = 10;
const ATTEMPTS_KEPT = 200;

/** The work on a question, even one named like a property of every object. */
export const workOn = ({ questions }: VariantWork, id: string): QuestionWork =>
  Object.hasOwn(questions, id) ? questions[id]! : NO_WORK;

/** The progress with this variant first. */
export function withVariant(progress: ExerciseProgress, work: VariantWork): ExerciseProgress {
  const others = progress.variants.filter(
    ({ seed, questions }) => seed !== work.seed && Object.keys(questions).length > 0,
  );
  return { ...progress, variants: [work, ...others].slice(0, VARIANTS_KEPT) };
}

/** The progress with one more attempt in its history. */
export function withAttempt(progress: ExerciseProgress, attempt: Attempt): ExerciseProgress {
  return { ...progress, history: [...progress.history, attempt].slice(-ATTEMPTS_KEPT) };
}

/** The progress with the mark that a variant has earned without a solution. */
export function withScore(progress: ExerciseProgress, seed: string, score: number): ExerciseProgress {
  const solved = [...new Set([...(progress.solved ?? []), seed])];
  return { ...progress, best: Math.max(progress.best, score), ...(score === 1 && { solved }) };
}

/** All the work of both. Where each has written an answer to the same question, that of `own` stands. */
export function mergeProgress(own: ExerciseProgress, other: ExerciseProgress): ExerciseProgress {
  const variants = new Map<string, VariantWork>();
  for (const work of [...own.variants, ...other.variants]) {
    const known = variants.get(work.seed) ?? work;
    const written = Object.entries(known.questions).filter(([, { draft, submitted }]) => draft || submitted);
    const questions = { ...known.questions, ...work.questions, ...Object.fromEntries(written) };
    variants.set(work.seed, { ...known, questions });
  }
  const attempts = new Map([...other.history, ...own.history].map((one) => [`${one.at} ${one.question}`, one]));
  const solved = [...new Set([...(own.solved ?? []), ...(other.solved ?? [])])];
  return {
    ...own,
    variants: [...variants.values()],
    best: Math.max(own.best, other.best),
    history: [...attempts.values()].sort((a, b) => Date.parse(a.at) - Date.parse(b.at)),
    ...(solved.length > 0 && { solved }),
  };
}

/**
 * The progress that a page saves. Another tab or an import may have added to `stored`, so the page overwrites only the
 * variant that it has open.
 */
export function savedOver(stored: ExerciseProgress, progress: ExerciseProgress): ExerciseProgress {
  const merged = mergeProgress(stored, progress);
  const [open] = progress.variants;
  return { ...(open ? withVariant(merged, open) : merged), history: merged.history.slice(-ATTEMPTS_KEPT) };
}

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isLike = (value: unknown, model: object): boolean =>
  isObject(value) && Object.entries(model).every(([key, sample]) => typeof value[key] === typeof sample);

/** Whether stored data is whole progress of this version. */
export function isProgress(data: unknown): data is ExerciseProgress {
  if (!isObject(data) || data.version !== PROGRESS_VERSION || typeof data.best !== 'number') return false;
  const isVariant = (variant: unknown): boolean =>
    isObject(variant) &&
    typeof variant.seed === 'string' &&
    isObject(variant.questions) &&
    Object.values(variant.questions).every((work) => isLike(work, NO_WORK));
  const isAttempt = (attempt: unknown): boolean =>
    isLike(attempt, { at: '', question: '', status: '' }) &&
    isTexts((attempt as Attempt).codes) &&
    Date.parse((attempt as Attempt).at) >= 0;
  return (
    data.best >= 0 &&
    data.best <= 1 &&
    isTexts(data.solved ?? []) &&
    Array.isArray(data.variants) &&
    data.variants.every(isVariant) &&
    Array.isArray(data.history) &&
    data.history.every(isAttempt)
  );
}
