/** Builders for the expressions that the product writes itself. */
import { decimalPlaces, exact, isNegative, ratio, ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import type { Equation, Expression } from './expression.ts';
import type { Aspect } from './symbols.ts';

export const number = (value: Exact | number): Expression => ({
  kind: 'number',
  value: typeof value === 'number' ? exact(value) : value,
});
export const symbol = (name: string, aspect: Aspect = 'size'): Expression => ({
  kind: 'symbol',
  quantity: { name, aspect },
});
export const times = (left: Expression, right: Expression): Expression => ({ kind: 'product', left, right });
export const over = (left: Expression, right: Expression): Expression => ({ kind: 'quotient', left, right });
export const squared = (base: Expression): Expression => ({ kind: 'power', base, exponent: 2 });
export const root = (inner: Expression): Expression => ({ kind: 'root', inner });
export const equation = (...sides: Expression[]): Equation => ({ sides, relations: sides.slice(1).map(() => '=') });

/** A positive multiple of an expression, written `x`, `2x`, `x/2`, `2.5x` or `2x/3`. */
export function multiple(factor: Exact, term: Expression): Expression {
  if (factor.equals(1)) return term;
  const isDecimal = decimalPlaces(factor) !== undefined && !(factor.n === 1n && factor.d <= 8n);
  return isDecimal ? times(number(factor), term) : over(multiple(ratio(factor.n), term), number(ratio(factor.d)));
}

/** Σ coefficient × term, in the order given. */
export function combination(terms: readonly (readonly [Exact, Expression])[]): Expression {
  const signed = terms.map(([factor, term]) => ({
    sign: isNegative(factor) ? (-1 as const) : (1 as const),
    term: multiple(factor.abs(), term),
  }));
  if (signed.length === 0) return number(ZERO);
  return signed.length === 1 && signed[0]!.sign > 0 ? signed[0]!.term : { kind: 'sum', terms: signed };
}

/** The plain sum of some expressions. */
export const total = (terms: readonly Expression[]): Expression => combination(terms.map((term) => [ratio(1), term]));

/** a − b. */
export const difference = (a: Expression, b: Expression): Expression => ({
  kind: 'sum',
  terms: [
    { sign: 1, term: a },
    { sign: -1, term: b },
  ],
});
