/** Marks are added as exact fractions and rounded once, to the hundredth, when they are shown. */
import { exact, ratio, roundTo, sum } from '../../../core/solver/exact.ts';
import type { Exact } from '../../../core/solver/exact.ts';

const HUNDREDTH = ratio(1, 100);

/** A number of points as it is shown and exported. */
export const shown = (value: Exact | undefined): number | undefined => value && roundTo(value, HUNDREDTH).valueOf();

/** scale × earned / available. A student who has handed in nothing has no mark, rather than a zero. */
export function markOutOf(
  scale: number,
  items: { points: number }[],
  earned: (Exact | undefined)[],
): number | undefined {
  const given = earned.filter((points) => points !== undefined);
  if (given.length === 0) return undefined;
  return shown(
    sum(given)
      .mul(exact(scale))
      .div(sum(items.map(({ points }) => exact(points)))),
  );
}
