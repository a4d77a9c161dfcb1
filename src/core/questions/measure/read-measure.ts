import type { Scale } from '../../notation/answer/answer-tokens.ts';
import { readValue } from '../../notation/answer/read-value.ts';
import type { Aspect, Quantity } from '../../notation/symbols.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Measured } from '../../study/study.ts';
import { valueScope } from '../../grading/answer-scope.ts';
import type { Naming } from '../../grading/answer-scope.ts';

/** What the number that a question asks for is counted in. It depends on the question alone, not on the key. */
export function scaleOf(aspect: Aspect): Scale {
  return aspect === 'outside'
    ? 'percent'
    : aspect === 'rx' || aspect === 'ry'
      ? 'mrad'
      : aspect.startsWith('cp')
        ? 'index'
        : 'length';
}

/** The indices that a capability is usually held to. */
const USUAL_INDICES = [1, 1.33, 1.67, 2];

/** The stated values that the answer to a question may be compared with. The paper shows them all. */
export function boundsOf({ aspect, requirement, batch, block }: Measured & { aspect: Aspect }): number[] {
  if (scaleOf(aspect) === 'index') return USUAL_INDICES;
  const { min, max } = requirement ?? {};
  const stated = aspect === 'tolerance' ? [min && max?.sub(min)] : [min, max, batch?.maxInertia, block?.tolerance];
  return [0, ...stated.flatMap((value) => (value ? [value.valueOf()] : []))];
}

/** The number that an answer gives to a quantity, in the unit of its scale. */
export const readMeasure = (text: string, asked: Quantity, bounds: readonly number[], naming: Naming): Exact =>
  readValue(text, valueScope(asked, bounds, naming), scaleOf(asked.aspect));
