/**
 * A mechanism under construction, in millimetres, with its moving parts pushed to the left. The same draws are laid
 * out twice: with gaps wide enough to see for the drawing, and with their true values for the sizes.
 */
import type { CONDITIONS, FACE_NAMES, MACHINES, PART_NAMES } from '../i18n/generator.ts';
import type { Material, Shape } from '../core/study/schema/outline.ts';
import type { Dice } from './dice.ts';

export type PartKind = keyof typeof PART_NAMES;
export type FaceName = keyof typeof FACE_NAMES;
export type ConditionKind = keyof typeof CONDITIONS;

export interface Piece {
  kind: PartKind;
  /** The part's faces. The first two bound the size that is listed when the part is not in the chain. */
  faces: Partial<Record<FaceName, number>>;
  /**
   * The part's shapes, with plain numbers for coordinates. They are turned about the shaft unless a shape has its own
   * axis.
   */
  outline: Shape[];
  balloon: [x: number, y: number];
  material?: Material;
  /** For a bought part, how far under its nominal the catalogue allows it, in micrometres. */
  catalogue?: number;
  /** For a part without faces, those that it moves with. */
  hosts?: Piece[];
}

export type PieceFace = [piece: Piece, face: FaceName];

/** The width of a gap or of a thin part. */
export interface Widths {
  gap(kind: ConditionKind): number;
  thin(millimetres: number): number;
}

/** The widths on the drawing. */
export const DRAWN: Widths = { gap: () => 3, thin: (millimetres) => Math.max(2, millimetres) };

/** Where a face lies along the shaft. */
export const positionOf = ([piece, face]: PieceFace): number => piece.faces[face]!;

export class Layout {
  readonly pieces: Piece[] = [];
  readonly contacts: [PieceFace, PieceFace][] = [];
  /** The gaps that could be asked about, each from its left face to its right one. */
  readonly gaps = new Map<ConditionKind, [PieceFace, PieceFace]>();
  readonly machine: keyof typeof MACHINES;
  readonly dice: Dice;
  readonly widths: Widths;

  constructor(machine: keyof typeof MACHINES, dice: Dice, widths: Widths) {
    this.machine = machine;
    this.dice = dice;
    this.widths = widths;
  }

  add(piece: Piece): Piece {
    this.pieces.push(piece);
    return piece;
  }

  touch(first: PieceFace, second: PieceFace): void {
    this.contacts.push([first, second]);
  }

  /** Slides a part on against a face, and returns its far face. */
  stack(against: PieceFace, build: (left: number) => Piece): PieceFace {
    const piece = this.add(build(positionOf(against)));
    this.touch(against, [piece, 'left']);
    return [piece, 'right'];
  }
}
