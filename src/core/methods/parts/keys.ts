import type { Exact } from '../../solver/exact.ts';
import type { Method, MethodEntry } from '../method.ts';

export type KeyName = keyof MethodEntry;

/** One key of a requirement. The schema, the tables of links and the fields of the forms are all made from it. */
export type Key = {
  name: KeyName;
  /** The headers of its column in a table, as `keyword` spells them. */
  headers: string;
  /** The option of another key without which it means nothing. */
  needs?: [key: KeyName, option: string];
} & (
  | {
      type: 'number';
      usual: number;
      sign: 'positive' | 'not-negative';
      /** It counts standard deviations, so a form also shows it as a risk. */
      isRisk?: boolean;
    }
  // The first option is the usual one. Each has the other words that a table may use for it.
  | { type: 'choice'; options: Record<string, string> }
  | { type: 'count' }
);

/** How a method is written in a file. */
export interface Keys<M extends Method> {
  /** The other words that a table may use for the method. */
  words: string;
  keys: Key[];
  /** The method of a checked entry. `number` reads a number key, or gives its usual value. */
  build(entry: MethodEntry, number: (key: KeyName) => Exact): M;
}
