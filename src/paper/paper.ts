/**
 * What the player shows, as plain JSON in one language. A `Paper` is the public form of a variant: it holds no key,
 * seed or hint. `Feedback` and `WordedStep` are what marking gives back, wherever it ran.
 */
import type { DrawnBlock } from './drawn.ts';
import type { BudgetPart } from './drawn.ts';
import type { DiagramLink } from './drawn.ts';
import type { SizedLink } from './drawn.ts';
import type { DrawnCondition } from './drawn.ts';
import type { DrawnLink } from './drawn.ts';
import type { Status } from '../core/grading/mark.ts';
import type { Language } from '../i18n/language.ts';
import type { Unit } from '../core/notation/decimal.ts';
import type { Aspect } from '../core/notation/symbols.ts';
import type { Axis, FaceId } from '../core/solver/mechanism.ts';
import type { Histogram } from '../core/solver/monte-carlo.ts';
import type { Mechanism } from '../core/study/schema/mechanism.ts';

/** A formula for KaTeX, and as plain text for until KaTeX has loaded. */
export interface Typeset {
  tex: string;
  text: string;
}

export interface PaperRequirement {
  name: string;
  label: string;
  /** The requirement's limits and method, in words. */
  terms: string;
  /** The requirement's limits in words, without the method, for a question that asks which method to use. */
  limits: string;
  condition?: DrawnCondition & { axis: Axis };
  /** The name of each part's link. */
  linkNames: Record<string, string>;
  /** The chain, when the student is not asked for it: on the mechanism, as a loop of vectors, as an equation. */
  links?: DrawnLink[];
  loop?: DiagramLink[];
  equation?: string;
  /** The rows of the data table that may concern it. */
  dimensions: string[];
}

export interface PaperDimension {
  name: string;
  label: string;
  /** The nominal with what follows it on the line, then any deviations to stack beside it. */
  size: string;
  deviations?: [upper: string, lower: string];
  notes: string[];
  /** The notes on the dimension, without the one on its model. */
  facts: string[];
}

/** A table of data, or with `folded` one to look things up in. */
export interface PaperTable {
  caption: string;
  head: string[];
  rows: string[][];
  notes?: string[];
  folded?: boolean;
}

export type PaperInput =
  | { ask: 'trace' }
  | { ask: 'equation'; aspect: Aspect; symbols: string[]; roots: boolean }
  | { ask: 'value'; subject: string; aspect: Aspect; unit: string; bounds: number[] }
  | { ask: 'dimension'; unknown: string; twoSided: boolean }
  | { ask: 'allocation'; free: string[]; aspect: Aspect }
  | { ask: 'choice'; options: { id: string; text: string }[]; several: boolean };

export type PaperQuestion = PaperInput & {
  id: string;
  points: number;
  prompt: string;
  note: string;
  requirement?: string;
  tables: PaperTable[];
  /** The rows of the data table, when they are not those of its requirement. */
  dimensions?: string[];
  blocks?: DrawnBlock[];
  hidesMethod?: boolean;
};

export interface Paper {
  lang: Language;
  unit: Unit;
  title: string;
  statement: string[];
  mechanism?: Mechanism;
  /** Every name that an answer may use, with its colour class; a requirement has none. */
  names: Record<string, string>;
  requirements: PaperRequirement[];
  dimensions: PaperDimension[];
  questions: PaperQuestion[];
}

/** A sentence with what it points at on the drawing. */
export interface Pointing {
  text: string;
  links: string[];
  faces: FaceId[];
}

export interface WordedStep extends Pointing {
  formulas: Typeset[];
}

/** One assembly, with the size that each link has in it. */
export interface DrawnAssembly {
  condition: Omit<DrawnCondition, 'from' | 'to'>;
  links: (DiagramLink & Partial<SizedLink>)[];
}

/** Conforming parts that refute an answer. */
export interface DrawnCounterExample extends DrawnAssembly {
  text: string;
  calculation: Typeset;
}

/** Assemblies built at random with the student's tolerances. */
export interface Production {
  name: string;
  text: string;
  min: number;
  max: number;
  histogram: Histogram;
  failures?: PaperTable;
  worst?: DrawnAssembly;
}

export interface Feedback {
  status: Status;
  score: number;
  diagnoses: (Pointing & { code: string })[];
  counterExample?: DrawnCounterExample;
  budget?: { budget: number; parts: BudgetPart[] };
  production?: Production;
}

export interface WorkedSolution {
  steps: WordedStep[];
  /** The chain to draw beside it. */
  links?: DrawnLink[];
}
