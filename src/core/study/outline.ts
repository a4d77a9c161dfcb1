/** Ties the coordinates of an outline to the faces of its mechanism. */
import { readPoints } from './outline-points.ts';
import type { ShapeKind } from './outline-points.ts';
import { SHAPE_KINDS } from './outline-points.ts';
import type { Mechanism } from './schema/mechanism.ts';
import type { Shape, TurningAxis } from './schema/outline.ts';

/** Where a coordinate points: at `offset` from a face, or from zero when there is none. */
export interface Coordinate {
  face?: string;
  offset: number;
}

export interface OutlineProblem {
  path: (string | number)[];
  reference: string;
}

/** Reads `12`, `left`, `left+2` or `3.right-0.5` for a part; `exists` settles names that end like an offset. */
export function readCoordinate(written: string | number, part: string, exists: (face: string) => boolean): Coordinate {
  if (Number.isFinite(+written)) return { offset: +written };
  const text = String(written);
  const idOf = (name: string): string => (name.includes('.') ? name : `${part}.${name}`);
  const [, name, offset] = /^(.+)([+-]\d+(?:\.\d+)?)$/.exec(text) ?? [];
  return name && !exists(idOf(text)) ? { face: idOf(name), offset: +offset! } : { face: idOf(text), offset: 0 };
}

/** Which of the kinds a shape is. */
export const kindOf = (shape: Shape): ShapeKind => SHAPE_KINDS.find((kind) => shape[kind] !== undefined)!;

/** The references of outlines, axes, balloons and face names to faces that do not exist on that axis. */
export function outlineProblems({ parts }: Mechanism): OutlineProblem[] {
  const idsOf = (key: 'faces' | 'levels'): Set<string> =>
    new Set(Object.entries(parts).flatMap(([id, part]) => Object.keys(part[key] ?? {}).map((name) => `${id}.${name}`)));
  const known = { x: idsOf('faces'), y: idsOf('levels') };
  const problems: OutlineProblem[] = [];

  for (const [id, part] of Object.entries(parts)) {
    const check = (path: OutlineProblem['path'], on: 'x' | 'y', written: (string | number)[]): void => {
      const faces = written.map((text) => readCoordinate(text, id, (face) => known[on].has(face)).face);
      for (const face of new Set(faces)) {
        if (face && !known[on].has(face)) problems.push({ path: ['parts', id, ...path], reference: face });
      }
    };
    const checkPoints = (path: OutlineProblem['path'], text = ''): void => {
      for (const on of ['x', 'y'] as const) check(path, on, readPoints(text)?.map((point) => point[on]) ?? []);
    };
    const checkAxis = (path: OutlineProblem['path'], axis?: TurningAxis): void => {
      if (typeof axis !== 'object') return;
      if ('x' in axis) check([...path, 'axis', 'x'], 'x', [axis.x].flat());
      else check([...path, 'axis', 'y'], 'y', [axis.y].flat());
    };
    checkAxis([], part.axis);
    checkPoints(['balloon'], part.balloon);
    part.outline?.forEach((shape, index) => {
      checkAxis(['outline', index], shape.axis);
      checkPoints(['outline', index, kindOf(shape)], shape[kindOf(shape)]);
    });
    for (const name of Object.keys(part.faceNames ?? {})) {
      const face = `${id}.${name}`;
      if (!known.x.has(face) && !known.y.has(face)) {
        problems.push({ path: ['parts', id, 'faceNames', name], reference: face });
      }
    }
  }
  return problems;
}
