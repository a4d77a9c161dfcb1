/** Puts the nodes of a small graph on an ellipse, in an order with few crossings. */
import { cheapest } from '../../core/solver/floats.ts';
import { segmentsCross, sum } from './geometry.ts';
import type { Point } from './geometry.ts';

/** Crossings count most, then how far round the ring the edges reach. */
function tangle(order: string[], edges: [string, string][]): number {
  const ends = edges.map((edge) => edge.map((node) => order.indexOf(node)) as [number, number]);
  // Points on a parabola are in convex position, like points on a ring.
  const chords = ends.map(([a, b]): [Point, Point] => [
    [a, a * a],
    [b, b * b],
  ]);
  const crossings = sum(chords.map((one) => chords.filter((other) => segmentsCross(...one, ...other)).length));
  return 10 * crossings + sum(ends.map(([a, b]) => Math.min(Math.abs(a - b), order.length - Math.abs(a - b))));
}

/** Each node's point on the unit circle; moves one node at a time for as long as that helps. */
export function ringLayout(nodes: string[], edges: [string, string][]): Map<string, Point> {
  let order = nodes;
  for (let previous: string[] = []; order !== previous;) {
    previous = order;
    for (const node of nodes.slice(1)) {
      const others = order.filter((other) => other !== node);
      const moves = others.map((_, i) => others.toSpliced(i + 1, 0, node));
      order = cheapest([order, ...moves], (option) => tangle(option, edges));
    }
  }
  const angle = (index: number): number => (2 * Math.PI * index) / order.length;
  return new Map(order.map((node, i) => [node, [-Math.sin(angle(i)), -Math.cos(angle(i))]]));
}
