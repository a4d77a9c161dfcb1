/** Cuts an expression into numbers, units, symbols and signs. */
import type { Exact } from '../solver/exact.ts';
import { DIGITS, readDecimal, unitFactor } from './decimal.ts';
import type { Unit } from './decimal.ts';
import { withoutLatex } from './latex.ts';
import { normalise } from './normalise.ts';
import { Unreadable } from './reading.ts';
import type { Names, Quantity } from './symbols.ts';

/** `typed` is the token as it stood in the text, with the space before it. Every bracket has a round one as `text`. */
export type Token = { text: string; typed: string } & (
  | { kind: 'number'; value: Exact }
  | { kind: 'unit'; factor: Exact }
  // A `bare` symbol, such as `IT` or `maxi` alone, does not name the dimension or condition that it belongs to.
  | { kind: 'symbol'; quantity: Quantity; bare?: boolean }
  | { kind: 'sign' }
  | { kind: 'word' }
);

/** What a reader must know of the exercise: no key, only its names and its unit. */
export interface Vocabulary {
  names: Names;
  unit: Unit;
}

const LEXEME = new RegExp(String.raw` *(?:(\.{2,3})|(${DIGITS})|(\p{L}[\p{L}\d_']*|"|'')|([^ ]))`, 'gu');
const EXPONENT = /([eE])([+-]?\d+)(?![\p{L}\d]|[.,]\d)/uy;
const ROOTS = new Set(['sqrt', 'racine', 'rac']);

/** Some tokens as they were typed. */
export const textOf = (tokens: readonly Token[]): string =>
  tokens
    .map(({ typed }) => typed)
    .join('')
    .trim();

/** The error for a word that is not a name. After `IT` or `max`, it is the next word that is unknown. */
export function unknownName(tokens: readonly Token[], names: Names): Unreadable | undefined {
  const index = tokens.findIndex(({ kind }) => kind === 'word');
  if (index < 0) return undefined;
  const next =
    names.prefix(tokens[index]!.text) && tokens.slice(index + 1, index + 3).find(({ kind }) => kind === 'word');
  return new Unreadable('unknown-name', { text: (next || tokens[index]!).text, names: names.all.slice(0, 24) });
}

/** The tokens of an expression, in which every word must be a name, a unit or a root. */
export function tokenize(text: string, vocabulary: Vocabulary): Token[] {
  const tokens = resolveWords(lex(withoutLatex(normalise(text)).replaceAll('\n', ' '), vocabulary.names), vocabulary);
  const refusal = unknownName(tokens, vocabulary.names);
  if (refusal) throw refusal;
  return tokens;
}

/** The numbers, words and signs of plain text. */
export function lex(text: string, names: Names): Token[] {
  const tokens: Token[] = [];
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(text); match; match = LEXEME.exec(text)) {
    const { 0: typed, 2: digits, 3: word, 4: sign = '..' } = match;
    if (digits) {
      EXPONENT.lastIndex = LEXEME.lastIndex;
      const [suffix = '', letter = '', power = '0'] = EXPONENT.exec(text) ?? [];
      // With a link named e or E1, `2e-1` and `2E1` are products.
      const exponent = suffix !== '' && !names.find(/^\d/.test(power) ? suffix : letter) ? suffix : '';
      LEXEME.lastIndex += exponent.length;
      const value = readDecimal(digits, exponent ? Number(power) : 0);
      tokens.push({ kind: 'number', text: digits + exponent, typed: typed + exponent, value });
    } else if (word) tokens.push({ kind: 'word', text: word.replaceAll('_', ''), typed });
    else tokens.push({ kind: 'sign', text: '[{'.includes(sign) ? '(' : ']}'.includes(sign) ? ')' : sign, typed });
  }
  return tokens;
}

/** Turns words into symbols, units and signs. A word that is none of these stays a word. */
export function resolveWords(lexemes: Token[], { names, unit }: Vocabulary): Token[] {
  /** The word at `index`, bare or in brackets, and how many lexemes it takes. */
  const wordAt = (index: number): [word: string, length: number] | undefined => {
    const first = lexemes[index];
    if (first?.kind === 'word') return [first.text, 1];
    const second = lexemes[index + 1];
    return first?.text === '(' && second?.kind === 'word' && lexemes[index + 2]?.text === ')'
      ? [second.text, 3]
      : undefined;
  };

  const tokens: Token[] = [];
  for (let index = 0; index < lexemes.length; index++) {
    const [token, first] = [lexemes[index]!, index];
    if (token.kind !== 'word') {
      tokens.push(token);
      continue;
    }
    const { text, typed } = token;
    const [next = '', length = 0] = wordAt(index + 1) ?? [];
    const aspect = names.prefix(text);
    const subject = aspect && next && names.find(next);
    // Two names never stand side by side, so `IT a` is a tolerance even where a link is named IT.
    let quantity = aspect && subject ? { name: subject, aspect } : undefined;
    if (quantity) index += length;
    else {
      quantity = names.quantity(text);
      const suffix = quantity?.aspect === 'size' && next && names.suffix(next);
      if (quantity && suffix) [quantity, index] = [{ name: quantity.name, aspect: suffix }, index + length];
    }

    const factor = quantity ? undefined : unitFactor(text, unit);
    const rest = index > first ? lexemes.slice(first + 1, index + 1).map((lexeme) => lexeme.typed) : [];
    if (quantity) tokens.push({ kind: 'symbol', text, typed: typed + rest.join(''), quantity });
    else if (factor) tokens.push({ kind: 'unit', text, typed, factor });
    else if (ROOTS.has(text.toLowerCase())) tokens.push({ kind: 'sign', text: '√', typed });
    else if (/^x$/i.test(text) && tokens.at(-1)?.kind === 'number') tokens.push({ kind: 'sign', text: '*', typed });
    else tokens.push(token);
  }
  return tokens;
}
