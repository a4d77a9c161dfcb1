import type { Attempt, ExerciseProgress } from '../../src/player/saved-work.ts';
import type { LearnerRecord } from '../../src/practice/progress/course.ts';

/** A time, by its minute. */
export const at = (minute: number): string => new Date(Date.UTC(2027, 0, 1, 0, minute)).toISOString();

/** An attempt at tracing the variant named after its minute; it is right unless it has codes. */
export const attempt = (minute: number, codes: string[] = [], rest: Partial<Attempt> = {}): Attempt => ({
  at: at(minute),
  seed: String(minute),
  question: 'chain',
  status: codes.length > 0 ? 'wrong' : 'correct',
  codes,
  helped: false,
  ...rest,
});

export const progress = (history: Attempt[], rest: Partial<ExerciseProgress> = {}): ExerciseProgress => ({
  version: 1,
  variants: [],
  best: 0,
  history,
  ...rest,
});

export const record = (
  exercises: Record<string, ExerciseProgress>,
  lessons: Record<string, string> = {},
): LearnerRecord => ({
  exercises: new Map(Object.entries(exercises)),
  lessons: new Map(Object.entries(lessons)),
});

/** A browser's storage, which refuses to write once `room` writes are spent. */
export function memoryStorage(entries: Record<string, string> = {}, room = Infinity) {
  const items = new Map(Object.entries(entries));
  const storage = {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => items.delete(key),
    setItem(key: string, value: string) {
      if (room-- <= 0) throw new DOMException('full', 'QuotaExceededError');
      items.set(key, value);
    },
  };
  return { items, storage: () => storage as unknown as Storage };
}
