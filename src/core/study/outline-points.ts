/** Reads the points of an outline, such as `left 0, left 10 c1, right-2 10`, without the schema library. */

export const SHAPE_KINDS = ['polygon', 'box', 'hole', 'line', 'thread', 'hex', 'bearing', 'spring'] as const;
export type ShapeKind = (typeof SHAPE_KINDS)[number];

/** A point as written: two coordinates, how its corner is cut, and whether a freehand line leaves it. */
export interface WrittenPoint {
  x: string;
  y: string;
  chamfer: number;
  radius: number;
  freehand: boolean;
}

const POINT = /^(\S+) (\S+)(?: ([cr])(\d+(?:\.\d+)?))?( ~)?$/;

/** The points of a comma-separated list, or nothing when one of them cannot be read. */
export function readPoints(text: string): WrittenPoint[] | undefined {
  const points: WrittenPoint[] = [];
  for (const item of text.split(',')) {
    const [, x, y, cut, size, freehand] = POINT.exec(item.trim().replace(/\s+/g, ' ')) ?? [];
    if (!x || !y) return undefined;
    points.push({ x, y, chamfer: cut === 'c' ? +size! : 0, radius: cut === 'r' ? +size! : 0, freehand: !!freehand });
  }
  return points;
}
