/** One part's shapes as marks, for a given pose. Drawing units have y upwards. */
import type { Axis } from '../../core/solver/mechanism.ts';
import { kindOf } from '../../core/study/outline.ts';
import type { WrittenPoint } from '../../core/study/outline-points.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import type { Material, Shape } from '../../core/study/schema/outline.ts';
import { boxCorners, contourOf } from './contour.ts';
import type { Corner } from './contour.ts';
import { mapMarks, pointsOf, withPaths } from './figure.ts';
import type { Mark } from './figure.ts';
import { between, boundsOf, EPSILON, pointOn } from './geometry.ts';
import type { Interval, Point } from './geometry.ts';
import type { Pose } from './pose.ts';
import { bearing, hex, spring, thread } from './standard-parts.ts';

/** The axis of a turned shape: it runs along `axis`, at `at` across it. */
export interface CentreLine {
  axis: Axis;
  at: number;
  span: Interval;
}

export interface PartOutline {
  marks: Mark[];
  behind: Mark[];
  centres: CentreLine[];
  anchor?: Point;
}

type Part = Mechanism['parts'][string];
type ReadShape = { shape: Shape; points: WrittenPoint[] };
/** The value of a written coordinate. With `centre`, a face stands for its distance to that axis. */
export type Reader = (written: string | number, on: 'x' | 'y', pose: Pose, centre?: number) => number;
/** A pose, the pose at rest, and what takes a point from drawing units to where it is wanted. */
type View = { pose: Pose; rest: Pose; place: (point: Point) => Point };
type Layers = Pick<PartOutline, 'marks' | 'behind'>;

const STANDARD = { thread, hex, bearing };
const onAxis = (point: Point): boolean => Math.abs(point[1]) < EPSILON;
const toAxis = (point: Point): Point[] => [point, [point[0], 0]];

/** A polygon, box, hole or line. When it is `turned`, its points are (along the axis, radius). */
function plainShape(shape: Shape, corners: Corner[], material: Material, turned: boolean): Layers {
  const isBox = !shape.line && corners.length === 2;
  const { ring, edges, breaks, sharp } = contourOf(
    isBox ? boxCorners(corners[0]!, corners[1]!) : corners,
    !!shape.line,
  );
  const style = shape.style ?? 'thick';
  const seen = turned ? edges.filter((edge) => !edge.every(onAxis)) : edges;
  const lines: Mark[] = [
    { style, paths: seen },
    { style: 'thin', paths: breaks },
  ];
  if (shape.line) return { marks: lines, behind: [] };
  const fill = shape.hole ? 'void' : material;
  const outlined = style === 'thick' && seen.length === edges.length && breaks.length === 0;
  const marks: Mark[] = outlined ? [{ fill, outlined, paths: [ring] }] : [{ fill, paths: [ring] }, ...lines];
  if (!turned) return { marks, behind: [] };

  // Each sharp corner sweeps a circle, seen as a line to the axis: in front on a whole shaft, behind in a bore.
  if (fill === 'void' || fill === 'uncut') {
    return { marks: ring.some(onAxis) ? [...marks, { style: 'thick', paths: sharp.map(toAxis) }] : marks, behind: [] };
  }
  /** The circle shows as far as the part's own wall, when there is one between the corner and the axis. */
  const circle = (corner: Point): Point[] => {
    const u = corner[0];
    let wall = 0;
    for (let i = 0; i < ring.length; i++) {
      const a = ring[i]!;
      const b = ring[(i + 1) % ring.length]!;
      if ((a[0] - u) * (b[0] - u) >= -EPSILON) continue;
      const radius = between(a, b, (u - a[0]) / (b[0] - a[0]))[1];
      if (radius < corner[1]) wall = Math.max(wall, radius);
    }
    return [corner, [u, wall]];
  };
  const { left, right, top: bore } = boundsOf(ring);
  const wall: Point[] = [
    [left, 0],
    [left, bore],
    [right, bore],
    [right, 0],
  ];

  return {
    marks,
    behind: [
      { fill: 'void', paths: [wall] },
      { style: 'thick', paths: sharp.map(circle) },
    ],
  };
}

/** Half a turned shape, laid on both sides of its axis. */
function bothHalves(marks: Mark[], lay: (along: number, radius: number) => Point): Mark[] {
  const near = (point: Point): Point => lay(point[0], point[1]);
  const far = (point: Point): Point => lay(point[0], -point[1]);
  return marks.map((mark) =>
    withPaths(
      mark,
      mark.paths.map((path) => path.map(near)).concat(mark.paths.map((path) => path.map(far).reverse()).reverse()),
    ),
  );
}

/** From the first to the last point of some marks, along their axis. */
function spanOf(marks: Mark[]): Interval {
  const { left, right } = boundsOf(pointsOf(marks));
  return [left, right];
}

const cornerOf = ({ chamfer, radius, freehand }: WrittenPoint, at: Point): Corner => ({
  at,
  chamfer,
  radius,
  freehand,
});

/** A part's shapes in one pose. */
export function drawShapes(part: Part, shapes: ReadShape[], valueAt: Reader, { pose, rest, place }: View): PartOutline {
  const outline: PartOutline = { marks: [], behind: [], centres: [] };

  for (const { shape, points } of shapes) {
    const kind = kindOf(shape);
    const material = shape.material ?? part.material ?? 'metal';
    const standard = kind === 'thread' || kind === 'hex' || kind === 'bearing' ? STANDARD[kind] : undefined;
    const written = shape.axis ?? part.axis;
    const turning = typeof written === 'object' ? written : standard || shape.spring ? { y: 0 } : undefined;
    if (!turning) {
      const corners = points.map((point) =>
        cornerOf(point, [valueAt(point.x, 'x', pose), valueAt(point.y, 'y', pose)]),
      );
      outline.marks.push(...mapMarks(plainShape(shape, corners, material, false).marks, place));
      continue;
    }
    const axis: Axis = 'y' in turning ? 'horizontal' : 'vertical';
    const [along, across] = 'y' in turning ? (['x', 'y'] as const) : (['y', 'x'] as const);
    for (const centre of ['y' in turning ? turning.y : turning.x].flat()) {
      const at = valueAt(centre, across, pose);
      const corners = points.map((point) =>
        cornerOf(point, [valueAt(point[along], along, pose), valueAt(point[across], across, pose, at)]),
      );
      const [first, second] = corners.map((corner) => corner.at) as [Point, Point];
      const lay = (u: number, v: number): Point => place(pointOn(axis, u, at + v));
      let layers: Layers;
      if (shape.spring) {
        const [start, end] = points.map((point) => valueAt(point[along], along, rest));
        layers = spring(first, second, Math.abs(end! - start!));
      } else if (standard) layers = { marks: standard(first, second), behind: [] };
      else layers = plainShape(shape, corners, material, true);
      for (const layer of ['marks', 'behind'] as const) {
        const marks = layers[layer];
        outline[layer].push(
          ...(shape.spring ? mapMarks(marks, (point) => lay(point[0], point[1])) : bothHalves(marks, lay)),
        );
      }
      outline.centres.push({ axis, at, span: spanOf(layers.marks) });
    }
  }
  return outline;
}
