/**
 * The parallelism of faces that are not flat, for one shape of defect: a twist. This model is ours, not the paper's.
 *
 * A face with the flatness f stands (f/2)·(2x/b)·(2y/a) above its least-squares plane: two opposite corners are f/2
 * high, the other two f/2 low. Parts are rigid and centred on each other, and their undersides are flat. Then:
 *   - the highest and lowest points of a face are corners;
 *   - a part set on a twisted face rocks on the high diagonal until it touches one of the low corners, which adds
 *     ±(f/a, f/b) to its tilt, f, a and b being those of the rectangle that the two parts share.
 */
import type { Vector } from './convex.ts';
import { halfTurn, parallelismOf, riseAt, stackTilt } from './deviation-domain.ts';
import type { Face, Tilt } from './deviation-domain.ts';
import { larger, smaller, ZERO } from './exact.ts';
import type { Exact } from './exact.ts';

/** A measured part: the size of its upper face, the tilt of that face's least-squares plane, and its flatness. */
export interface Block extends Face {
  tilt: Tilt;
  flatness?: Exact;
}

export interface StackParallelism {
  /** The sum of the measured tilts. */
  tilt: Tilt;
  /** The parallelism of the top face if every face were its least-squares plane. */
  withoutForm: Exact;
  /** The tilt that each part's seat adds, from the bottom up, in the worst way that the stack can settle. */
  seats: Tilt[];
  /** The tilt of the top face once the stack has settled in that worst way. */
  seatedTilt: Tilt;
  /** The parallelism of the real top face of the settled stack. */
  withForm: Exact;
}

const LEVEL: Tilt = [ZERO, ZERO];

/** How far the point (x, y) of a real face stands above its nominal plane. */
export function heightAt({ a, b, tilt, flatness = ZERO }: Block, [x, y]: Vector): Exact {
  return riseAt(tilt, [x, y]).add(flatness.mul(2).mul(x).mul(y).div(a.mul(b)));
}

/** The parallelism defect of one real face: from its lowest point to its highest. */
export function realParallelism(block: Block): Exact {
  const heights = [2, -2].flatMap((x) => [2, -2].map((y) => heightAt(block, [block.b.div(x), block.a.div(y)])));
  return heights.reduce(larger).sub(heights.reduce(smaller));
}

/** One of the two opposite tilts that a part takes on the twisted face below it. */
function rockingTilt(below: Block, above: Face): Tilt {
  const twist = (below.flatness ?? ZERO).div(below.a.mul(below.b));
  return [twist.mul(smaller(below.b, above.b)), twist.mul(smaller(below.a, above.a))];
}

/** The parallelism of the top of a stack, listed from the bottom up, with and without its form defects. */
export function stackParallelism(blocks: readonly Block[]): StackParallelism {
  const top = blocks.at(-1);
  if (!top) throw new RangeError('A stack needs at least one part');
  const tilt = stackTilt(blocks.map((block) => block.tilt));
  const rocks = blocks.map((block, index) => (index === 0 ? LEVEL : rockingTilt(blocks[index - 1]!, block)));
  // Each part may rock either way, whatever the others do.
  const ways = rocks.reduce<Tilt[][]>(
    (starts, rock) =>
      starts.flatMap((start) => (rock[0].equals(0) ? [rock] : [rock, halfTurn(rock)]).map((seat) => [...start, seat])),
    [[]],
  );
  const settled = ways.map((seats) => {
    const seatedTilt = stackTilt([tilt, ...seats]);
    return { seats, seatedTilt, withForm: realParallelism({ ...top, tilt: seatedTilt }) };
  });
  const worst = settled.reduce((found, other) => (other.withForm.gt(found.withForm) ? other : found));
  return { tilt, withoutForm: parallelismOf(top, tilt), ...worst };
}
