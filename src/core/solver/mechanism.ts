/** What the mathematics needs of a mechanism: parts, their faces, and which faces touch. */

export type Axis = 'horizontal' | 'vertical';

/** A face written `part.face`, such as `3.left`. */
export type FaceId = string;

export interface PartFaces {
  /** Drawing positions, rightwards, of the faces that horizontal chains run between. */
  faces?: Record<string, number>;
  /** Drawing positions, upwards, of the faces that vertical chains run between. */
  levels?: Record<string, number>;
  deformable?: boolean;
}

export interface Assembly {
  parts: Record<string, PartFaces>;
  contacts: [FaceId, FaceId][];
}

export interface Face {
  id: FaceId;
  part: string;
  name: string;
  axis: Axis;
  position: number;
  deformable: boolean;
}

/** An arrow between two faces: of one part for a link, of two parts for a condition. */
export interface Span {
  from: FaceId;
  to: FaceId;
}

/** Every face of the mechanism, by its id. */
export function facesOf(assembly: Assembly): Map<FaceId, Face> {
  const faces = new Map<FaceId, Face>();
  for (const [part, { faces: horizontal, levels: vertical, deformable = false }] of Object.entries(assembly.parts)) {
    for (const axis of ['horizontal', 'vertical'] as const) {
      for (const [name, position] of Object.entries({ horizontal, vertical }[axis] ?? {})) {
        faces.set(`${part}.${name}`, { id: `${part}.${name}`, part, name, axis, position, deformable });
      }
    }
  }
  return faces;
}

/** The part that a face belongs to. */
export const partOf = (face: FaceId): string => face.slice(0, face.indexOf('.'));

/** +1 for an arrow that runs rightwards or upwards, −1 for one that runs back. */
export function directionOf(faces: Map<FaceId, Face>, { from, to }: Span): 1 | -1 {
  return faces.get(to)!.position < faces.get(from)!.position ? -1 : 1;
}

/** Names the plane of each face: faces that touch, directly or through others, get the same name. */
export function contactPlanes(contacts: readonly (readonly [FaceId, FaceId])[]): (face: FaceId) => FaceId {
  const parent = new Map<FaceId, FaceId>();
  const planeOf = (face: FaceId): FaceId => {
    let plane = face;
    while (parent.has(plane)) plane = parent.get(plane)!;
    if (plane !== face) parent.set(face, plane);
    return plane;
  };
  for (const [a, b] of contacts) {
    if (planeOf(a) !== planeOf(b)) parent.set(planeOf(a), planeOf(b));
  }
  return planeOf;
}
