/** What callers ask a drawing to show. */
import type { Language } from '../i18n/language.ts';
import type { Axis, FaceId, Span } from '../solver/mechanism.ts';
import type { Mechanism } from '../study/schema/mechanism.ts';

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
