/** A mechanism as plain geometry on the sheet (y downwards), whether it is a section or a face diagram. */
import type { Axis, FaceId } from '../solver/mechanism.ts';
import type { Material, Shape } from '../study/schema/outline.ts';
import { EPSILON } from './geometry.ts';
import type { Box, Interval, Point } from './geometry.ts';
import type { Pose } from './pose.ts';

/** Closed rings filled with a material (`void` is bare paper), or open lines in a style. */
export type Mark =
  | { fill: Material | 'void'; paths: Point[][] }
  | { fill?: never; style: NonNullable<Shape['style']>; paths: Point[][] };

export interface PartFigure {
  id: string;
  /** What is seen beyond the cutting plane; it goes under every part. */
  behind: Mark[];
  marks: Mark[];
  /** Where the balloon's leader ends. */
  anchor: Point;
}

/** A face seen edge-on: the line `at` on its axis, over `spans` across it. */
export interface FaceLine {
  id: FaceId;
  part: string;
  axis: Axis;
  at: number;
  spans: Interval[];
  /** The way, on the sheet, from the face into its part. */
  side: 1 | -1;
  /** A limit such as the end of a thread, which bounds no matter. */
  limit?: boolean;
  /** Where its handle goes across the axis, when the figure has kept a place for it. */
  handle?: number;
}

export interface Figure {
  /** In painting order. */
  parts: PartFigure[];
  faces: Map<FaceId, FaceLine>;
  /** Centre lines in a section, contacts in a face diagram. */
  guides: Mark[];
}

/** A figure fitted to the sheet at rest, which can then be drawn in any pose at the same scale. */
export interface FittedFigure {
  box: Box;
  draw: (pose: Pose) => Figure;
}

/** The same marks with every point moved. */
export const mapMarks = (marks: Mark[], move: (point: Point) => Point): Mark[] =>
  marks.map((mark) => ({ ...mark, paths: mark.paths.map((path) => path.map(move)) }));

/** The translation that takes some marks onto others, when there is one. */
export function shiftBetween(from: Mark[], to: Mark[]): Point | undefined {
  if (from === to) return [0, 0];
  let shift: Point | undefined;
  const isShifted = (a: Point, b: Point): boolean => {
    shift ??= [b[0] - a[0], b[1] - a[1]];
    return Math.abs(b[0] - a[0] - shift[0]) + Math.abs(b[1] - a[1] - shift[1]) < EPSILON;
  };
  const lookOf = (mark: Mark): string => (mark.fill ? mark.fill : mark.style);
  const allMatch = <Item>(some: Item[], others: Item[], match: (a: Item, b: Item) => boolean): boolean =>
    some.length === others.length && some.every((item, i) => match(item, others[i]!));
  const isCopy = (a: Mark, b: Mark): boolean =>
    lookOf(a) === lookOf(b) && allMatch(a.paths, b.paths, (one, other) => allMatch(one, other, isShifted));
  return allMatch(from, to, isCopy) ? (shift ?? [0, 0]) : undefined;
}

/** Every point of some marks. */
export const pointsOf = (marks: Mark[]): Point[] => ([] as Point[]).concat(...marks.flatMap((mark) => mark.paths));

/** The rings of the marks that are matter, not holes. */
export const solidRings = (marks: Mark[]): Point[][] =>
  marks.flatMap((mark) => (mark.fill && mark.fill !== 'void' ? mark.paths : []));
