/** From written corners to drawn lines: chamfers, fillets and freehand edges. */
import { between, distance, edgesOf, EPSILON, sample } from './geometry.ts';
import type { Point } from './geometry.ts';

export interface Corner {
  at: Point;
  chamfer?: number;
  radius?: number;
  /** The edge that leaves this corner is a break line. */
  freehand?: boolean;
}

export interface Contour {
  ring: Point[];
  edges: Point[][];
  breaks: Point[][];
  /** The sharp corners, which on a turned part are circular edges. */
  sharp: Point[];
}

/** A quarter circle is the rational Bézier curve whose middle point has the weight √½. */
function fillet(start: Point, corner: Point, end: Point): Point[] {
  return sample(6, (t) => {
    const [a, b, c] = [(1 - t) ** 2, Math.SQRT2 * t * (1 - t), t ** 2];
    const mix = (i: 0 | 1): number => (a * start[i] + b * corner[i] + c * end[i]) / (a + b + c);
    return [mix(0), mix(1)];
  });
}

/** Two sines of unrelated periods pass for a hand-drawn line, and are the same on every render. */
function freehand(a: Point, b: Point): Point[] {
  return sample(18, (t) => {
    const [x, y] = between(a, b, t);
    const sway = (0.05 * Math.sin(7.5 * t + 0.6) + 0.02 * Math.sin(17 * t)) * Math.sin(Math.PI * t) ** 0.5;
    return [x - (b[1] - a[1]) * sway, y + (b[0] - a[0]) * sway];
  });
}

/** The lines through some corners, closed unless `open`. */
export function contourOf(corners: Corner[], open = false): Contour {
  const cut = corners.map(({ at, chamfer, radius }, i): Point[] => {
    const size = chamfer || radius;
    if (!size) return [at];
    const [start, end] = [corners.at(i - 1)!, corners[(i + 1) % corners.length]!].map((other) => {
      const share = other.chamfer || other.radius ? 0.5 : 1;
      return between(at, other.at, Math.min(share, size / (distance(at, other.at) || EPSILON)));
    }) as [Point, Point];
    return chamfer ? [start, end] : fillet(start, at, end);
  });
  const contour: Contour = { ring: [], edges: [], breaks: [], sharp: [] };
  edgesOf(cut).forEach(([here, next], i) => {
    const corner = corners[i]!;
    const side = corner.freehand ? freehand(here.at(-1)!, next[0]!) : [here.at(-1)!, next[0]!];
    contour.ring.push(...here, ...side.slice(1, -1));
    if (here.length > 1) contour.edges.push(here);
    if (!open || i < corners.length - 1) contour[corner.freehand ? 'breaks' : 'edges'].push(side);
    if (!corner.radius && !corner.freehand && !corners.at(i - 1)!.freehand) contour.sharp.push(...here);
  });
  return contour;
}

/** The four corners of a box; each point lends its chamfer or fillet to both corners at its y. */
export const boxCorners = (a: Corner, b: Corner): Corner[] => [
  a,
  { ...a, at: [b.at[0], a.at[1]] },
  b,
  { ...b, at: [a.at[0], b.at[1]] },
];
