import type { Values } from '../../notation/reading.ts';

export type ProblemCode =
  | 'key-refused'
  | 'mistake-accepted'
  | 'mistake-unreadable'
  | 'size-not-positive'
  | 'tolerance-too-large'
  | 'tolerance-missing'
  | 'drawing-disagrees'
  | 'unknown-far-from-nominal'
  | 'mean-outside-limits'
  | 'variable-unknown';

/** Something that an author should know about a variant, although it is not an error. */
export interface Notice {
  code: 'off-centre';
  question: string;
  values: Values;
}

/** Something wrong with one variant of an exercise. */
export interface Problem {
  code: ProblemCode;
  question?: string;
  values: Values;
}
