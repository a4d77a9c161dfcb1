/** What the lesson on the transfer of dimensions prints and draws. */
import { formatSize } from '../../../core/notation/format.ts';
import type { LessonStudy } from '../../blocks/study.ts';
import { sizeBetween } from '../../../core/solver/chain.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import { budgetOf } from '../../../core/solver/solve.ts';
import { withLimits } from '../sharing/lesson-figures.ts';

/** The journal as the drawing gives it: `25 +0.3/0`, and that tolerance. */
export function journalOf(pin: LessonStudy): { size: string; tolerance: Exact } {
  const [min, max] = [pin.required('C', 'min'), pin.required('C', 'max')];
  return {
    size: formatSize(sizeBetween(min, max, min), pin.lang),
    tolerance: budgetOf(pin.study.requirements.get('C')!)!,
  };
}

/** The usual mistake: the limits of Cf2 worked out as though it were the resultant of Cf1 − C. */
export const subtracted = (pin: LessonStudy): LessonStudy =>
  withLimits(
    pin,
    'Cf2',
    pin.exact('Cf1 min').sub(pin.required('C', 'max')),
    pin.exact('Cf1 max').sub(pin.required('C', 'min')),
  );
