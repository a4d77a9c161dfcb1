/** When two formulas with squares and roots are the same. */
import { areEqual, collect, isLinear, multiply, subtract, valueAt } from '../../notation/polynomial.ts';
import type { Polynomial, Term } from '../../notation/polynomial.ts';
import { ONE } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';

const isPosition = ({ factors }: Term): boolean =>
  factors.length === 1 && ['mean', 'nominal'].includes(factors[0]!.quantity?.aspect ?? '');

/** A formula as the centre of the resultant plus its spread. */
export function split(formula: Polynomial): { centre: Polynomial; spread: Polynomial } {
  const centre = collect([...formula.values()].filter(isPosition));
  return { centre, spread: subtract(formula, centre) };
}

const atOne = (form: Polynomial): Exact | undefined =>
  valueAt(form, ({ aspect }) => (aspect === 'sigma' ? ONE.div(10) : ONE));
export const square = (form: Polynomial): Polynomial => multiply(form, form);

/** Whether two spreads are equal, or have equal squares and one sign. */
export function sameSpread(a: Polynomial, b: Polynomial): boolean {
  if (areEqual(a, b)) return true;
  const [x, y] = [atOne(a), atOne(b)];
  // The comparison in floats is only a shortcut to "no". The exact comparison of the squares decides.
  return !!x && !!y && x.sub(y).abs().lte(y.abs().div(1e9)) && areEqual(square(a), square(b));
}

/** Exact equality, whether a factor stands before a root or under it. */
export function sameFormula(a: Polynomial, b: Polynomial): boolean {
  if (areEqual(a, b)) return true;
  if (isLinear(a) && isLinear(b)) return false;
  const [first, second] = [split(a), split(b)];
  return areEqual(first.centre, second.centre) && sameSpread(first.spread, second.spread);
}
