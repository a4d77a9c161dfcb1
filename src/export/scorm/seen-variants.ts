/**
 * SCORM 1.2 tells a new attempt nothing of the earlier ones, so the browser remembers the variants whose solutions were
 * opened.
 */
import { drawIndex } from '../../core/study/seed.ts';

export interface SeenVariants {
  /** The seeds on which the learner has had the solutions of an exercise. */
  list(): string[];
  add(seed: string): void;
}

/** The variants that one learner has seen of one set of exercises. The key does not show the learner's id. */
export function seenVariants(learner: string, exercises: readonly string[], storage: () => Storage): SeenVariants {
  const key = `maillon:scorm-seen:${drawIndex(learner, exercises.join(' '), 2 ** 32)}`;
  function list(): string[] {
    try {
      return storage().getItem(key)?.match(/\d+/g) ?? [];
    } catch {
      return [];
    }
  }
  return {
    list,
    add(seed) {
      try {
        storage().setItem(key, [...new Set([...list(), seed])].join(' '));
      } catch {
        // A browser may refuse storage to a frame. A new attempt then has the learner's first variant again.
      }
    },
  };
}
