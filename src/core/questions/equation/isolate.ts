import {
  add,
  coefficientOf,
  collect,
  invert,
  isConstant,
  isLinear,
  keyOf,
  multiply,
  quantitiesOf,
  scale,
  squareRoot,
  subtract,
  variable,
} from '../../notation/polynomial.ts';
import type { Polynomial, Term } from '../../notation/polynomial.ts';
import { sameQuantity } from '../../notation/symbols.ts';
import type { Quantity } from '../../notation/symbols.ts';
import { HALF, isZero, ONE } from '../../solver/exact.ts';

/** The terms that hold a factor exactly `power` times, without it. */
function cofactor(form: Polynomial, key: string, power: number): Polynomial {
  const terms: Term[] = [];
  for (const { coefficient, factors } of form.values()) {
    const others = factors.filter((factor) => factor.key !== key);
    if (factors.length - others.length === power) terms.push({ coefficient, factors: others });
  }
  return collect(terms);
}

export const mentions = (form: Polynomial, target: Quantity): boolean =>
  form.has(keyOf(target)) || quantitiesOf(form).some((quantity) => sameQuantity(quantity, target));

/** Solves `form = 0` for the target. Of the two roots of a square it takes the upper, or for a minimum the lower. */
export function isolate(form: Polynomial, target: Quantity): Polynomial | undefined {
  const slope = coefficientOf(form, target);
  if (isLinear(form)) return isZero(slope) ? undefined : add(variable(target), form, slope.inverse().neg());

  const factors = [...form.values()].flatMap((term) => term.factors);
  const hiding = factors.filter(({ radicand }) => radicand && mentions(radicand, target));
  if (hiding[0]) {
    if (hiding.some(({ key }) => key !== hiding[0]!.key)) return undefined;
    const [plain, rooted] = [0, 1].map((power) => cofactor(form, hiding[0]!.key, power)) as [Polynomial, Polynomial];
    return isolate(subtract(multiply(plain, plain), multiply(multiply(rooted, rooted), hiding[0].radicand!)), target);
  }

  const [rest, linear, square] = [0, 1, 2].map((power) => cofactor(form, keyOf(target), power)) as [
    Polynomial,
    Polynomial,
    Polynomial,
  ];
  const lead = square.size > 0 ? square : linear;
  if (rest.size + linear.size + square.size < form.size || lead.size === 0 || !isConstant(lead)) return undefined;
  const divided = (part: Polynomial): Polynomial => multiply(part, scale(invert(lead), ONE.neg()));
  if (square.size === 0) return divided(rest);
  const centre = scale(divided(linear), HALF);
  const spread = squareRoot(add(multiply(centre, centre), divided(rest)));
  return target.aspect === 'min' ? subtract(centre, spread) : add(centre, spread);
}
