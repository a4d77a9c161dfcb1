import { browserStorage } from '../ui/storage.ts';
import { isProgress, PROGRESS_VERSION, savedOver } from './saved-work.ts';
import type { ProgressStore } from './saved-work.ts';

/** Each exercise has a key of its own, so that two tabs on two exercises never overwrite each other. */
export const PROGRESS_PREFIX = 'maillon.exercise.';

/** The value of a JSON text, or undefined when it is none. */
export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Progress in the browser's storage. What cannot be read is never overwritten: it is left, or set aside. */
export function browserStore(exercise: string, storage: () => Storage = browserStorage): ProgressStore {
  const key = PROGRESS_PREFIX + exercise;
  let isProtected = false;
  return {
    load() {
      try {
        const text = storage().getItem(key);
        if (text === null) return {};
        const data = parsed(text);
        if (isProgress(data)) return { progress: data };
        isProtected = true;
        if (Number((data as { version?: unknown } | null | undefined)?.version) > PROGRESS_VERSION)
          return { notice: 'newer' };
        storage().setItem(`maillon.damaged.${exercise}`, text);
        isProtected = false;
        return { notice: 'damaged' };
      } catch {
        return { notice: 'unsaved' };
      }
    },
    save(progress) {
      try {
        if (isProtected) return false;
        const stored = parsed(storage().getItem(key) ?? '');
        storage().setItem(key, JSON.stringify(isProgress(stored) ? savedOver(stored, progress) : progress));
        return true;
      } catch {
        return false;
      }
    },
  };
}
