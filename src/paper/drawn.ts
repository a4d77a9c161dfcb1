/** What a paper asks its drawings and charts to show. */
import type { Span } from '../core/solver/mechanism.ts';
import type { Milliradians } from './plain-blocks.ts';

/** A condition, drawn as a double-line arrow. */
export interface DrawnCondition extends Span {
  name: string;
  note?: string;
  state?: 'met' | 'unmet';
}

/** A link, drawn as a single arrow on its own row. */
export interface DrawnLink extends Span {
  name: string;
  condition?: string;
  note?: string;
  faulty?: boolean;
}

export interface DiagramLink {
  name: string;
  length: number;
  /** The link's coefficient, of which only the sign is used: a positive link points right. */
  sign: number;
  /** From 0 to 11; by default the link's rank. */
  colour?: number;
  note?: string;
  faulty?: boolean;
}

/** A link of a chain with its real size now, and its real limits. */
export interface SizedLink extends Span {
  sign: number;
  size: number;
  min: number;
  max: number;
}

export interface BudgetPart {
  name: string;
  /** The link's colour class. */
  colour?: string;
  value: number;
  /** A given tolerance, drawn hatched. */
  fixed?: boolean;
}

/** A block as plain numbers: millimetres, and milliradians for its tilts. */
export interface DrawnBlock {
  /** The side along y. */
  a: number;
  /** The side along x. */
  b: number;
  /** The tilt of the block's upper face, relative to its own underside. */
  tilt: Milliradians;
  /** The rise tz of its upper face. */
  rise?: number;
  flatness?: number;
  /** What rocking on the face below adds to its tilt. */
  seat?: Milliradians;
  label?: string;
  /** A link's colour class. */
  colour?: string;
}
