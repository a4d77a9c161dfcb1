/** Cuts an expression into numbers, units, symbols and signs. */
import type { Exact } from '../solver/exact.ts';
import { DIGITS, readDecimal, unitFactor } from './decimal.ts';
import type { Unit } from './decimal.ts';
import { normalise } from './normalise.ts';
import { Unreadable } from './reading.ts';
import { prefixAspect, suffixAspect } from './symbols.ts';
import type { Names, Quantity } from './symbols.ts';

export type Token = { text: string } & (
  | { kind: 'number'; value: Exact }
  | { kind: 'unit'; factor: Exact }
  | { kind: 'symbol'; quantity: Quantity }
  | { kind: 'sign' }
  | { kind: 'word' }
);

/** What a reader must know of the exercise: no key, only its names and its unit. */
export interface Vocabulary {
  names: Names;
  unit: Unit;
}

const LEXEME = new RegExp(String.raw`(${DIGITS})|(\p{L}[\p{L}\d_']*|")|(\S)`, 'gu');
const EXPONENT = /([eE])([+-]?\d+)(?![\p{L}\d.,])/uy;
const ROOTS = new Set(['sqrt', 'racine', 'rac']);

/** LaTeX and its look-alikes, rewritten as the plain notation. Each pattern needs one of `LATEX_SIGNS`. */
const LATEX: [RegExp, string][] = [
  [/\{,\}/g, ','],
  [/\\(?:left|right|[,;:! ])|\$/g, ' '],
  [/\\(?:text|mathrm|mathit|operatorname)\s*\{([^{}]*)\}/g, ' $1 '],
  [/\\(?:cdot|times)/g, '*'],
  [/\\geq?(?:slant)?\b/g, '≥'],
  [/\\leq?(?:slant)?\b/g, '≤'],
  [/\\d?frac\s*\{((?:[^{}]|\{[^{}]*\})*)\}\s*\{((?:[^{}]|\{[^{}]*\})*)\}/g, '(($1)/($2))'],
  [/\\(?=[a-z])/g, ' '],
  [/_ ?\{\s*([^{}]*)\}/g, '_$1 '],
  [/(?<=[\p{L}\d']) ?[,^.] ?\{? *(m(?:ax|in)i?)\b *\}?/giu, ' $1 '],
  [/_ +/g, '_'],
  [/\*\*/g, '^'],
];

const LATEX_SIGNS = /[\\$_,^.*]/;

/** The tokens of an expression. */
export function tokenize(text: string, vocabulary: Vocabulary): Token[] {
  const typed = normalise(text);
  const rules = LATEX_SIGNS.test(typed) ? LATEX : [];
  const plain = rules.reduce((result, [pattern, by]) => result.replace(pattern, by), typed);
  return resolveWords(lex(plain, vocabulary.names), vocabulary);
}

function lex(text: string, names: Names): Token[] {
  const tokens: Token[] = [];
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(text); match; match = LEXEME.exec(text)) {
    const { 0: whole, 1: digits, 2: word } = match;
    if (digits) {
      EXPONENT.lastIndex = LEXEME.lastIndex;
      const [suffix = '', letter = '', power = '0'] = EXPONENT.exec(text) ?? [];
      // With a link named e or E1, `2e-1` and `2E1` are products.
      const isExponent = suffix !== '' && !names.find(/^\d/.test(power) ? suffix : letter);
      if (isExponent) LEXEME.lastIndex += suffix.length;
      tokens.push({ kind: 'number', text: whole, value: readDecimal(digits, isExponent ? Number(power) : 0) });
    } else if (word) tokens.push({ kind: 'word', text: word.replaceAll('_', '') });
    else tokens.push({ kind: 'sign', text: '[{'.includes(whole) ? '(' : ']}'.includes(whole) ? ')' : whole });
  }
  return tokens;
}

function resolveWords(lexemes: Token[], { names, unit }: Vocabulary): Token[] {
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
    const token = lexemes[index]!;
    if (token.kind !== 'word') {
      tokens.push(token);
      continue;
    }
    const { text } = token;
    const [next = '', length = 0] = wordAt(index + 1) ?? [];
    const [aspect, subject] = [prefixAspect(text), next && names.find(next)];
    // Two names never stand side by side, so `IT a` is a tolerance even where a link is named IT.
    let quantity = aspect && subject ? { name: subject, aspect } : undefined;
    if (quantity) index += length;
    else {
      quantity = names.quantity(text);
      const suffix = quantity?.aspect === 'size' && suffixAspect(next);
      if (quantity && suffix) [quantity, index] = [{ name: quantity.name, aspect: suffix }, index + length];
    }

    const factor = quantity ? undefined : unitFactor(text, unit);
    if (quantity) tokens.push({ kind: 'symbol', text, quantity });
    else if (factor) tokens.push({ kind: 'unit', text, factor });
    else if (ROOTS.has(text.toLowerCase())) tokens.push({ kind: 'sign', text: '√' });
    else if (/^x$/i.test(text) && tokens.at(-1)?.kind === 'number') tokens.push({ kind: 'sign', text: '*' });
    else throw new Unreadable('unknown-name', { text: aspect && next ? next : text, names: names.all.slice(0, 24) });
  }
  return tokens;
}
