/** Lines the balloons up along one side of the figure, with leaders that do not cross. */
import type { Axis } from '../../core/solver/mechanism.ts';
import { pointOn, segmentsCross, sum } from './geometry.ts';
import type { Interval, Point } from './geometry.ts';
import { BALLOON } from './metrics.ts';

/** Moves sorted positions as little as possible until they are `pitch` apart (pooling adjacent violators). */
function spread(wanted: number[], pitch: number, [low, high]: Interval): number[] {
  const pools: number[][] = [];
  const mean = (pool: number[]): number => sum(pool) / pool.length;
  wanted.forEach((position, index) => {
    let pool = [position - index * pitch];
    while (pools.length > 0 && mean(pools.at(-1)!) > mean(pool)) pool = [...pools.pop()!, ...pool];
    pools.push(pool);
  });
  const last = high - (wanted.length - 1) * pitch;
  return pools
    .flatMap((pool) => pool.map(() => Math.max(low, Math.min(last, mean(pool)))))
    .map((at, i) => at + i * pitch);
}

/** A centre for each anchor, on the line `across` that runs along `axis`; `fan` slants leaders away from the middle. */
export function placeBalloons(anchors: Point[], axis: Axis, across: number, limits: Interval, fan: number): Point[] {
  const middle = (limits[0] + limits[1]) / 2;
  // A slanted leader cannot be taken for an edge or an extension line.
  const wanted = anchors.map(([x, y]) => {
    const [along, depth] = pointOn(axis, x, y);
    return along + fan * (depth - across) * (along < middle ? -1 : 1);
  });
  const order = [...anchors.keys()].sort((a, b) => wanted[a]! - wanted[b]!);
  const pitch = Math.min(2 * BALLOON + 6, (limits[1] - limits[0]) / Math.max(1, anchors.length - 1));
  const slots = spread(
    order.map((index) => wanted[index]!),
    pitch,
    limits,
  );
  const centres = anchors.map((_, index) => pointOn(axis, slots[order.indexOf(index)]!, across));

  // Swapping two crossed leaders shortens them, so this ends.
  for (let crossed = true; crossed;) {
    crossed = false;
    for (const a of order) {
      for (const b of order) {
        if (a >= b || !segmentsCross(anchors[a]!, centres[a]!, anchors[b]!, centres[b]!)) continue;
        [centres[a], centres[b], crossed] = [centres[b]!, centres[a]!, true];
      }
    }
  }
  return centres;
}
