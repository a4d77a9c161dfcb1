/** Plane geometry on plain arrays. */
import type { Axis } from '../../core/solver/mechanism.ts';

export type Point = [x: number, y: number];
export type Interval = [low: number, high: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Two positions closer than this are the same. */
export const EPSILON = 1e-4;

export const ORIGIN: Point = [0, 0];

/** A point moved by a vector. */
export const add = (point: Point, by: Point): Point => [point[0] + by[0], point[1] + by[1]];

/** The value, brought between two bounds. */
export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** The sum of a list. */
export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** From the least to the greatest of some values. */
export const extent = (values: number[]): Interval => [Math.min(...values), Math.max(...values)];

/** The point at `along` on an axis and `across` from it. */
export const pointOn = (axis: Axis, along: number, across: number): Point =>
  axis === 'horizontal' ? [along, across] : [across, along];

/** The smallest box around some points. */
export function boundsOf(points: Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const point of points) {
    box.left = Math.min(box.left, point[0]);
    box.right = Math.max(box.right, point[0]);
    box.top = Math.min(box.top, point[1]);
    box.bottom = Math.max(box.bottom, point[1]);
  }
  return box;
}

/** Whether two boxes share some area, once one is grown by a margin. */
export const boxesMeet = (a: Box, b: Box, margin = 0): boolean =>
  a.left < b.right + margin && b.left < a.right + margin && a.top < b.bottom + margin && b.top < a.bottom + margin;

/** The sides of a closed ring. */
export const edgesOf = <T>(ring: T[]): [T, T][] => ring.map((point, i) => [point, ring[(i + 1) % ring.length]!]);

/** The shoelace area, positive when the ring turns from +x to +y. */
export const areaOf = (ring: Point[]): number => sum(edgesOf(ring).map(([a, b]) => a[0] * b[1] - b[0] * a[1])) / 2;

/** The distance between two points. */
export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** The point a share `t` of the way from `a` to `b`. */
export const between = (a: Point, b: Point, t: number): Point => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];

/** A curve as `steps` straight pieces, for t from 0 to 1. */
export function sample(steps: number, at: (t: number) => Point): Point[] {
  const points: Point[] = [];
  for (let i = 0; i <= steps; i++) points.push(at(i / steps));
  return points;
}

/** Whether two segments cross. */
export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return areaOf([a, b, c]) * areaOf([a, b, d]) < 0 && areaOf([c, d, a]) * areaOf([c, d, b]) < 0;
}

/** What two sets of intervals have in common. */
export function intersect(first: Interval[], second: Interval[]): Interval[] {
  return first
    .flatMap((a) => second.map((b): Interval => [Math.max(a[0], b[0]), Math.min(a[1], b[1])]))
    .filter(([low, high]) => high - low > EPSILON);
}

/** The intervals sorted, with those that touch or overlap merged. */
export function merge(intervals: Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (const [low, high] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + EPSILON) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

/** A tenth of a unit is finer than any screen shows, and keeps the server's text equal to the browser's. */
export const round = (value: number): number => Math.round(value * 10) / 10;

const print = (value: number): string => ` ${round(value)}`;

function printFrom(first: number, line: Point[]): string {
  let data = '';
  for (let i = first; i < line.length; i++) data += print(line[i]![0]) + print(line[i]![1]);
  return data;
}

/** SVG path data for some lines. */
export function pathOf(lines: Point[][], closed = false): string {
  let data = '';
  for (const line of lines) if (line.length > 0) data += `M${printFrom(0, line)}${closed ? 'Z' : ''}`;
  return data;
}

/** SVG path data for some lines, in which a line that starts where the last one ended continues it. */
export function joinedPathOf(lines: Point[][]): string {
  let data = '';
  let pen: Point | undefined;
  for (const line of lines) {
    const start = line[0];
    if (!start) continue;
    data += pen?.[0] === start[0] && pen[1] === start[1] ? printFrom(1, line) : `M${printFrom(0, line)}`;
    pen = line[line.length - 1];
  }
  return data;
}

/** An SVG transform that moves the origin to a point. */
export const moveTo = ([x, y]: Point): string => `translate(${round(x)} ${round(y)})`;
