/** The names of an exercise, with the other ways in which books and lessons write them. */
import { unitFactor } from '../decimal.ts';
import { fold } from '../normalise.ts';
import { Unreadable } from '../reading.ts';
import { aspectTable, Names, spellingOf } from '../symbols.ts';
import type { Aspect, Quantity } from '../symbols.ts';
import type { Scope } from './scope.ts';
import { roleOf } from './words.ts';

const CONDITION = ['j', 'jeu', 'gap', 'clearance', 'cond', 'cc'];

/** Here case matters: M is the maximum and m the minimum, Δ a tolerance and δ an offset. */
const CASED_SUFFIXES: ReadonlyMap<string, Aspect> = aspectTable([
  ['max', 'M'],
  ['min', 'm'],
]);
const CASED_PREFIXES = aspectTable([
  ['tolerance', 'Δ'],
  ['offset', 'δ'],
  ['mean', 'm µ'],
]);

const SUFFIXES = aspectTable([
  ['max', 'sup maximaux upper'],
  ['min', 'inf minimaux lower'],
  ['mean', 'avg average milieu'],
]);
const PREFIXES = aspectTable([
  ['tolerance', 'tolerance delta'],
  ['sigma', 'sig sd stdev'],
  ['offset', 'offset decentrage'],
  ['parallelism', 'parallelism parallelisme'],
  ['outside', 'outside'],
  ...(['cp', 'cpk', 'cpi', 'rx', 'ry'] as const).map((aspect): [Aspect, string] => [aspect, aspect]),
]);

/** Letters with so many meanings that they are read as a quantity only when the question asks for that quantity. */
const WHEN_ASKED: Partial<Record<Aspect, string[]>> = {
  parallelism: ['d'],
  outside: ['p', 'taux', 'proportion'],
  offset: ['Δ', 'delta', 'd'],
  sigma: ['s'],
};

const plain = (word: string): string => (/[^ -~]/.test(word) ? fold(word) : word.toLowerCase());

/** The exercise's own names win over every other spelling. */
export class AnswerNames extends Names {
  readonly #scope: Scope;
  /** The condition and the links, each with its name less a leading J or Jeu. They are worked out at the first use. */
  #stems?: [stem: string, name: string][];
  #askedSpelling?: string;

  constructor(scope: Scope) {
    const { condition, asked, links } = scope;
    super([condition ?? asked.name, ...links]);
    this.#scope = scope;
  }

  override suffix(word: string): Aspect | undefined {
    return super.suffix(word) ?? SUFFIXES.get(word.toLowerCase()) ?? this.#unlessName(word, CASED_SUFFIXES.get(word));
  }

  override prefix(word: string): Aspect | undefined {
    const { aspect } = this.#scope.asked;
    if (WHEN_ASKED[aspect]?.some((spelling) => spelling === word || spelling === word.toLowerCase())) return aspect;
    // Lower-casing must not turn the sum sign Σ into σ.
    if (word.includes('Σ')) return undefined;
    return super.prefix(word) ?? PREFIXES.get(plain(word)) ?? this.#unlessName(word, CASED_PREFIXES.get(word));
  }

  override find(word: string): string | undefined {
    return this.#scope.names.find(word) ?? (/^\d+$/.test(word) ? this.#numbered(word) : this.#alias(word));
  }

  override quantity(word: string): Quantity | undefined {
    const { names, unit, expects } = this.#scope;
    if (names.find(word)) return super.quantity(word);
    // Ordinary words and units are not symbols: `is` is not the inertia of s, nor `cm` the minimum of c outside a
    // formula.
    const isOrdinary = (word === word.toLowerCase() && roleOf(word)) || this.prefix(word) || this.suffix(word);
    const isUnit = unitFactor(word, unit) && !(expects === 'formula' && word !== 'mm' && names.find(word.slice(0, -1)));
    return (isOrdinary && !this.#alias(word)) || isUnit || /^\d/.test(word) ? undefined : super.quantity(word);
  }

  #unlessName(word: string, aspect: Aspect | undefined): Aspect | undefined {
    return aspect && !this.#scope.names.find(word) ? aspect : undefined;
  }

  #numbered(digits: string): string | undefined {
    const found = this.#scope.links.filter((link) => /\d+$/.exec(spellingOf(link))?.[0] === digits);
    if (found.length > 1) throw new Unreadable('ambiguous-number', { text: digits, names: found });
    return found[0];
  }

  /** `a`, `J` and `Jeu` for the condition Ja; `Ja` for the condition a; `a1` for the link Ja1, and the reverse. */
  #alias(word: string): string | undefined {
    const { condition, asked, links } = this.#scope;
    const lower = word.toLowerCase();
    const stem = (name: string): string => name.toLowerCase().replace(/^j(?:eu)?(?=\D)/, '');
    this.#askedSpelling ??= spellingOf(asked.name).toLowerCase();
    if (lower === this.#askedSpelling) return asked.name;
    if (!condition) return undefined;
    if (CONDITION.includes(lower)) return condition;
    this.#stems ??= [condition, ...links].map((name) => [stem(spellingOf(name)), name]);
    const wanted = stem(word);
    return this.#stems.find(([other]) => other === wanted)?.[1];
  }
}
