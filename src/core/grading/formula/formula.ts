/** The equations of a requirement, written from its chain. They are the key, the worked solution and the lessons' formulas. */
import { gradingOf } from '../../methods/gradings.ts';
import { combination, equation, number, symbol, total } from '../../notation/build-expression.ts';
import { substitute } from '../../notation/expression.ts';
import type { Equation, Expression } from '../../notation/expression.ts';
import { forDisplay } from '../../notation/format.ts';
import { byName } from '../../notation/symbols.ts';
import type { Aspect } from '../../notation/symbols.ts';
import type { Link, Requirement } from '../../solver/chain.ts';
import { isNegative, ONE } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { drivingLimit } from '../../methods/worst-case/limits.ts';
import { dimensionValue, resultantValue } from '../quantity.ts';
import { traitsOf } from '../../methods/spreads.ts';
import { sigmaFormula } from '../../methods/statistical/formula.ts';
import { ending } from './ending.ts';

/** Positive links first, as a chain is read aloud, and each sign in the order of the names. */
export const inReadingOrder = (links: readonly Link[]): Link[] =>
  links.toSorted(
    (a, b) => Number(isNegative(a.coefficient)) - Number(isNegative(b.coefficient)) || byName(a.name, b.name),
  );

function signedTerms(links: readonly Link[], aspectOf: (link: Link) => Aspect): [Exact, Expression][] {
  return links.map((link) => [link.coefficient, symbol(link.name, aspectOf(link))]);
}

/** The right-hand side of the equation for one aspect of the resultant. */
export function formulaOf(requirement: Requirement, aspect: Aspect): Expression {
  const { method } = requirement;
  const links = inReadingOrder(requirement.links);
  if (aspect === 'sigma') return sigmaFormula(links);
  if (aspect === traitsOf(method).scatter) return gradingOf(method).scatter!.formula(links, method);
  if (aspect !== 'tolerance' && aspect !== 'max' && aspect !== 'min')
    return combination(signedTerms(links, () => aspect));

  if (aspect !== 'tolerance' && traitsOf(method).byLimits)
    return combination(signedTerms(links, (link) => drivingLimit(link, aspect)));
  const width = gradingOf(method).width(links, method, aspect === 'tolerance' ? 2 : 1);
  if (aspect === 'tolerance') return total(width);
  return combination([
    ...signedTerms(links, () => 'mean'),
    ...width.map((term) => [aspect === 'max' ? ONE : ONE.neg(), term] as const),
  ]);
}

/** `Ja max = A3 max − A1 min − A2 min`. */
export function equationOf(requirement: Requirement, aspect: Aspect): Equation {
  return equation(symbol(requirement.name, aspect), formulaOf(requirement, aspect));
}

/** An expression with the links' numbers in place of their symbols. */
export function withNumbers(expression: Expression, links: readonly Link[]): Expression {
  return substitute(expression, (leaf) => {
    const link = leaf.kind === 'symbol' && links.find(({ name }) => name === leaf.quantity.name);
    return link ? number(forDisplay(dimensionValue(link, leaf.quantity.aspect))) : leaf;
  });
}

/** `Ja max = 25.6 − 19.9 − 4.95 = 0.75`. */
export function calculationOf(requirement: Requirement, aspect: Aspect): Equation {
  const numbers = withNumbers(formulaOf(requirement, aspect), requirement.links);
  const left = symbol(requirement.name, aspect);
  return ending(numbers.kind === 'number' ? [left] : [left, numbers], resultantValue(requirement, aspect)!);
}
