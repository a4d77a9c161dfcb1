import { buildStudy } from '../../core/study/build-study.ts';
import type { StudyFile } from '../../core/study/schema/study.ts';
import { drawIndex } from '../../core/study/seed.ts';

/** Learners get the variants that `maillon check` proves sound, seeds 0 to 199. Changing this would move them all. */
export const LEARNER_SEEDS = 200;

/** The variant of a learner, from the id that the platform gives. */
export const learnerSeed = (learner: string): string => String(drawIndex(learner, 'learner', LEARNER_SEEDS));

/**
 * The learner's variant or, when it is to be avoided, the next one on which each exercise has other numbers than on all
 * those to avoid. When too few numbers can be drawn, it is the one that repeats the fewest exercises.
 */
export function freshSeed(learner: string, files: readonly StudyFile[], avoided: readonly string[]): string {
  const first = learnerSeed(learner);
  if (avoided.length === 0) return first;
  const varied = files.filter((file) => buildStudy(file, first).variables.size > 0);
  const numbersOn = (seed: string): string[] =>
    varied.map((file, place) => `${place}: ${[...buildStudy(file, seed).variables.values()].join(' ')}`);
  const known = new Set(avoided.flatMap(numbersOn));
  let best = { seed: first, repeats: Infinity };
  for (let step = 0; step < LEARNER_SEEDS && best.repeats > 0; step++) {
    const seed = String((Number(first) + step) % LEARNER_SEEDS);
    const repeats = numbersOn(seed).filter((numbers) => known.has(numbers)).length;
    if (repeats < best.repeats) best = { seed, repeats };
  }
  return best.seed;
}
