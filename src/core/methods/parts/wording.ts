import type { Locale } from '../../notation/format.ts';
import type { Values } from '../../notation/reading.ts';
import type { Method } from '../method.ts';

/** A sentence in both languages, with `{name}` where a value goes. */
export type Sentence = Record<Locale, string>;

/** All that is said of a method in words. */
export interface Wording<M extends Method> {
  /** The method's name in a list of choices, and inside a sentence. */
  title: Sentence;
  name: Sentence;
  /** How the statement of an exercise gives the method's parameters, after its name. */
  terms(method: M): [Sentence, Values?][];
  /** What the curves of the resultant's distribution show under this method. */
  law: Sentence;
  /** The skill that the method's questions exercise on the progress page. `models` leaves that to the links' models. */
  skill: 'worst-case' | 'quadratic' | 'inertial' | 'models';
  /** For each key: its header in a table, the label of its field if that is longer, and its options. */
  fields: Record<string, { header: Sentence; label?: Sentence; options?: Record<string, Sentence> }>;
  /** The sentences, by code, of the method's comparison rows, warnings, solution steps and diagnoses. */
  compared: Record<string, Sentence>;
  warnings: Record<string, Sentence>;
  steps: Record<string, Sentence>;
  findings: Record<string, Sentence>;
}
