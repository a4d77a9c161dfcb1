import type { Scale } from '../../notation/answer/answer-tokens.ts';
import { readValue } from '../../notation/answer/read-value.ts';
import type { Aspect, Quantity } from '../../notation/symbols.ts';
import type { Exact } from '../../solver/exact.ts';
import { valueScope } from '../answer-scope.ts';
import type { Naming } from '../answer-scope.ts';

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

/** The number that an answer gives to a quantity, in the unit of its scale. */
export const readMeasure = (text: string, asked: Quantity, naming: Naming): Exact =>
  readValue(text, valueScope(asked, naming), scaleOf(asked.aspect));
