/** A mechanism with outlines, as a section view. */
import { facesOf } from '../../core/solver/mechanism.ts';
import type { Axis } from '../../core/solver/mechanism.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import { faceLine } from './face-lines.ts';
import { mapMarks, placedMarks, pointsOf, solidRings } from './figure.ts';
import type { Figure, FittedFigure, Mark, PartFigure } from './figure.ts';
import { add, between, boundsOf, boxesMeet, edgesOf, merge, ORIGIN, pointOn } from './geometry.ts';
import { cheapest } from '../../core/solver/floats.ts';
import type { Box, Interval, Point } from './geometry.ts';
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

/** Centre lines that lie on one another are drawn as one. */
function centreLines(centres: CentreLine[], overrun: number): Mark {
  const groups: { axis: Axis; at: number; spans: Interval[] }[] = [];
  for (const { axis, at, span } of centres) {
    let group = groups.find((other) => other.axis === axis && Math.abs(other.at - at) < 0.01);
    if (!group) groups.push((group = { axis, at, spans: [] }));
    group.spans.push([span[0] - overrun, span[1] + overrun]);
  }
  const paths = groups.flatMap(({ axis, at, spans }) =>
    merge(spans).map((span) => span.map((along) => pointOn(axis, along, at))),
  );
  return { style: 'centre', paths };
}

function slidCentre({ axis, at, span }: CentreLine, by: Point): CentreLine {
  const [along, across] = pointOn(axis, by[0], by[1]);
  return { axis, at: at + across, span: [span[0] + along, span[1] + along] };
}

/** A part on the sheet, before it slides. */
interface Drawn {
  figure: PartFigure;
  centres: CentreLine[];
}

/** Movements that differ by less than this are the same. */
const SAME = 1e-9;

function drawnFrom(id: string, { marks, behind, centres, anchor }: PartOutline): Drawn {
  return { figure: { id, marks, behind, shift: ORIGIN, anchor: anchor ?? innerPoint(marks) }, centres };
}

/** Scales the section to fit the room, centred in its width. */
export function fitSection(mechanism: Mechanism, room: Box): FittedFigure {
  const rest = poseOf(mechanism);
  const drawn = Object.keys(mechanism.parts)
    .map((id) => ({ id, ...outliner(mechanism, id, rest) }))
    .map((part) => ({ ...part, box: boundsOf(pointsOf(part.atRest.marks)) }))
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

  const unstrained = drawn.map(({ id, atRest: { marks, behind, centres, anchor } }) =>
    drawnFrom(id, {
      marks: mapMarks(marks, place),
      behind: mapMarks(behind, place),
      centres,
      anchor: anchor && place(anchor),
    }),
  );
  const allFaces = [...facesOf(mechanism).values()].map((face) => ({
    face,
    owner: drawn.findIndex(({ id }) => id === face.part),
  }));

  const draw = (pose: Pose): Figure => {
    const centres: CentreLine[] = [];
    const parts = drawn.map(({ id, movement, strained }, index): PartFigure => {
      const { slide, strain } = movement(pose);
      const isStrained = strain.some((by) => Math.abs(by) > SAME);
      const { figure, centres: own } = isStrained ? drawnFrom(id, strained(strain, place)) : unstrained[index]!;
      const isStill = Math.abs(slide[0]) + Math.abs(slide[1]) < SAME;
      for (const centre of own) centres.push(isStill ? centre : slidCentre(centre, slide));
      if (isStill) return figure;
      const shift: Point = [slide[0] * scale, -slide[1] * scale];
      return { id, marks: figure.marks, behind: figure.behind, shift, anchor: add(figure.anchor, shift) };
    });
    const marks = parts.map(placedMarks);
    const faces: Figure['faces'] = new Map();
    for (const { face, owner } of allFaces) {
      const position = pose.get(face.id)!;
      const at = place([position, position])[face.axis === 'horizontal' ? 0 : 1];
      // The face of a part that has no outline is looked for in all the others.
      faces.set(face.id, faceLine(face, at, marks[owner] ?? marks.flat()));
    }
    return { parts, faces, guides: mapMarks([centreLines(centres, OVERRUN / scale)], place) };
  };
  return { box, draw };
}
