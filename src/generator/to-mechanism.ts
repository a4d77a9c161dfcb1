/** From a layout to a mechanism of format 1: parts are numbered, the view may be turned round, outlines follow faces. */
import { cheapest } from '../core/solver/floats.ts';
import { FACE_NAMES, MACHINES, PART_NAMES } from '../i18n/generator.ts';
import type { FaceId } from '../core/solver/mechanism.ts';
import { kindOf } from '../core/study/outline.ts';
import { readPoints } from '../core/study/outline-points.ts';
import type { Mechanism } from '../core/study/schema/mechanism.ts';
import type { FaceName, Layout, Piece, PieceFace } from './layout.ts';

/** How a layout is presented. */
export interface View {
  /** The number of each part, by its rank in the layout. */
  numbers: string[];
  mirrored: boolean;
}

const micrometric = (value: number): number => Math.round(value * 1000) / 1000 + 0;

/** What a face is called in this view. */
export const shownName = (face: FaceName, { mirrored }: View): FaceName =>
  mirrored ? (face.replace(/left|right/, (side) => (side === 'left' ? 'right' : 'left')) as FaceName) : face;

/** The id of a face in the mechanism. */
export const faceId = ([piece, face]: PieceFace, layout: Layout, view: View): FaceId =>
  `${view.numbers[layout.pieces.indexOf(piece)]}.${shownName(face, view)}`;

/** The faces of a part, each with its position. */
export const facesOfPiece = ({ faces }: Piece): [FaceName, number][] => Object.entries(faces) as [FaceName, number][];

/** The parts, faces and contacts alone, which is all that finding a chain takes. */
export function toAssembly(layout: Layout, view: View): Mechanism {
  const parts = layout.pieces.map((piece, rank) => {
    const faces = facesOfPiece(piece).map(([face, at]) => [
      shownName(face, view),
      micrometric(view.mirrored ? -at : at),
    ]);
    return [view.numbers[rank], { faces: Object.fromEntries(faces) }];
  });
  return {
    parts: Object.fromEntries(parts),
    contacts: layout.contacts.map(([a, b]) => [faceId(a, layout, view), faceId(b, layout, view)]),
  };
}

/** Writes each x from the nearest face, so that the outline follows when a size moves. */
function tied(points: string, piece: Piece, layout: Layout, view: View): string {
  const anchors = (piece.hosts ?? [piece]).flatMap((host) =>
    facesOfPiece(host).map(([face, at]) => ({ host, face, at })),
  );
  return readPoints(points)!
    .map(({ x, y, chamfer, radius, freehand }) => {
      const { host, face, at } = cheapest(anchors, (anchor) => Math.abs(anchor.at - +x));
      const name = host === piece ? shownName(face, view) : faceId([host, face], layout, view);
      const offset = micrometric(view.mirrored ? at - +x : +x - at);
      const along = offset === 0 ? name : `${name}${offset > 0 ? '+' : ''}${offset}`;
      const corner = [chamfer && `c${chamfer}`, radius && `r${radius}`, freehand && '~'].filter(Boolean);
      return [along, micrometric(+y), ...corner].join(' ');
    })
    .join(', ');
}

/** The whole mechanism, named and outlined. */
export function toMechanism(layout: Layout, view: View): Mechanism {
  const { parts, contacts } = toAssembly(layout, view);
  for (const [rank, piece] of layout.pieces.entries()) {
    const part = parts[view.numbers[rank]!]!;
    const tie = (points: string): string => tied(points, piece, layout, view);
    Object.assign(part, {
      name: PART_NAMES[piece.kind],
      faceNames: Object.fromEntries(Object.keys(part.faces!).map((face) => [face, FACE_NAMES[face as FaceName]])),
      material: piece.material ?? 'metal',
      axis: { y: 0 },
      balloon: tie(piece.balloon.join(' ')),
      outline: piece.outline.map((shape) => ({ ...shape, [kindOf(shape)]: tie(shape[kindOf(shape)]!) })),
    });
  }
  return { title: MACHINES[layout.machine].title, parts, contacts };
}
