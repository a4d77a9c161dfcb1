/**
 * The minimal chain: from one terminal face to the other through contacts, with the fewest links and none across
 * a deformable part. A breadth-first search over contact planes, where a part joins any two of its own faces.
 * A shortest path never uses a part twice, since one link of that part would replace the detour.
 */
import { contactPlanes, directionOf, facesOf } from './mechanism.ts';
import type { Assembly, Face, FaceId, Span } from './mechanism.ts';

export interface ChainStep extends Span {
  part: string;
  sign: 1 | -1;
}

export type ChainSearch =
  | { kind: 'found'; steps: ChainStep[] }
  | { kind: 'ambiguous'; chains: [ChainStep[], ChainStep[]] }
  /** `reached`: the parts that the search got to. `deformable`: the parts that alone close the loop. */
  | { kind: 'none'; reached: string[]; deformable: string[] };

/** The minimal chain of a condition, or why there is not exactly one. */
export function minimalChain(assembly: Assembly, condition: Span): ChainSearch {
  const faces = facesOf(assembly);
  const { chains, reached } = search(faces, rigidPlanes(assembly, condition), condition, false);
  const [first, second] = chains;
  if (first) return second ? { kind: 'ambiguous', chains: [first, second] } : { kind: 'found', steps: first };
  const [soft = []] = search(faces, contactPlanes(assembly.contacts), condition, true).chains;
  const deformable = soft.filter(({ from }) => faces.get(from)!.deformable).map(({ part }) => part);
  return { kind: 'none', reached, deformable };
}

/** The contact planes that a chain may cross. A seal that touches two parts does not hold them level. */
export function rigidPlanes(assembly: Assembly, { from, to }: Span): (face: FaceId) => FaceId {
  const faces = facesOf(assembly);
  const holds = (face: FaceId): boolean => !faces.get(face)!.deformable || face === from || face === to;
  return contactPlanes(assembly.contacts.filter((pair) => pair.every(holds)));
}

/** Up to two shortest chains: the second only proves a tie. */
function search(
  faces: Map<FaceId, Face>,
  planeOf: (face: FaceId) => FaceId,
  { from, to }: Span,
  crossDeformable: boolean,
): { chains: ChainStep[][]; reached: string[] } {
  const { axis } = faces.get(from)!;
  const inPlane = new Map<FaceId, Face[]>();
  const ofPart = new Map<string, Face[]>();
  for (const face of faces.values()) {
    if (face.axis !== axis || (face.deformable && !crossDeformable)) continue;
    const [plane, siblings] = [planeOf(face.id), ofPart.get(face.part) ?? []];
    if (siblings.some(({ id }) => planeOf(id) === plane)) continue;
    ofPart.set(face.part, [...siblings, face]);
    inPlane.set(plane, [...(inPlane.get(plane) ?? []), face]);
  }

  const reached = new Set<string>();
  const seen = new Set([planeOf(from)]);
  let frontier = new Map<FaceId, ChainStep[][]>([[planeOf(from), [[]]]]);
  while (frontier.size > 0 && !frontier.has(planeOf(to))) {
    const next = new Map<FaceId, ChainStep[][]>();
    for (const [plane, paths] of frontier) {
      for (const start of inPlane.get(plane) ?? []) {
        reached.add(start.part);
        for (const end of ofPart.get(start.part)!) {
          const target = planeOf(end.id);
          const known = next.get(target) ?? [];
          if (seen.has(target) || known.length > 1) continue;
          const span = { from: start.id, to: end.id };
          const step = { ...span, part: start.part, sign: directionOf(faces, span) };
          next.set(target, [...known, ...paths.map((path) => [...path, step])].slice(0, 2));
        }
      }
    }
    for (const plane of next.keys()) seen.add(plane);
    frontier = next;
  }
  return { chains: frontier.get(planeOf(to)) ?? [], reached: [...reached] };
}
