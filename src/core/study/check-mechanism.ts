import { facesOf } from '../solver/mechanism.ts';
import type { Face, FaceId } from '../solver/mechanism.ts';
import { outlineProblems } from './outline.ts';
import type { Mechanism } from './schema/mechanism.ts';
import { StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';

/** The face that a file names, or an error that lists those it could have named. */
export function faceAt(faces: Map<FaceId, Face>, id: string, path: Path): Face {
  const face = faces.get(id);
  if (face) return face;
  const ofPart = [...faces.keys()].filter((other) => other.startsWith(`${id.split('.')[0]}.`));
  throw new StudyError('no-such-face', path, {
    face: id,
    names: ofPart.length > 0 ? ofPart : [...faces.keys()].slice(0, 24),
  });
}

/** Refuses a mechanism whose names cannot be typed in an answer, or whose contacts cannot be. */
export function checkMechanism(mechanism: Mechanism): void {
  for (const [part, { faces = {}, levels = {} }] of Object.entries(mechanism.parts)) {
    const path = ['mechanism', 'parts', part];
    if (!/^[\p{L}\d_]+'*$/u.test(part)) throw new StudyError('bad-part-name', path, { name: part });
    for (const name of [...Object.keys(faces), ...Object.keys(levels)]) {
      if (!/^[\p{L}\d_]+(?:-[\p{L}\d_]+)*$/u.test(name)) throw new StudyError('bad-face-name', path, { name });
      if (Object.hasOwn(faces, name) && Object.hasOwn(levels, name)) throw new StudyError('face-twice', path, { name });
    }
  }
  const faces = facesOf(mechanism);
  for (const { path, reference } of outlineProblems(mechanism)) {
    faceAt(faces, reference, ['mechanism', ...path]);
    throw new StudyError('coordinate-axis', ['mechanism', ...path], { face: reference });
  }
  for (const [index, pair] of mechanism.contacts.entries()) {
    const path = ['mechanism', 'contacts', index];
    const [a, b] = pair.map((id) => faceAt(faces, id, path)) as [Face, Face];
    const values = { first: a.id, second: b.id };
    if (a.part === b.part) throw new StudyError('contact-same-part', path, values);
    if (a.axis !== b.axis) throw new StudyError('different-axes', path, values);
    if (a.position !== b.position)
      throw new StudyError('contact-apart', path, { ...values, here: a.position, there: b.position });
  }
}
