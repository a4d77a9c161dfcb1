/** One variant of a file, with every number read and every chain found. */
import type { Aspect } from '../notation/symbols.ts';
import type { Vocabulary } from '../notation/tokenize.ts';
import type { Batch } from '../solver/batch.ts';
import type { Dimension, Requirement } from '../solver/chain.ts';
import type { Face, Tilt } from '../solver/deviation-domain.ts';
import type { Exact } from '../solver/exact.ts';
import type { Span } from '../solver/mechanism.ts';
import type { ChainStep } from '../solver/minimal-chain.ts';
import type { Mechanism } from './schema/mechanism.ts';
import type { QuestionEntry } from '../questions/schemas.ts';
import type { StudyFile } from './schema/study.ts';
import type { Text } from './schema/text.ts';

/** Where a requirement lies on the mechanism. */
export interface Route extends Span {
  /** The minimal chain, from the origin of the condition to its tip. */
  steps: (ChainStep & { name: string })[];
  /** The name that each part's link has, or would have, in this requirement. */
  linkNames: ReadonlyMap<string, string>;
}

export interface StudyRequirement extends Requirement {
  label?: Text;
  route?: Route;
  /** Where to draw the condition of a chain that is written out. */
  drawn?: Span;
  /** The stack whose parallelism this is. */
  stack?: StudyBlock;
}

export interface StudyBatch extends Batch {
  name: string;
  /** The dimension, or for assemblies the requirement, that was measured. */
  of: string;
  target: Exact;
  maxInertia?: Exact;
  tolerance?: Exact;
  origin:
    | { kind: 'given' }
    | { kind: 'measured'; values: Exact[] }
    | { kind: 'mix' | 'assembled'; parts: { source: StudyBatch; weight: Exact }[] };
}

export interface StudyBlock extends Face {
  name: string;
  /** The block's parallelism tolerance. */
  tolerance?: Exact;
  minTolerance?: Exact;
  /** The measured tilt, in radians. */
  tilt?: Tilt;
  flatness?: Exact;
  /** The blocks of a stack, from the bottom up. */
  parts?: StudyBlock[];
}

interface Subjects {
  requirement: StudyRequirement;
  batch: StudyBatch;
  block: StudyBlock;
}

/** A question is about one kind of subject, and has no other. */
type About<Key extends keyof Subjects> = Pick<Subjects, Key> & { [Other in Exclude<keyof Subjects, Key>]?: undefined };

export type Measured = About<'requirement'> | About<'batch'> | About<'block'>;

interface Asked {
  id: string;
  points: Exact;
  prompt?: Text;
  hints: Text[];
}

type OnRequirement = Asked & About<'requirement'>;

type ChoiceEntry = Extract<QuestionEntry, { ask: 'choice' }>;

export type TraceQuestion = OnRequirement & { ask: 'trace'; route: Route };
export type EquationQuestion = OnRequirement & { ask: 'equation'; aspect: Aspect };
export type ValueQuestion = OnRequirement & { ask: 'value'; aspect: Aspect; within?: Exact };
/** A `value` that is not a length of a chain. */
export type MeasureQuestion = Asked & Measured & { ask: 'measure'; aspect: Aspect; within?: Exact };
export type DimensionQuestion = OnRequirement & { ask: 'dimension'; unknown: string; twoSided: boolean };
export type AllocationQuestion = OnRequirement & { ask: 'allocation'; free: string[]; budget: Exact };
export type ChoiceQuestion = Asked & { ask: 'choice' } & (
    | (About<'requirement'> & {
        about: 'met' | 'fit' | 'parts' | 'dominant' | 'method' | 'normal';
        batchesChecked: boolean;
      })
    | (About<'batch'> & { about: 'accepted' })
    | (About<'block'> & { about: 'inside' })
    | (About<never> & { about?: undefined; options: NonNullable<ChoiceEntry['options']> })
  );

export type Question =
  | TraceQuestion
  | EquationQuestion
  | ValueQuestion
  | MeasureQuestion
  | DimensionQuestion
  | AllocationQuestion
  | ChoiceQuestion;

export interface Study extends Vocabulary {
  file: StudyFile;
  seed: string;
  variables: ReadonlyMap<string, Exact>;
  mechanism?: Mechanism;
  dimensions: ReadonlyMap<string, Dimension>;
  requirements: ReadonlyMap<string, StudyRequirement>;
  batches: ReadonlyMap<string, StudyBatch>;
  blocks: ReadonlyMap<string, StudyBlock>;
  questions: Question[];
}
