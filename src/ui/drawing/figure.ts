/** A mechanism as plain geometry on the sheet (y downwards), whether it is a section or a face diagram. */
import type { Axis, FaceId } from '../../core/solver/mechanism.ts';
import type { Material, Shape } from '../../core/study/schema/outline.ts';
import { add, ORIGIN } from './geometry.ts';
import type { Box, Interval, Point } from './geometry.ts';
import type { Pose } from './pose.ts';

/**
 * Closed rings, filled and perhaps `outlined` thickly, or open lines in a style. A fill is a material, `void` for bare
 * paper, or `blackened` for a section too small to hatch.
 */
export type Mark =
  | { fill: Material | 'void' | 'blackened'; outlined?: boolean; paths: Point[][] }
  | { fill?: never; style: NonNullable<Shape['style']>; paths: Point[][] };

export interface PartFigure {
  id: string;
  /** What is seen beyond the cutting plane; it goes under every part. */
  behind: Mark[];
  marks: Mark[];
  /** How far both are to be moved: a part keeps the same marks for as long as it only slides. */
  shift: Point;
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

/** A copy of a mark with other paths. */
export const withPaths = (mark: Mark, paths: Point[][]): Mark =>
  mark.fill ? { fill: mark.fill, outlined: mark.outlined, paths } : { style: mark.style, paths };

/** Copies of some marks, with every point moved. */
export const mapMarks = (marks: Mark[], move: (point: Point) => Point): Mark[] =>
  marks.map((mark) =>
    withPaths(
      mark,
      mark.paths.map((path) => path.map(move)),
    ),
  );

/** A part's marks where they are seen. */
export const placedMarks = ({ marks, shift }: PartFigure): Mark[] =>
  shift === ORIGIN ? marks : mapMarks(marks, (point) => add(point, shift));

/** Every point of some marks. */
export const pointsOf = (marks: Mark[]): Point[] => ([] as Point[]).concat(...marks.flatMap((mark) => mark.paths));

/** The rings of the marks that are matter, not holes. */
export const solidRings = (marks: Mark[]): Point[][] =>
  marks.flatMap((mark) => (mark.fill && mark.fill !== 'void' ? mark.paths : []));
