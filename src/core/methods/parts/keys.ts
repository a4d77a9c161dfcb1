import type { Exact } from '../../solver/exact.ts';
import type { Method, MethodEntry } from '../method.ts';

export type KeyName = keyof MethodEntry;

/** One key of a requirement. The schema, the tables of links and the fields of the forms are all made from it. */
export type Key = {
  name: KeyName;
  /** The headers of the key's column in a table, as `keyword` spells them. */
  headers: string;
  /** The value that another key must have for this key to apply. */
  needs?: [key: KeyName, option: string];
} & (
  | {
      type: 'number';
      usual: number;
      sign: 'positive' | 'not-negative';
      /** Whether the key is a number of standard deviations, which a form then also shows as a risk. */
      isRisk?: boolean;
    }
  // The options, of which the first is the default. Each lists the other words that a table may use for it.
  | { type: 'choice'; options: Record<string, string> }
  | { type: 'count' }
);

/** How a method is written in a file. */
export interface Keys<M extends Method> {
  /** The other words that a table may use for the method. */
  words: string;
  keys: Key[];
  /** The method of a checked entry. `number` reads a number key, or gives its default value. */
  build(entry: MethodEntry, number: (key: KeyName) => Exact): M;
}
