/** Convex polygons with exact vertices, anticlockwise. A point and a segment count as polygons. */
import { isNegative, isPositive, isZero, ZERO } from './exact.ts';
import type { Exact } from './exact.ts';

export type Vector = readonly [x: Exact, y: Exact];
export type Polygon = readonly Vector[];

const plus = ([x, y]: Vector, [u, v]: Vector): Vector => [x.add(u), y.add(v)];
const minus = ([x, y]: Vector, [u, v]: Vector): Vector => [x.sub(u), y.sub(v)];
const cross = ([x, y]: Vector, [u, v]: Vector): Exact => x.mul(v).sub(y.mul(u));
const pointsUp = ([x, y]: Vector): boolean => isPositive(y) || (isZero(y) && !isNegative(x));

/** Orders directions by their angle, from 0 up to a full turn. */
const byAngle = (a: Vector, b: Vector): number => Number(pointsUp(b)) - Number(pointsUp(a)) || cross(b, a).compare(0);

const lowest = (polygon: Polygon): Vector =>
  polygon.reduce((best, vertex) => (pointsUp(minus(vertex, best)) ? best : vertex));

const edgesOf = (polygon: Polygon): Vector[] =>
  polygon
    .map((vertex, index) => minus(polygon[(index + 1) % polygon.length]!, vertex))
    .filter((edge) => !edge.every(isZero));

/** Every sum of one point from each polygon. Its edges are theirs, laid end to end in order of direction. */
export function minkowskiSum(polygons: readonly Polygon[]): Polygon {
  const edges = polygons.flatMap(edgesOf).sort(byAngle);
  let at = polygons.map(lowest).reduce(plus, [ZERO, ZERO]);
  const vertices = [at];
  edges.forEach((edge, index) => {
    at = plus(at, edge);
    const next = edges[index + 1];
    if (next && byAngle(edge, next) !== 0) vertices.push(at);
  });
  return vertices;
}
