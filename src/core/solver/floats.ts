/** Small tools for floating point, which serves what has a root in it and so cannot be exact. */

export const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Each value as a share of their sum; zeros when the sum is zero. */
export function normalised(values: readonly number[]): number[] {
  const whole = total(values);
  return values.map((value) => (whole > 0 ? value / whole : 0));
}

/** The first item with the lowest cost. */
export function cheapest<T>(items: T[], cost: (item: T) => number): T {
  const costs = items.map(cost);
  return items[costs.indexOf(Math.min(...costs))]!;
}
