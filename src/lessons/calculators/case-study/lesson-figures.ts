/** The results that the case study prints. */
import { formatSize } from '../../../core/notation/format.ts';
import type { LessonStudy } from '../../blocks/study.ts';
import type { AllocationOptions } from '../../../core/solver/allocation/allocate.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import { solve } from '../../../core/solver/solve.ts';
import { allocated, costOf, tolerancesOf } from './design.ts';

/** The study with the sizes that an allocation gives it, and what they cost. */
export function allocatedStudy(lesson: LessonStudy, options: AllocationOptions): { sizes: LessonStudy; cost: Exact } {
  const shares = allocated(lesson.study, { round: 'micrometre', ...options });
  const sizes = lesson.with(Object.fromEntries([...shares].map(([name, { size }]) => [name, formatSize(size, 'en')])));
  return { sizes, cost: costOf(lesson.study, tolerancesOf(shares)) };
}

/** The margin of a requirement that has a limit. */
export const marginOf = ({ study }: LessonStudy, name: string): Exact => solve(study.requirements.get(name)!).margin!;
