/** What the library takes and returns, and `--json` prints. All of it is promised, so it imports no type of ours. */

export interface Options {
  /** The language of messages; English by default. */
  lang?: 'fr' | 'en';
  /** The variant of a file that has variables; 0 by default. */
  seed?: string | number;
}

export interface AllocateOptions extends Options {
  /** By default each dimension's `weight`; `equal` ignores the weights; `cost` minimises Σ cost/tolerance. */
  by?: 'weight' | 'equal' | 'cost';
  /** Round down to the micrometre or to an ISO grade. By default twelve digits are kept. */
  round?: 'micrometre' | 'grade';
}

export interface SolvedRequirement {
  /** The coefficient of each link. */
  chain: Record<string, number>;
  nominal: number;
  mean: number;
  min: number;
  max: number;
  tolerance: number;
  sigma?: number;
  inertia?: number;
  /** The distance to the nearer limit: negative when unmet, and null without limits. */
  margin: number | null;
  met: boolean;
  /** This key and the next four belong to the statistical method. */
  contributions?: { links: string[]; share: number }[];
  outside?: number;
  cp?: number;
  cpk?: number;
  advice?: { method: string; reason: string; message: string };
  warnings: { code: string; links: string[]; message: string }[];
}

export interface SolveResult {
  /** The unit of every length. */
  unit: 'mm' | 'in';
  requirements: Record<string, SolvedRequirement>;
}

export interface AllocateResult {
  /** The full width of each allocated dimension. */
  tolerances?: Record<string, number>;
  /** Instead of a width, for a dimension whose requirements are all inertial. */
  inertias?: Record<string, number>;
  /** The requirement that holds each dimension back. */
  limitedBy: Record<string, string>;
  warnings: { code: string; requirement?: string; wasted?: number; links?: string[]; message: string }[];
}

export interface GradedQuestion {
  status: 'correct' | 'partial' | 'wrong' | 'unreadable' | 'blank';
  /** From 0 to 1. */
  score: number;
  diagnoses: { code: string; links: string[]; message: string }[];
}

export interface GradeResult {
  seed: string;
  /** From 0 to 1: the marks weighted by the questions' points. */
  score: number;
  questions: Record<string, GradedQuestion>;
}
