/** The formulas of `solver/scatter.ts` and of `sums.ts`, as expressions. */
import {
  combination,
  difference,
  multiple,
  number,
  over,
  root,
  squared,
  symbol,
  times,
  total,
} from '../../notation/build-expression.ts';
import type { Expression } from '../../notation/expression.ts';
import type { Aspect } from '../../notation/symbols.ts';
import type { Dimension, Link } from '../../solver/chain.ts';
import type { StatisticalMethod } from './parameters.ts';
import { isZero, ONE, ratio, sum, ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { knownSigma, sigmaOf } from '../../solver/scatter.ts';
import { independentGroups, settingsOf, shiftsAddInSquares, shiftsMayAddInSquares } from './sums.ts';
import type { LinkGroup } from './sums.ts';

const ROOT_3 = root(number(3));

/** 2√3 and 8√3/(1+√3), which divide a uniform and a (6+2)σ tolerance. */
export const UNIFORM_DIVISOR: Expression = times(number(2), ROOT_3);
export const SEMI_QUADRATIC_DIVISOR: Expression = over(times(number(8), ROOT_3), total([number(1), ROOT_3]));

/** |α| times a quantity of the link. */
export const weighted = ({ name, coefficient }: Link, aspect: Aspect): Expression =>
  multiple(coefficient.abs(), symbol(name, aspect));

/** √Σ(α·x)² over the links. */
export const rootSumSquare = (links: readonly Link[], aspect: Aspect): Expression =>
  root(total(links.map((link) => squared(weighted(link, aspect)))));

/** σ of a dimension from its IT; undefined when σ is a measured number. */
export function modelFormula({ name, model }: Pick<Dimension, 'name' | 'model'>): Expression | undefined {
  const tolerance = symbol(name, 'tolerance');
  if (model.kind === 'uniform') return over(tolerance, UNIFORM_DIVISOR);
  if (model.kind !== 'semi-quadratic') return over(tolerance, number(model.q.mul(2)));
  return model.sigma ? undefined : over(times(total([number(1), ROOT_3]), tolerance), times(number(8), ROOT_3));
}

const withinOf = ({ withinSigma = ZERO }: Link): Exact => withinSigma;

function varianceTerms({ kind, links }: LinkGroup): [Exact, Expression][] {
  if (kind !== 'batch') return [[ONE, squared(total(links.map((link) => weighted(link, 'sigma'))))]];
  const sign = links.every(({ coefficient }) => coefficient.lt(0)) ? -1 : 1;
  const sigma = ({ name }: Link): Expression => symbol(name, 'sigma');
  const shared = (termOf: (link: Link) => Expression): [Exact, Expression] => [
    ONE,
    squared(combination(links.map((link) => [link.coefficient.mul(sign), termOf(link)]))),
  ];
  const scattering = links.filter((link) => !isZero(withinOf(link)));
  const inner = (link: Link): Expression => squared(number(withinOf(link)));
  const [first] = scattering;
  if (!first) return [shared(sigma)];

  if (links.every((link) => withinOf(link).equals(withinOf(first)) && sigmaOf(link) === sigmaOf(first))) {
    // (Σα)²(σ² − σw²) + (Σα²)σw², gathered as (Σασ)² + (Σα² − (Σα)²)σw².
    const alphas = links.map(({ coefficient }) => coefficient);
    const factor = sum(alphas.map((alpha) => alpha.pow(2))).sub(sum(alphas).pow(2));
    return isZero(factor) ? [shared(sigma)] : [shared(sigma), [factor, inner(first)]];
  }
  // Parts that differ in σ or σw cannot be factored that way: (Σα√(σ² − σw²))² + Σα²σw².
  return [
    shared((link) => (scattering.includes(link) ? root(difference(squared(sigma(link)), inner(link))) : sigma(link))),
    ...scattering.map((link): [Exact, Expression] => [link.coefficient.pow(2), inner(link)]),
  ];
}

/** σ of the resultant. */
export const sigmaFormula = (links: readonly Link[]): Expression =>
  root(combination(independentGroups(links).flatMap(varianceTerms)));

/** (Σα·ITR)² for the links that share one setting. */
function squaredRange({ kind, links }: LinkGroup): Expression {
  if (kind !== 'batch') return squared(total(links.map((link) => weighted(link, 'range'))));
  const sign = links.every(({ coefficient }) => coefficient.lt(0)) ? -1 : 1;
  return squared(combination(links.map(({ name, coefficient }) => [coefficient.mul(sign), symbol(name, 'range')])));
}

/** Whether the formula adds the shifts in squares. While a tolerance is unknown, nothing says that the sum is smaller. */
export const writesShiftsInSquares = (links: readonly Link[], method: StatisticalMethod): boolean =>
  (links.some(({ size }) => size.bare) ? shiftsMayAddInSquares : shiftsAddInSquares)(links, method);

/** The terms of half the resultant's width, or with `halves` = 2 of all of it. */
export function statisticalWidth(links: readonly Link[], method: StatisticalMethod, halves: 1 | 2): Expression[] {
  const p = method.p.mul(halves);
  const [q, ...others] = links.map(({ model }) => ('q' in model ? model.q : undefined));
  const isPlain = q && others.every((other) => other?.equals(q)) && independentGroups(links).length === links.length;
  if (isPlain) return [multiple(p.div(q.mul(2)), rootSumSquare(links, 'tolerance'))];

  const scatter = multiple(p, sigmaFormula(links));
  const shifting = links.filter(({ model }) => knownSigma(model));
  if (shifting.length === 0) return [scatter];
  if (writesShiftsInSquares(links, method))
    return [times(over(number(p), UNIFORM_DIVISOR), root(total(settingsOf(links).map(squaredRange)))), scatter];
  return [multiple(ratio(halves, 2), total(shifting.map((link) => weighted(link, 'range')))), scatter];
}
