/**
 * Symbols: a name of the exercise with what is said of it, as in `A3 maxi` or `IT(a3)`. The exercise's names win
 * over every other reading, and case matters only where two names differ by it.
 */
import { normalise } from './normalise.ts';
import { Unreadable } from './reading.ts';

export type Aspect =
  'size' | 'max' | 'min' | 'mean' | 'nominal' | 'tolerance' | 'sigma' | 'inertia' | 'range' | Measurement;

/** What is said of a batch, a face or a capability. It names a value, but has no place in an equation. */
type Measurement = 'offset' | 'cp' | 'cpk' | 'cpi' | 'outside' | 'parallelism' | 'rx' | 'ry';

export interface Quantity {
  name: string;
  aspect: Aspect;
}

/** The aspect that each of a list of spellings stands for. */
export const aspectTable = (table: [Aspect, string][]): Map<string, Aspect> =>
  new Map(table.flatMap(([aspect, spellings]) => spellings.split(' ').map((word) => [word, aspect] as const)));

const SUFFIXES = aspectTable([
  ['max', 'max maxi maximum maximal maximale'],
  ['min', 'min mini minimum minimal minimale'],
  ['mean', 'mean mid moy moyen moyenne'],
  ['nominal', 'nom nominal nominale'],
]);

const PREFIXES = aspectTable([
  ['tolerance', 'it tol t'],
  ['range', 'itr'],
  ['sigma', 'sigma σ'],
  ['inertia', 'inertia inertie i'],
]);

/** A name without its underscores and subscripts: `A_3` and `A₃` are `A3`. */
export const spellingOf = (name: string): string => normalise(name).replaceAll('_', '');

/** Whether text can name a dimension, a requirement or a variable. */
export const isName = (text: string): boolean => /^\p{L}[\p{L}\d_]{0,39}'{0,3}$/u.test(normalise(text));

/** The names that an answer may use. */
export class Names {
  readonly #exact = new Map<string, string>();
  readonly #folded = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    for (const name of new Set(names)) {
      const spelling = spellingOf(name);
      this.#exact.set(spelling, name);
      this.#folded.set(spelling.toLowerCase(), [...(this.#folded.get(spelling.toLowerCase()) ?? []), name]);
    }
  }

  get all(): string[] {
    return [...this.#exact.values()];
  }

  /** What a word says of the name before it, as `maxi` does. */
  suffix(word: string): Aspect | undefined {
    return SUFFIXES.get(word.toLowerCase());
  }

  /** What a word says of the name after it, as `IT` and `max` do. */
  prefix(word: string): Aspect | undefined {
    return PREFIXES.get(word.toLowerCase()) ?? SUFFIXES.get(word.toLowerCase());
  }

  /** The name that a word without underscores spells. */
  find(word: string): string | undefined {
    const found = this.#exact.get(word);
    if (found) return found;
    const candidates = this.#folded.get(word.toLowerCase()) ?? [];
    if (candidates.length > 1) throw new Unreadable('ambiguous-name', { text: word, names: candidates });
    return candidates[0];
  }

  /** The quantity that one word spells, such as `A3`, `A3maxi` or `ITa3`; the longest name wins. */
  quantity(word: string): Quantity | undefined {
    const whole = this.find(word);
    if (whole) return { name: whole, aspect: 'size' };
    for (let cut = 1; cut < Math.min(word.length, 9); cut++) {
      const [before, after] = [this.prefix(word.slice(0, cut)), this.suffix(word.slice(-cut))];
      const stem = after && this.find(word.slice(0, -cut));
      if (stem) return { name: stem, aspect: after };
      const tail = before && this.find(word.slice(cut));
      if (tail) return { name: tail, aspect: before };
    }
    return undefined;
  }
}

export const sameQuantity = (a: Quantity, b: Quantity): boolean => a.name === b.name && a.aspect === b.aspect;

/** Orders names as people do: a2 before a10. */
export const byName: (a: string, b: string) => number = new Intl.Collator('en', { numeric: true }).compare;
