import type { Locale } from '../../notation/format.ts';
import type { Values } from '../../notation/reading.ts';
import type { Method } from '../method.ts';

/** A sentence in both languages, with `{name}` where a value goes. */
export type Sentence = Record<Locale, string>;

/** All that is said of a method in words. */
export interface Wording<M extends Method> {
  /** In a list of choices, and inside a sentence. */
  title: Sentence;
  name: Sentence;
  /** What a statement says of its parameters, after its name. */
  terms(method: M): [Sentence, Values?][];
  /** What the curves of the resultant's distribution show under it. */
  law: Sentence;
  /** The skill that its questions exercise on the progress page. `models` leaves that to the links' models. */
  skill: 'worst-case' | 'quadratic' | 'inertial' | 'models';
  /** By key: its header in a table, the label of its field if that is longer, and its options. */
  fields: Record<string, { header: Sentence; label?: Sentence; options?: Record<string, Sentence> }>;
  /** By code: its rows in the comparison of methods, its warnings, its steps of a solution and its diagnoses. */
  compared: Record<string, Sentence>;
  warnings: Record<string, Sentence>;
  steps: Record<string, Sentence>;
  findings: Record<string, Sentence>;
}
