/**
 * Where every face goes when some sizes change. Each rule ties the shifts of two faces; rules are taken in order of
 * priority, as in Kruskal's algorithm, and one that would close a loop gives way.
 */
import { directionOf, facesOf } from '../../core/solver/mechanism.ts';
import type { Assembly, Face, FaceId, Span } from '../../core/solver/mechanism.ts';
import type { Stretch } from './types.ts';

/** The position of every face, in drawing units. */
export type Pose = Map<FaceId, number>;

/** The pairs of faces that follow one another on a part, closest first. */
export function neighbours(faces: Map<FaceId, Face>): (Span & { length: number })[] {
  const last = new Map<string, Face>();
  const pairs: (Span & { length: number })[] = [];
  for (const face of [...faces.values()].sort((a, b) => a.position - b.position)) {
    const previous = last.get(face.axis + face.part);
    if (previous) pairs.push({ from: previous.id, to: face.id, length: face.position - previous.position });
    last.set(face.axis + face.part, face);
  }
  return pairs.sort((a, b) => a.length - b.length);
}

/** What does not change from one pose to the next. */
interface Linkage {
  faces: Map<FaceId, Face>;
  rank: Map<FaceId, number>;
  sizes: ReturnType<typeof neighbours>;
  rigidContacts: Span[];
  /** The remaining ties between faces, in order of priority. */
  weakerTies: Span[];
}

const linkages = new WeakMap<Assembly, Linkage>();

const areParallel = (faces: Map<FaceId, Face>, { from, to }: Span): boolean =>
  faces.has(from) && faces.get(from)!.axis === faces.get(to)?.axis;

/** The faces of an assembly and what ties them, worked out once. */
export function linkageOf(assembly: Assembly): Linkage {
  if (!linkages.has(assembly)) {
    const faces = facesOf(assembly);
    const isRigid = ({ from, to }: Span): boolean => !faces.get(from)!.deformable && !faces.get(to)!.deformable;
    const contacts = assembly.contacts.map(([from, to]) => ({ from, to })).filter((span) => areParallel(faces, span));
    const sizes = neighbours(faces);
    linkages.set(assembly, {
      faces,
      sizes,
      rank: new Map([...faces.keys()].map((id, index) => [id, index])),
      rigidContacts: contacts.filter(isRigid),
      weakerTies: [...sizes.filter(isRigid), ...[...contacts, ...sizes].filter((span) => !isRigid(span))],
    });
  }
  return linkages.get(assembly)!;
}

/** The pose after some stretches: the first face of each axis stays put, and `held` gaps keep their width. */
export function poseOf(assembly: Assembly, stretches: Stretch[] = [], held: Span[] = []): Pose {
  const { faces, rank, rigidContacts, weakerTies } = linkageOf(assembly);
  const parents = new Map<FaceId, { face: FaceId; shift: number }>();
  const rootOf = (face: FaceId): { face: FaceId; shift: number } => {
    let shift = 0;
    for (let up = parents.get(face); up; up = parents.get(face)) {
      face = up.face;
      shift += up.shift;
    }
    return { face, shift };
  };
  const tie = ({ from, to }: Span, by = 0): void => {
    const a = rootOf(from);
    const b = rootOf(to);
    if (a.face === b.face) return;
    if (rank.get(a.face)! < rank.get(b.face)!) parents.set(b.face, { face: a.face, shift: a.shift + by - b.shift });
    else parents.set(a.face, { face: b.face, shift: b.shift - by - a.shift });
  };

  for (const contact of rigidContacts) tie(contact);
  for (const stretch of stretches)
    if (areParallel(faces, stretch)) tie(stretch, stretch.by * directionOf(faces, stretch));
  for (const span of [...held, ...weakerTies]) tie(span);
  const pose: Pose = new Map();
  for (const { id, position } of faces.values()) pose.set(id, position + rootOf(id).shift);
  return pose;
}
