/** The file that carries progress from one browser to another. Every later release must open version 1. */
import { textOf } from '../../ui/pick/picked-file.ts';
import { MAX_FILE_BYTES } from '../../core/notation/decode-text.ts';
import { parsed } from '../../player/browser-store.ts';
import { isProgress, PROGRESS_VERSION } from '../../player/saved-work.ts';
import type { ExerciseProgress } from '../../player/saved-work.ts';
import type { LearnerRecord } from './course.ts';

const KIND = 'maillon-progress';
const VERSION = 1;
const ID = /^[\w.-]{1,200}$/;

export type Refusal = 'tooLarge' | 'foreign' | 'damaged' | 'newer';

/** The text of the file. If it would be too large to import, older answers are left out; marks never are. */
export function writeProgressFile({ lessons, exercises }: LearnerRecord): { text: string; isWhole: boolean } {
  for (let share = 1; ; share /= 2) {
    const kept = (list: unknown[]): number => Math.floor(list.length * share);
    const entries = [...exercises].map(([id, { variants, history, ...rest }]) => [
      id,
      { ...rest, variants: variants.slice(0, kept(variants)), history: history.slice(history.length - kept(history)) },
    ]);
    const text = JSON.stringify({
      kind: KIND,
      version: VERSION,
      lessons: Object.fromEntries(lessons),
      exercises: Object.fromEntries(entries),
    });
    if (new Blob([text]).size <= MAX_FILE_BYTES || share < 0.001) return { text, isWhole: share === 1 };
  }
}

const entriesOf = (value: unknown): [string, unknown][] | undefined =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.entries(value) : undefined;
const versionOf = (value: unknown): number => Number((value as { version?: unknown } | null)?.version);

/** The record in a file, whole, or why none of it is taken. */
export async function readProgressFile(file: Blob): Promise<{ record: LearnerRecord } | { refusal: Refusal }> {
  if (file.size > MAX_FILE_BYTES) return { refusal: 'tooLarge' };
  const text = await textOf(file);
  const data = parsed(text) as Record<string, unknown> | null | undefined;
  // A file that was cut short still says what it is in its first words.
  if (data?.kind !== KIND) return { refusal: data === undefined && text.includes(`"${KIND}"`) ? 'damaged' : 'foreign' };
  const [lessons, exercises] = [entriesOf(data.lessons), entriesOf(data.exercises)];
  if (versionOf(data) > VERSION || exercises?.some(([, progress]) => versionOf(progress) > PROGRESS_VERSION))
    return { refusal: 'newer' };
  const isWhole =
    data.version === VERSION &&
    lessons?.every(([slug, at]) => ID.test(slug) && typeof at === 'string') &&
    exercises?.every(([id, progress]) => ID.test(id) && isProgress(progress));
  if (!isWhole) return { refusal: 'damaged' };
  return {
    record: {
      lessons: new Map(lessons as [string, string][]),
      exercises: new Map(exercises as [string, ExerciseProgress][]),
    },
  };
}
