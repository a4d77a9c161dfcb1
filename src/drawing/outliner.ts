/** Follows a part's outline from pose to pose, with as little drawing as it can. */
import type { FaceId } from '../solver/mechanism.ts';
import { kindOf, readCoordinate, readPoints } from '../study/outline.ts';
import type { Coordinate } from '../study/outline.ts';
import type { Mechanism } from '../study/schema/mechanism.ts';
import { mapMarks } from './figure.ts';
import { pointOn } from './geometry.ts';
import type { Point } from './geometry.ts';
import { drawShapes } from './part-outline.ts';
import type { CentreLine, PartOutline, Reader } from './part-outline.ts';
import type { Pose } from './pose.ts';

/** How far a part's coordinates on one axis have moved between two poses, if they all moved alike. */
function commonShift(faces: Set<FaceId | undefined>, from: Pose, to: Pose): number | undefined {
  const [first = 0, ...others] = [...faces].map((face = '') => (to.get(face) ?? 0) - (from.get(face) ?? 0));
  return others.every((shift) => Math.abs(shift - first) < 1e-9) ? first : undefined;
}

function shifted({ marks, behind, centres, anchor }: PartOutline, by: Point): PartOutline {
  const move = (point: Point): Point => [point[0] + by[0], point[1] + by[1]];
  const moveCentre = ({ axis, at, span }: CentreLine): CentreLine => {
    const [along, across] = pointOn(axis, ...by);
    return { axis, at: at + across, span: [span[0] + along, span[1] + along] };
  };
  return {
    marks: mapMarks(marks, move),
    behind: mapMarks(behind, move),
    centres: centres.map(moveCentre),
    anchor: anchor && move(anchor),
  };
}

/**
 * Reads a part's shapes once, and gives its marks, centre lines and balloon anchor in any pose. A part that only slides
 * is not drawn again, and one that is at rest is always the same object, so that what is derived from it can be kept.
 */
export function outliner(mechanism: Mechanism, id: string, rest: Pose): (pose: Pose) => PartOutline {
  const part = mechanism.parts[id]!;
  const shapes = (part.outline ?? []).map((shape) => ({ shape, points: readPoints(shape[kindOf(shape)]!) ?? [] }));
  const [balloon] = readPoints(part.balloon ?? '') ?? [];
  const coordinates = new Map<string | number, Coordinate>();
  /** The faces that place the part on each axis; undefined stands for a plain number, which never moves. */
  const anchors = { x: new Set<FaceId | undefined>(), y: new Set<FaceId | undefined>() };
  const valueAt: Reader = (written, on, pose, centre) => {
    const coordinate = coordinates.get(written) ?? readCoordinate(written, id, (name) => rest.has(name));
    coordinates.set(written, coordinate);
    const { face, offset } = coordinate;
    if (face || centre === undefined) anchors[on].add(face);
    const value = (pose.get(face ?? '') ?? 0) + offset;
    return face && centre !== undefined ? Math.abs(value - centre) : value;
  };
  const draw = (pose: Pose): PartOutline => ({
    ...drawShapes(part, shapes, valueAt, pose, rest),
    anchor: balloon && [valueAt(balloon.x, 'x', pose), valueAt(balloon.y, 'y', pose)],
  });

  const atRest = draw(rest);
  return (pose) => {
    const [x, y] = [commonShift(anchors.x, rest, pose), commonShift(anchors.y, rest, pose)];
    if (x === undefined || y === undefined) return draw(pose);
    return Math.hypot(x, y) < 1e-9 ? atRest : shifted(atRest, [x, y]);
  };
}
