/** Splits a part's movement into a translation, which needs no new paths, and a stretch, which does. */
import type { FaceId } from '../../core/solver/mechanism.ts';
import { kindOf, readCoordinate } from '../../core/study/outline.ts';
import { readPoints } from '../../core/study/outline-points.ts';
import type { Coordinate } from '../../core/study/outline.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import type { Point } from './geometry.ts';
import { drawShapes } from './part-outline.ts';
import type { PartOutline, Reader } from './part-outline.ts';
import type { Pose } from './pose.ts';

/** How far one part has slid, and how much it has stretched. */
export interface Movement {
  /** How far the first of the part's coordinates on each axis has moved from rest. */
  slide: Point;
  /** How much further each of the part's coordinates has moved: all zero for a part that has only slid. */
  strain: number[];
}

export interface Outliner {
  /** The part's marks, centre lines and balloon anchor at rest. */
  atRest: PartOutline;
  movement: (pose: Pose) => Movement;
  /** The part under some strain, without its slide. `place` is applied to all but the centre lines. */
  strained: (strain: number[], place: (point: Point) => Point) => PartOutline;
}

/** Reads a part's shapes once, to draw it in any pose. */
export function outliner(mechanism: Mechanism, id: string, rest: Pose): Outliner {
  const part = mechanism.parts[id]!;
  const shapes = (part.outline ?? []).map((shape) => ({ shape, points: readPoints(shape[kindOf(shape)]!) ?? [] }));
  const [balloon] = readPoints(part.balloon ?? '') ?? [];
  const coordinates = new Map<string | number, Coordinate>();
  /** The faces that place the part on each axis; undefined stands for a plain number, which never moves. */
  const anchors = { x: new Set<FaceId | undefined>(), y: new Set<FaceId | undefined>() };
  const valueAt: Reader = (written, on, pose, centre) => {
    if (!coordinates.has(written)) {
      coordinates.set(
        written,
        readCoordinate(written, id, (name) => rest.has(name)),
      );
    }
    const { face, offset } = coordinates.get(written)!;
    if (pose === rest && (face || centre === undefined)) anchors[on].add(face);
    const value = (face ? (pose.get(face) ?? 0) : 0) + offset;
    return face && centre !== undefined ? Math.abs(value - centre) : value;
  };
  const draw = (pose: Pose, place: (point: Point) => Point): PartOutline => ({
    ...drawShapes(part, shapes, valueAt, { pose, rest, place }),
    anchor: balloon && place([valueAt(balloon.x, 'x', pose), valueAt(balloon.y, 'y', pose)]),
  });
  const atRest = draw(rest, (point) => point);

  const leaderOf = (faces: Set<FaceId | undefined>): FaceId | undefined =>
    faces.has(undefined) ? undefined : [...faces][0];
  const leaders = [leaderOf(anchors.x), leaderOf(anchors.y)];
  const followers = [anchors.x, anchors.y].flatMap((faces, axis) =>
    [...faces].flatMap((face) => (face ? [{ face, axis }] : [])),
  );
  return {
    atRest,
    movement(pose) {
      const moved = (face: FaceId | undefined): number => (face ? (pose.get(face) ?? 0) - (rest.get(face) ?? 0) : 0);
      const slide: Point = [moved(leaders[0]), moved(leaders[1])];
      return { slide, strain: followers.map(({ face, axis }) => moved(face) - slide[axis]!) };
    },
    strained: (strain, place) =>
      draw(new Map(followers.map(({ face }, index) => [face, (rest.get(face) ?? 0) + strain[index]!])), place),
  };
}
