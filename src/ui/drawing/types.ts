/** What callers ask a drawing to show. */
import type { Language } from '../../i18n/language.ts';
import type { DrawnLink } from '../../paper/drawn.ts';
import type { DrawnCondition } from '../../paper/drawn.ts';
import type { Axis, FaceId, Span } from '../../core/solver/mechanism.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';

/** The distance between two faces of one part grows by `by` drawing units. */
export interface Stretch extends Span {
  by: number;
}

/** What to light up; `links` also takes the names of conditions. */
export interface Highlight {
  links?: string[];
  parts?: string[];
  faces?: FaceId[];
}

/** Turns the faces of one axis into targets. */
export interface Picking {
  axis: Axis;
  selected?: FaceId;
  /** The page cannot take a click yet, so no handle is drawn. */
  isWaiting?: boolean;
  onPick: (face: FaceId) => void;
}

export interface MechanismViewProps {
  mechanism: Mechanism;
  lang: Language;
  conditions?: DrawnCondition[];
  links?: DrawnLink[];
  /** Keeps room for that many links, so that the figure does not jump while a chain is traced. */
  reserveRows?: number;
  stretches?: Stretch[];
  highlight?: Highlight;
  showContacts?: boolean;
  picking?: Picking;
  /** The accessible name; by default the mechanism's title. */
  label?: string;
}
