/** One part's shapes as marks, in drawing units (y upwards), for a given pose. */
import type { Axis } from '../solver/mechanism.ts';
import { kindOf } from '../study/outline.ts';
import type { WrittenPoint } from '../study/outline.ts';
import type { Mechanism } from '../study/schema/mechanism.ts';
import type { Material, Shape } from '../study/schema/outline.ts';
import { boxCorners, contourOf } from './contour.ts';
import type { Corner } from './contour.ts';
import { mapMarks, pointsOf } from './figure.ts';
import type { Mark } from './figure.ts';
import { between, boundsOf, edgesOf, EPSILON, pointOn } from './geometry.ts';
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
type Layers = Pick<PartOutline, 'marks' | 'behind'>;

const STANDARD = { thread, hex, bearing };
const onAxis = ([, radius]: Point): boolean => Math.abs(radius) < EPSILON;
const toAxis = (point: Point): Point[] => [point, [point[0], 0]];

/** A polygon, box, hole or line. When it is `turned`, its points are (along the axis, radius). */
function plainShape(shape: Shape, corners: Corner[], material: Material, turned: boolean): Layers {
  const isBox = !shape.line && corners.length === 2;
  const { ring, edges, breaks, sharp } = contourOf(
    isBox ? boxCorners(corners[0]!, corners[1]!) : corners,
    !!shape.line,
  );
  const lines: Mark[] = [
    { style: shape.style ?? 'thick', paths: edges.filter((edge) => !turned || !edge.every(onAxis)) },
    { style: 'thin', paths: breaks },
  ];
  if (shape.line) return { marks: lines, behind: [] };
  const fill = shape.hole ? 'void' : material;
  const marks: Mark[] = [{ fill, paths: [ring] }, ...lines];
  if (!turned) return { marks, behind: [] };

  // Each sharp corner sweeps a circle, seen as a line to the axis: in front on a whole shaft, behind in a bore.
  if (fill === 'void' || fill === 'uncut') {
    return { marks: ring.some(onAxis) ? [...marks, { style: 'thick', paths: sharp.map(toAxis) }] : marks, behind: [] };
  }
  /** The circle shows as far as the part's own wall, when there is one between the corner and the axis. */
  const circle = ([u, v]: Point): Point[] => {
    const walls = edgesOf(ring)
      .filter(([a, b]) => (a[0] - u) * (b[0] - u) < -EPSILON)
      .map(([a, b]) => between(a, b, (u - a[0]) / (b[0] - a[0]))[1]);
    return [
      [u, v],
      [u, Math.max(0, ...walls.filter((radius) => radius < v))],
    ];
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

const mirrored = (path: Point[]): Point[] => path.map((point): Point => [point[0], -point[1]]).reverse();
const withMirror = (marks: Mark[]): Mark[] =>
  marks.map((mark) => ({ ...mark, paths: mark.paths.flatMap((path) => [path, mirrored(path)]) }));

/** A part's shapes in one pose. */
export function drawShapes(part: Part, shapes: ReadShape[], valueAt: Reader, pose: Pose, rest: Pose): PartOutline {
  const outline: PartOutline = { marks: [], behind: [], centres: [] };

  for (const { shape, points } of shapes) {
    const kind = kindOf(shape);
    const material = shape.material ?? part.material ?? 'metal';
    const standard = kind === 'thread' || kind === 'hex' || kind === 'bearing' ? STANDARD[kind] : undefined;
    const written = shape.axis ?? part.axis;
    const turning = typeof written === 'object' ? written : standard || shape.spring ? { y: 0 } : undefined;
    if (!turning) {
      const corners = points.map((point): Corner => ({
        ...point,
        at: [valueAt(point.x, 'x', pose), valueAt(point.y, 'y', pose)],
      }));
      outline.marks.push(...plainShape(shape, corners, material, false).marks);
      continue;
    }
    const axis: Axis = 'y' in turning ? 'horizontal' : 'vertical';
    const [along, across] = 'y' in turning ? (['x', 'y'] as const) : (['y', 'x'] as const);
    for (const place of ['y' in turning ? turning.y : turning.x].flat()) {
      const at = valueAt(place, across, pose);
      const corners = points.map((p): Corner => ({
        ...p,
        at: [valueAt(p[along], along, pose), valueAt(p[across], across, pose, at)],
      }));
      const [first, second] = corners.map((corner) => corner.at) as [Point, Point];
      let layers: Layers;
      if (shape.spring) {
        const [start, end] = points.map((point) => valueAt(point[along], along, rest));
        layers = spring(first, second, Math.abs(end! - start!));
      } else {
        const half = standard
          ? { marks: standard(first, second), behind: [] }
          : plainShape(shape, corners, material, true);
        layers = { marks: withMirror(half.marks), behind: withMirror(half.behind) };
      }
      const lay = (point: Point): Point => pointOn(axis, point[0], at + point[1]);
      outline.marks.push(...mapMarks(layers.marks, lay));
      outline.behind.push(...mapMarks(layers.behind, lay));
      const { left, right } = boundsOf(pointsOf(layers.marks));
      outline.centres.push({ axis, at, span: [left, right] });
    }
  }
  return outline;
}
