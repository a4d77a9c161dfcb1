/** The size of an unknown link: any size, its limits one by one, or "impossible". */
import { readLimits } from '../../notation/answer/read-limits.ts';
import type { TypedLimits } from '../../notation/answer/read-limits.ts';
import type { Scope } from '../../notation/answer/scope.ts';
import { Unreadable } from '../../notation/reading.ts';
import { readOrImpossible } from '../../grading/impossible.ts';
import type { IMPOSSIBLE } from '../../grading/impossible.ts';

export type DimensionAnswer = typeof IMPOSSIBLE | TypedLimits;

/** When one limit is asked for, a refusal gives examples of one. */
function readOneLimit(text: string, scope: Scope): TypedLimits {
  try {
    return readLimits(text, scope);
  } catch (cause) {
    throw cause instanceof Unreadable && cause.code === 'not-a-size'
      ? new Unreadable('not-a-limit', cause.values)
      : cause;
  }
}

/** The limits that the student gives to the unknown link. */
export function readDimension(typed: string, twoSided: boolean, scope: Scope): DimensionAnswer {
  return readOrImpossible(typed, (text) => {
    const limits = twoSided ? readLimits(text, scope) : readOneLimit(text, scope);
    if (limits.min && limits.max?.lt(limits.min))
      throw new Unreadable('limits-crossed', { min: limits.min, max: limits.max });
    if (twoSided && !(limits.min && limits.max)) throw new Unreadable('both-limits-needed', { name: scope.asked.name });
    return limits;
  });
}
