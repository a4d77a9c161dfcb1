/** What lies between two faces: a gap to shade, an overlap to flag, or a contact to mark. */
import type { Span } from '../../core/solver/mechanism.ts';
import type { FaceLine, Figure } from './figure.ts';
import { EPSILON, extent, intersect, pointOn } from './geometry.ts';
import type { Interval, Point } from './geometry.ts';

export interface Gap {
  rings: Point[][];
  /** The faces have gone past one another. */
  overlap: boolean;
}

/** Where two faces look at each other across their axis. */
export const sharedSpans = (a: FaceLine, b: FaceLine): Interval[] => intersect(a.spans, b.spans);

/** The band between the terminal faces of a condition. In a `section`, a face's side tells where the matter is. */
export function gapOf({ from, to }: Span, rest: Figure, posed: Figure, section: boolean): Gap {
  const [a, b] = [posed.faces.get(from)!, posed.faces.get(to)!];
  const width = b.at - a.at;
  const shared = [a, b].find(({ limit }) => limit)?.spans ?? sharedSpans(a, b);
  const facing = section && a.side !== b.side && shared.length > 0;
  const drawnWidth = rest.faces.get(to)!.at - rest.faces.get(from)!.at;
  const crossed = width * drawnWidth < -EPSILON;
  const overlap = crossed || (facing && Math.abs(drawnWidth) < EPSILON && width * a.side > EPSILON);
  const spans =
    shared.length > 0 ? shared : !section ? [extent([...a.spans, ...b.spans].flat())] : overlap ? b.spans : [];
  const rings = spans.map(([low, high]) =>
    [
      [a.at, low],
      [b.at, low],
      [b.at, high],
      [a.at, high],
    ].map(([u, v]) => pointOn(a.axis, u!, v!)),
  );
  return { rings: Math.abs(width) < EPSILON ? [] : rings, overlap };
}

/** The lines along which pairs of faces touch. */
export function contactLines(contacts: [string, string][], { faces }: Figure): Point[][] {
  return contacts.flatMap(([from, to]) => {
    const [a, b] = [faces.get(from), faces.get(to)];
    if (!a || !b) return [];
    const shared = sharedSpans(a, b);
    const spans = shared.length > 0 ? shared : [...a.spans, ...b.spans];
    return spans.map((span) => span.map((across) => pointOn(a.axis, a.at, across)));
  });
}
