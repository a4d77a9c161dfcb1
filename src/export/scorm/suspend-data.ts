/**
 * A learner's work as `cmi.suspend_data`: the version, a colon, then deflated JSON in base 64. That is ASCII, so the
 * limit holds whether a platform counts characters or bytes. Every later release must open version 1.
 */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { QuestionWork, VariantWork } from '../../player/saved-work.ts';

/** All that SCORM 1.2 obliges a platform to keep. */
export const SUSPEND_LIMIT = 4096;
const VERSION = 1;

export interface ExerciseWork extends Omit<VariantWork, 'seed'> {
  id: string;
  isHandedIn: boolean;
}

export interface LearnerWork {
  seed: string;
  /** The id of the exercise on show. */
  current: string;
  exercises: ExerciseWork[];
}

/** A draft is stored only when it differs from the marked answer. */
type StoredQuestion = [id: string, submitted: string, attempts?: number, hints?: number, draft?: string];
type StoredExercise = [id: string, isHandedIn: 0 | 1, current: string, questions: StoredQuestion[]];
type Stored = [seed: string, current: string, exercises: StoredExercise[]];

type Keep = (id: string, work: QuestionWork) => StoredQuestion | undefined;

function packed({ seed, current, exercises }: LearnerWork, keep: Keep): string {
  const stored: Stored = [
    seed,
    current,
    exercises.map(({ id, isHandedIn, current: question = '', questions }) => [
      id,
      isHandedIn ? 1 : 0,
      question,
      Object.entries(questions)
        .map(([name, work]) => keep(name, work))
        .filter((kept) => kept !== undefined),
    ]),
  ];
  return `${VERSION}:${btoa(strFromU8(deflateSync(strToU8(JSON.stringify(stored)), { level: 9 }), true))}`;
}

/**
 * The work within the limit. Drafts go first, then the counts of attempts and hints, and only then marked answers, the
 * longest first; `lost` says how many of those.
 */
export function encodeWork(work: LearnerWork): { text: string; lost: number } {
  const counted: Keep = (id, { submitted, attempts, hints }) => [id, submitted, attempts, hints];
  const whole: Keep = (id, own) =>
    own.draft === own.submitted ? counted(id, own) : [id, own.submitted, own.attempts, own.hints, own.draft];
  for (const keep of [whole, counted]) {
    const text = packed(work, keep);
    if (text.length <= SUSPEND_LIMIT) return { text, lost: 0 };
  }
  const marked = work.exercises
    .flatMap(({ questions }) => Object.values(questions))
    .filter(({ submitted }) => submitted)
    .sort((a, b) => b.submitted.length - a.submitted.length);
  for (let lost = 0; ; lost++) {
    const kept = new Set(marked.slice(lost));
    const text = packed(work, (id, own) => (kept.has(own) ? [id, own.submitted] : undefined));
    if (text.length <= SUSPEND_LIMIT || kept.size === 0) return { text, lost };
  }
}

function text(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError('Not text');
  return value;
}

function unpacked([seed, current, exercises]: Stored): LearnerWork {
  const question = ([id, submitted, attempts = 1, hints = 0, draft = submitted]: StoredQuestion) => [
    text(id),
    { submitted: text(submitted), draft: text(draft), attempts: Number(attempts), hints: Number(hints), helped: false },
  ];
  return {
    seed: text(seed),
    current: text(current),
    exercises: exercises.map(([id, isHandedIn, shown, questions]) => ({
      id: text(id),
      isHandedIn: isHandedIn === 1,
      current: text(shown) || undefined,
      questions: Object.fromEntries(questions.map(question)),
    })),
  };
}

/** The work that was stored, or why it cannot be had; neither at a first launch. */
export function decodeWork(stored: string): { work?: LearnerWork; notice?: 'newer' | 'damaged' } {
  if (stored === '') return {};
  const [, version, data = ''] = /^(\d+):(.*)$/s.exec(stored) ?? [];
  if (Number(version) > VERSION) return { notice: 'newer' };
  try {
    return { work: unpacked(JSON.parse(strFromU8(inflateSync(strToU8(atob(data), true)))) as Stored) };
  } catch {
    return { notice: 'damaged' };
  }
}
