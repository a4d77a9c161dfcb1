/** Finds each face in its part's outline, so that authors never say twice where a face is. */
import type { Axis } from '../../core/solver/mechanism.ts';
import { pointsOf, solidRings } from './figure.ts';
import type { FaceLine, Mark } from './figure.ts';
import { areaOf, EPSILON, extent, intersect, merge, pointOn, sum } from './geometry.ts';
import { cheapest } from '../../core/solver/floats.ts';
import type { Interval, Point } from './geometry.ts';

type Found = Pick<FaceLine, 'spans' | 'side' | 'limit'>;
type Edge = { span: Interval; side: 1 | -1 };

/** The edges of a part that lie on a plane: of its matter, else of its holes, else its lines (a thread's end). */
function findFace(marks: Mark[], axis: Axis, at: number): Found {
  const [along, across] = axis === 'horizontal' ? ([0, 1] as const) : ([1, 0] as const);
  const local = (path: Point[]): Point[] => path.map(([x, y]) => pointOn(axis, x, y));
  const onPlane = (paths: Point[][]): Edge[] => {
    const edges: Edge[] = [];
    for (const ring of paths) {
      ring.forEach((a, i) => {
        const b = ring[(i + 1) % ring.length]!;
        const rise = b[across] - a[across];
        if (Math.abs(a[along] - at) + Math.abs(b[along] - at) < EPSILON && Math.abs(rise) > EPSILON)
          edges.push({ span: extent([a[across], b[across]]), side: areaOf(local(ring)) * rise > 0 ? -1 : 1 });
      });
    }
    return edges;
  };
  const spansOf = (edges: Edge[]): Interval[] => merge(edges.map(({ span }) => span));
  const matter = onPlane(solidRings(marks));
  const holes = onPlane(marks.flatMap((mark) => (mark.fill === 'void' ? mark.paths : [])));

  // Where two shapes of the part meet, as a screw's head and shank do, there is no face.
  const exposed = ([1, -1] as const).map((side): Found => {
    let spans = spansOf(matter.filter((edge) => edge.side === side));
    for (const { span } of [...holes, ...matter.filter((edge) => edge.side !== side)]) {
      spans = intersect(spans, [
        [-Infinity, span[0]],
        [span[1], Infinity],
      ]);
    }
    return { spans, side };
  });
  const widest = cheapest(exposed, ({ spans }) => sum(spans.map(([low, high]) => low - high)));
  if (widest.spans.length > 0) return widest;
  if (holes[0]) return { spans: spansOf(holes), side: holes[0].side > 0 ? -1 : 1 };

  const points = local(pointsOf(marks));
  const [low, high] = extent(points.map(([u]) => u));
  const side = at < (low + high) / 2 ? 1 : -1;
  const lines = spansOf(onPlane(marks.flatMap((mark) => (mark.fill && !mark.outlined ? [] : mark.paths))));
  return lines.length > 0 ? { spans: lines, side, limit: true } : { spans: [extent(points.map(([, v]) => v))], side };
}

/** The face on the line `at` of a part with these marks. */
export function faceLine(
  { id, part, axis }: Pick<FaceLine, 'id' | 'part' | 'axis'>,
  at: number,
  marks: Mark[],
): FaceLine {
  return { id, part, axis, at, ...findFace(marks, axis, at) };
}

/** The lines of a face, moved `inset` into its part. */
export const faceSegments = ({ axis, at, spans, side }: FaceLine, inset = 0): Point[][] =>
  spans.map((span) => span.map((across) => pointOn(axis, at + side * inset, across)));
