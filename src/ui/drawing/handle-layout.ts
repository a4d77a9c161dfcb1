/**
 * Places the handles by which faces are picked. A handle is a tab on its face's line, over its own part. Where faces
 * are crowded it slides along that line, on a leader if it must leave the face, until its touch target is clear of the
 * others.
 */
import type { FaceId } from '../../core/solver/mechanism.ts';
import type { FaceLine } from './figure.ts';
import { boxesMeet, clamp, sum } from './geometry.ts';
import { cheapest } from '../../core/solver/floats.ts';
import type { Box, Interval } from './geometry.ts';
import { TARGET } from './metrics.ts';

interface Option {
  across: number;
  cost: number;
  box: Box;
}

const STEP = 3;
const FLAG = 9;
const PASSES = 40;

/** The touch target of a face whose handle is at `across`. */
export function targetOf({ axis, at, side }: Pick<FaceLine, 'axis' | 'at' | 'side'>, across: number): Box {
  const start = side > 0 ? at - 4 : at - (TARGET - 4);
  const end = side > 0 ? at + (TARGET - 4) : at + 4;
  return axis === 'horizontal'
    ? { left: start, right: end, top: across - TARGET / 2, bottom: across + TARGET / 2 }
    : { left: across - TARGET / 2, right: across + TARGET / 2, top: start, bottom: end };
}

/** The point of a face, across its axis, that is nearest to `across`. */
export const nearestOn = ({ spans }: FaceLine, across: number): number =>
  cheapest(
    spans.map((span) => clamp(across, ...span)),
    (point) => Math.abs(point - across),
  );

/** The cost of a handle's position: least in the middle of an edge, and growing quickly once it leaves the edge. */
function strain(spans: Interval[], across: number): number {
  let least = Infinity;
  for (const span of spans) {
    const off = Math.abs(across - (span[0] + span[1]) / 2);
    const beyond = Math.max(0, off - Math.max(0, (span[1] - span[0]) / 2 - FLAG));
    least = Math.min(least, off / 20 + beyond + beyond ** 2 / 30);
  }
  return least;
}

/** Where each face's handle goes across its axis, within `limits`. */
export function placeHandles(faces: FaceLine[], [low, high]: Interval): Map<FaceId, number> {
  const options = new Map(
    faces.map((face) => {
      const grid = Array.from({ length: (high - low) / STEP + 1 }, (_, i) => low + i * STEP);
      const all = face.handle !== undefined ? [face.handle] : [...face.spans.map(([a, b]) => (a + b) / 2), ...grid];
      const rated = all.map((across) => ({ across, cost: strain(face.spans, across), box: targetOf(face, across) }));
      return [face, rated.sort((a, b) => a.cost - b.cost)];
    }),
  );
  // Short faces are placed first. Those that get a poor position are placed earlier in the next pass.
  const claims = new Map(faces.map((face) => [face, -sum(face.spans.map(([a, b]) => b - a)) / 10]));
  let best = { cost: Infinity, places: new Map<FaceId, number>() };
  const serve = (queue: FaceLine[]): (Option & { face: FaceLine })[] => {
    const boxes: Box[] = [];
    return queue.map((face) => {
      const rated = options.get(face)!;
      const free = rated.find(({ box }) => !boxes.some((other) => boxesMeet(box, other, -0.01)));
      const choice = free ?? { ...rated[0]!, cost: 1e6 };
      boxes.push(choice.box);
      return { face, ...choice };
    });
  };
  // Passes often repeat an order of faces, so the result of each order is cached.
  const served = new Map<string, ReturnType<typeof serve>>();
  for (let pass = 0; pass < PASSES; pass++) {
    const queue = faces.toSorted((a, b) => claims.get(b)! - claims.get(a)!);
    const order = queue.map(({ id }) => id).join();
    const chosen = served.get(order) ?? serve(queue);
    served.set(order, chosen);
    const cost = sum(chosen.map((choice) => choice.cost));
    if (cost < best.cost) best = { cost, places: new Map(chosen.map(({ face, across }) => [face.id, across])) };
    for (const choice of chosen) claims.set(choice.face, claims.get(choice.face)! + Math.sqrt(choice.cost));
  }
  return best.places;
}
