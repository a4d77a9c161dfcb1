/** A mechanism with outlines, as a section view. */
import { facesOf } from '../solver/mechanism.ts';
import type { Mechanism } from '../study/schema/mechanism.ts';
import { faceLine } from './face-lines.ts';
import { mapMarks, pointsOf, solidRings } from './figure.ts';
import type { Figure, FittedFigure, Mark, PartFigure } from './figure.ts';
import { between, boundsOf, boxesMeet, cheapest, edgesOf, merge, pointOn } from './geometry.ts';
import type { Box, Point } from './geometry.ts';
import { slice } from './hatching.ts';
import { outliner } from './outliner.ts';
import type { CentreLine, PartOutline } from './part-outline.ts';
import { poseOf } from './pose.ts';
import type { Pose } from './pose.ts';

/** How far a centre line runs past its part, on the sheet. */
const OVERRUN = 7;

/** Whether a mechanism is drawn as a section rather than a face diagram. */
export const hasOutlines = ({ parts }: Mechanism): boolean => Object.values(parts).some((part) => part.outline?.length);

/** A point well inside the upper half of a part, for an author who gave no balloon. */
function innerPoint(marks: Mark[]): Point {
  const holes = marks.flatMap(({ fill, paths }) => (fill === 'void' ? paths.map(boundsOf) : []));
  const spots = slice(solidRings(marks), 90, 3)
    .flatMap(([a, b]) => [0.15, 0.5, 0.85].map((t) => between(a!, b!, t)))
    .filter((spot) => !holes.some((hole) => boxesMeet(hole, boundsOf([spot]), 2)));
  if (spots.length === 0) return pointsOf(marks)[0]!;
  const edges = solidRings(marks).flatMap(edgesOf).map(boundsOf);
  const depth = ([x, y]: Point): number =>
    Math.min(10, ...edges.map(({ left, top, right, bottom }) => Math.max(left - x, x - right, top - y, y - bottom)));
  const { left, right } = boundsOf(spots);
  return cheapest(spots, (spot) => spot[1] + Math.abs(spot[0] - (left + right) / 2) / 4 - 5 * depth(spot));
}

function centreLines(centres: CentreLine[], overrun: number): Mark {
  const keyOf = ({ axis, at }: CentreLine): string => axis + at.toFixed(2);
  const paths = [...new Map(centres.map((centre) => [keyOf(centre), centre]))].flatMap(([key, { axis, at }]) =>
    merge(
      centres.filter((other) => keyOf(other) === key).map(({ span }) => [span[0] - overrun, span[1] + overrun]),
    ).map((span) => span.map((along) => pointOn(axis, along, at))),
  );
  return { style: 'centre', paths };
}

/** Scales the section to fit the room, centred in its width. */
export function fitSection(mechanism: Mechanism, room: Box): FittedFigure {
  const rest = poseOf(mechanism);
  const drawn = Object.keys(mechanism.parts)
    .map((id) => ({ id, outlineAt: outliner(mechanism, id, rest) }))
    .map((part) => ({ ...part, box: boundsOf(pointsOf(part.outlineAt(rest).marks)) }))
    .filter(({ box }) => Number.isFinite(box.left));
  const all = boundsOf(
    drawn.flatMap(({ box }): Point[] => [
      [box.left, box.top],
      [box.right, box.bottom],
    ]),
  );
  const [width, height] = [all.right - all.left || 1, all.bottom - all.top || 1];
  const scale = Math.min((room.right - room.left) / width, (room.bottom - room.top) / height);
  const left = (room.left + room.right - width * scale) / 2;
  const box = { left, top: room.top, right: left + width * scale, bottom: room.top + height * scale };
  const place = (point: Point): Point => [
    left + (point[0] - all.left) * scale,
    box.bottom - (point[1] - all.top) * scale,
  ];

  // Uncut parts go over cut ones and small over large: a screw hides its tapped hole, a nut hides its screw.
  const uncut = (id: string): number => Number(mechanism.parts[id]!.material === 'uncut');
  const area = ({ left, top, right, bottom }: Box): number => (right - left) * (bottom - top);
  drawn.sort((a, b) => uncut(a.id) - uncut(b.id) || area(b.box) - area(a.box));

  const placed = new WeakMap<PartOutline, PartFigure>();
  const allFaces = [...facesOf(mechanism).values()];
  const draw = (pose: Pose): Figure => {
    const centres: CentreLine[] = [];
    const parts = drawn.map(({ id, outlineAt }): PartFigure => {
      const outline = outlineAt(pose);
      centres.push(...outline.centres);
      if (!placed.has(outline)) {
        const marks = mapMarks(outline.marks, place);
        const anchor = outline.anchor ? place(outline.anchor) : innerPoint(marks);
        placed.set(outline, { id, marks, behind: mapMarks(outline.behind, place), anchor });
      }
      return placed.get(outline)!;
    });
    const faces: Figure['faces'] = new Map();
    for (const { id, part, axis } of allFaces) {
      const at = place([pose.get(id)!, pose.get(id)!])[axis === 'horizontal' ? 0 : 1];
      const marks = parts.find((figure) => figure.id === part)?.marks ?? parts.flatMap((figure) => figure.marks);
      faces.set(id, faceLine({ id, part, axis, at }, marks));
    }
    return { parts, faces, guides: mapMarks([centreLines(centres, OVERRUN / scale)], place) };
  };
  return { box, draw };
}
