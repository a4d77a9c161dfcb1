import { equation, number } from '../../notation/build-expression.ts';
import type { Equation, Expression } from '../../notation/expression.ts';
import { forDisplay } from '../../notation/format.ts';
import type { Exact } from '../../solver/exact.ts';

/** `left = … = result`, ending in ≈ when the result is shown rounded. */
export function ending(sides: Expression[], result: Exact): Equation {
  const shown = forDisplay(result);
  const { relations } = equation(...sides);
  return { sides: [...sides, number(shown)], relations: [...relations, shown.equals(result) ? '=' : '≈'] };
}
