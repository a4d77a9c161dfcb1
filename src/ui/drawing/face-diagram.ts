/** A mechanism without outlines: a bar a part, with a tick at each face and a dashed line for each contact. */
import { facesOf } from '../../core/solver/mechanism.ts';
import type { Axis, Face } from '../../core/solver/mechanism.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import type { FaceLine, Figure, FittedFigure, Mark } from './figure.ts';
import { boxesMeet, extent, ORIGIN, pointOn, sum } from './geometry.ts';
import type { Box, Interval } from './geometry.ts';
import { targetOf } from './handle-layout.ts';
import { TARGET } from './metrics.ts';
import type { Pose } from './pose.ts';

const BAR = 6;
const TICK = 12;
const HEIGHT = 200;

/** The row or column of one part. It has several tracks when its faces are too close for their handles. */
interface Lane {
  part: string;
  faces: { id: string; side: 1 | -1; track: number }[];
  tracks: number;
}

type Scale = (position: number) => number;

function scaleOf(faces: Face[], [start, end]: Interval): Scale {
  const [low, high] = extent(faces.map((face) => face.position));
  return (position) => start + ((position - low) / (high - low || 1)) * (end - start);
}

function lanesOf(faces: Face[], scale: Scale): Lane[] {
  return [...new Set(faces.map((face) => face.part))].map((part) => {
    const own = faces.filter((face) => face.part === part).sort((a, b) => a.position - b.position);
    const [from, to] = extent(own.map((face) => scale(face.position)));
    const tracks: Box[][] = [];
    const placed = own.map(({ id, axis, position }) => {
      // Nothing else is in the lane, so handles point outwards, where even a thin part has room for both.
      const side = scale(position) > (from + to) / 2 ? (1 as const) : (-1 as const);
      const target = targetOf({ axis, at: scale(position), side }, 0);
      let track = tracks.findIndex((boxes) => !boxes.some((box) => boxesMeet(box, target)));
      if (track < 0) track = tracks.push([]) - 1;
      tracks[track]!.push(target);
      return { id, side, track };
    });
    return { part, faces: placed, tracks: tracks.length };
  });
}

function barMarks(axis: Axis, centre: number, positions: number[], deformable = false): Mark[] {
  const [from, to] = extent(positions);
  const bar = [from, to, to, from].map((along, i) => pointOn(axis, along, centre + (i < 2 ? -BAR : BAR)));
  const ticks = positions.map((along) => [-TICK, TICK].map((offset) => pointOn(axis, along, centre + offset)));
  return [
    { fill: deformable ? 'elastomer' : 'metal', paths: [bar] },
    { style: 'thick', paths: [[...bar, bar[0]!], ...ticks] },
  ];
}

/** Lays out the horizontal faces as rows, and the levels as columns above them. */
export function fitFaceDiagram(mechanism: Mechanism, room: Box): FittedFigure {
  const all = [...facesOf(mechanism).values()];
  const [faces, levels] = [
    all.filter(({ axis }) => axis === 'horizontal'),
    all.filter(({ axis }) => axis === 'vertical'),
  ];
  const tracksOf = (lanes: Lane[]): number => sum(lanes.map(({ tracks }) => tracks));

  const floor = room.top + (levels.length > 0 ? HEIGHT + 2 * TARGET : 0);
  const up = scaleOf(levels, [floor - (faces.length > 0 ? TARGET : TICK), room.top + TICK]);
  const columns = lanesOf(levels, up);

  const pitch = Math.min(TARGET * 1.3, (room.right - room.left) / tracksOf(columns));
  const wall = (room.left + room.right - tracksOf(columns) * pitch) / 2;
  const along = scaleOf(faces, [room.left + TICK, room.right - TICK]);
  const rows = lanesOf(faces, along);
  const blocks = [
    { axis: 'horizontal', lanes: rows, scale: along, start: floor, pitch: TARGET },
    { axis: 'vertical', lanes: columns, scale: up, start: wall, pitch },
  ] as const;

  const draw = (pose: Pose): Figure => {
    const parts: Figure['parts'] = [];
    const lines = new Map<string, FaceLine>();
    for (const { axis, lanes, scale, start, pitch } of blocks) {
      lanes.forEach(({ part, faces: own, tracks }, index) => {
        const edge = start + tracksOf(lanes.slice(0, index)) * pitch;
        const centre = edge + (tracks * pitch) / 2;
        const positions = own.map(({ id }) => scale(pose.get(id)!));
        const [from, to] = extent(positions);
        const marks = barMarks(axis, centre, positions, mechanism.parts[part]!.deformable);
        const anchor = pointOn(axis, from + Math.min(8, (to - from) / 2), centre);
        parts.push({ id: part, marks, behind: [], shift: ORIGIN, anchor });
        own.forEach(({ id, side, track }, i) => {
          const handle = edge + (track + 0.5) * pitch;
          lines.set(id, { id, part, axis, at: positions[i]!, spans: [[centre - TICK, centre + TICK]], side, handle });
        });
      });
    }
    const paths = mechanism.contacts.map((pair) =>
      pair.flatMap((id) => lines.get(id) ?? []).map(({ axis, at, spans }) => pointOn(axis, at, spans[0]![0] + TICK)),
    );
    return { parts, faces: lines, guides: [{ style: 'hidden', paths: paths.filter((path) => path.length === 2) }] };
  };
  const [left, right] = faces.length > 0 ? [room.left, room.right] : [wall, wall + tracksOf(columns) * pitch];
  return { box: { left, top: room.top, right, bottom: floor + tracksOf(rows) * TARGET }, draw };
}
