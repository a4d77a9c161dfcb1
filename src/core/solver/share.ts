/**
 * Sharing the width of one requirement among its free links: every free tolerance rises together, in proportion
 * to its weight and never below its floor, until the resultant fills the budget. Mid sizes stay where they are.
 */
import { midOf, withSizes } from './chain.ts';
import type { Dimension, Requirement, Size } from './chain.ts';
import type { Method } from '../methods/method.ts';
import { traitsOf } from '../methods/spreads.ts';
import { exact, isPositive, larger, ONE, settle, ZERO } from './exact.ts';
import type { Exact } from './exact.ts';
import { knownSigma } from './scatter.ts';
import { spreadOf } from './solve.ts';

/** A tolerance for each free link; under the inertial method, an inertia. */
export type Shares = ReadonlyMap<string, Exact>;

/** The least that a dimension can be given: what its process holds, and 6σ when σ is known. */
export function floorOf({ minTolerance = ZERO, model }: Dimension, method: Method): Exact {
  // A process that holds a width t when centred has the inertia t/6.
  if (traitsOf(method).allots === 'inertia') return minTolerance.div(6);
  return larger(minTolerance, knownSigma(model)?.mul(6) ?? ZERO);
}

/** A size with the same middle and another tolerance or inertia. */
export function resized(size: Size, share: Exact, method: Method): Size {
  if (traitsOf(method).allots === 'inertia') return { nominal: midOf(size), upper: ZERO, lower: ZERO, inertia: share };
  const offset = midOf(size).sub(size.nominal);
  return { nominal: size.nominal, upper: offset.add(share.div(2)), lower: offset.sub(share.div(2)) };
}

/** The requirement once its free links have these shares. */
export function withShares<R extends Requirement>(requirement: R, shares: Shares): R {
  const links = requirement.links.filter(({ name }) => shares.has(name));
  const sizes = links.map(({ name, size }) => [name, resized(size, shares.get(name)!, requirement.method)] as const);
  return withSizes(requirement, new Map(sizes));
}

/** The width of the resultant with these shares. */
export function widthWith(requirement: Requirement, shares: Shares): Exact {
  return spreadOf(withShares(requirement, shares).links, requirement.method).tolerance;
}

/** The floor of each free link. */
export function floorsOf({ links, method }: Requirement, free: readonly string[]): Shares {
  return new Map(
    free.map((name) => [
      name,
      floorOf(
        links.find((link) => link.name === name)!,
        method,
      ),
    ]),
  );
}

/** The widest shares that fit the budget, to 12 digits; undefined when no positive set does. */
export function shareBudget(requirement: Requirement, free: readonly string[], budget: Exact): Shares | undefined {
  const floors = floorsOf(requirement, free);
  const least = widthWith(requirement, floors);
  if (least.gte(budget)) return least.equals(budget) && [...floors.values()].every(isPositive) ? floors : undefined;

  const weights = new Map(requirement.links.map(({ name, weight = ONE }) => [name, weight]));
  const at = (level: Exact): Shares =>
    new Map([...floors].map(([name, floor]) => [name, larger(floor, level.mul(weights.get(name)!))]));
  const excessAt = (level: number): number =>
    widthWith(requirement, at(settle(level)))
      .div(budget)
      .valueOf() - 1;

  // The width is convex in the level, so secants from above close in on the budget without passing it.
  let level = budget.valueOf();
  let excess = excessAt(level);
  // Two parts of one batch in a differential cancel out, so the width may never grow: stop doubling in time.
  for (let round = 0; round < 40 && excess <= 0; round++) excess = excessAt((level *= 2));
  let [previous, previousExcess] = [2 * level, excessAt(2 * level)];
  for (let round = 0; round < 100 && excess > 1e-14 && previousExcess > excess; round++) {
    const next = level - (excess * (previous - level)) / (previousExcess - excess);
    [previous, previousExcess, level, excess] = [level, excess, next, excessAt(next)];
  }
  // Shifts in squares are capped by their sum. Across that bend a secant does pass the budget, and halving takes over.
  if (excess < -1e-12 && previousExcess > 0) {
    for (let above = previous; above - level > level * 1e-14;) {
      const middle = (level + above) / 2;
      if (excessAt(middle) > 0) above = middle;
      else level = middle;
    }
  }
  return at(exact(level.toPrecision(12)));
}
