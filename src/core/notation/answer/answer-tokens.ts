/** The tokens of a whole answer. Words of a sentence, and names that do not exist, stay words. */
import { exact, ONE, ratio } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { millimetreIn } from '../decimal.ts';
import { fold } from '../normalise.ts';
import { Unreadable } from '../reading.ts';
import type { Aspect } from '../symbols.ts';
import { lex, resolveWords, textOf } from '../tokenize.ts';
import type { Token } from '../tokenize.ts';
import type { AnswerNames } from './answer-names.ts';
import type { Scope } from './scope.ts';
import { plainAnswer } from './spellings.ts';
import { roleOf } from './words.ts';

/** What a number is counted in: the study's length, nothing, a percentage, or milliradians. */
export type Scale = 'length' | 'index' | 'percent' | 'mrad';

/** The units that are not lengths, with what each is worth in its scale. */
const OTHER_UNITS = new Map<string, [Scale | undefined, Exact]>([
  ['%', ['percent', ONE]],
  ['‰', ['percent', ratio(1, 10)]],
  ['ppm', ['percent', ratio(1, 10_000)]],
  ['mrad', ['mrad', ONE]],
  ['rad', ['mrad', ratio(1000)]],
  ['µrad', ['mrad', ratio(1, 1000)]],
  ['°', [undefined, ONE]],
]);

/** The fractions of a millimetre that a French workshop counts in. */
const WORKSHOP_UNITS = new Map([
  ['dixieme', exact(0.1)],
  ['centieme', exact(0.01)],
]);

/** The scale of a unit; undefined for one that no question asks for. */
export const scaleOfUnit = ({ text }: Token): Scale | undefined =>
  (OTHER_UNITS.get(text.toLowerCase()) ?? ['length'])[0];

export const isSign = (token: Token | undefined, signs: string): boolean =>
  token?.kind === 'sign' && signs.includes(token.text);
export const isSpaced = (token: Token | undefined): boolean => token?.typed[0] === ' ';
export const sign = (text: string): Token => ({ kind: 'sign', text, typed: text });
const joined = (a: Token, b: Token): Token => ({ kind: 'word', text: a.text + b.text, typed: a.typed + b.typed });

/** The index of the bracket that pairs with the one at `index`, or −1. */
export function pairOf(tokens: readonly Token[], index: number): number {
  const step = tokens[index]!.text === '(' ? 1 : -1;
  for (let at = index, depth = 0; tokens[at]; at += step) {
    depth += isSign(tokens[at], '(') ? step : isSign(tokens[at], ')') ? -step : 0;
    if (depth === 0) return at;
  }
  return -1;
}

/** Splits a word that holds two tokens, such as `l'IT` or the `x0` of `3x0,2`. */
function parted(text: string, names: AnswerNames): string {
  return text
    .replace(/(?<=[\d)²] ?)x(?=[\d(√σ])|(?<=[\d)])x(?=[a-z])/gi, (x, at: number) => {
      const [before = '', after = ''] = [/\w*$/.exec(text.slice(0, at))?.[0], /^\w*/.exec(text.slice(at))?.[0]];
      return names.quantity(before + after) || names.quantity(after) ? x : '*';
    })
    .replace(/(?<![\w'])(?:[cdjlmnst]|qu|puisqu|lorsqu)'(?=[a-zà-ÿ])(\w*)/gi, (word, rest: string) =>
      names.quantity(word) ? word : ` que ${rest}`,
    )
    .replace(/(?<=[\d)])\.(?=[a-zσ(√])/gi, (dot, at: number) =>
      /^\w*\d|^[σ(√]|^IT/.test(text.slice(at + 1)) ? '*' : dot,
    );
}

/** Joins the tokens that make one symbol: `IT de a1`, `σ 1`, and `σ²Ja`, whose square is moved after the name. */
function gathered(lexemes: Token[], names: AnswerNames, { expects }: Scope): Token[] {
  const tokens = lexemes.filter((token) => !isSign(token, '_'));
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (token.kind !== 'word') continue;
    if (/^var(?:iance)?$/i.test(token.text) && !names.find(token.text))
      tokens.splice(index, 1, { ...token, text: 'σ' }, ...lex('^2', names).map((part) => ({ ...part, typed: '' })));
    const isPrefix = names.prefix(tokens[index]!.text) !== undefined;
    const squareLength = !isPrefix || !isSign(tokens[index + 1], '^') ? 0 : isSign(tokens[index + 2], '(') ? 4 : 2;
    const start = index + 1 + squareLength;
    const [next, after, last] = [tokens[start], tokens[start + 1], tokens[start + 2]];
    const isName = (word?: Token): boolean => word?.kind === 'word' && names.find(word.text) !== undefined;
    const isNumber = next?.kind === 'number' && /^\d+$/.test(next.text) && (expects === 'formula' || squareLength > 0);

    if (isNumber && names.quantity(tokens[index]!.text + next.text)) {
      tokens[index] = joined(tokens[index]!, next);
      tokens.splice(start, 1);
    } else if (isPrefix && /^(?:de|du|of)$/i.test(next?.text ?? '') && isName(after)) {
      tokens.splice(start, 1);
      index--;
    } else if (squareLength > 0) {
      const length = isName(next) ? 1 : isSign(next, '(') && isName(after) && isSign(last, ')') ? 3 : 0;
      tokens.splice(index + 1, 0, ...tokens.splice(start, length));
    }
  }
  return tokens;
}

/**
 * The aspect that a word names on its own. A single letter does so only in a formula: elsewhere it is a word or a unit.
 */
function bareAspect(tokens: Token[], index: number, names: AnswerNames): Aspect | undefined {
  const { text } = tokens[index]!;
  const isWeak = /^(?:[a-zµ]|nom)$/i.test(text) || /^[iI]t$/.test(text);
  if (isSign(tokens[index - 1], ')') && names.suffix(text)) return names.suffix(text);
  if (isWeak && !isSign(tokens[index + 1], '=≈:^')) return undefined;
  return names.suffix(text) && !isWeak ? names.suffix(text) : names.prefix(text);
}

/** A unit or a symbol without a name, for a word that `resolveWords` did not know. */
function resolved(tokens: Token[], index: number, names: AnswerNames, { asked, unit, expects }: Scope): Token {
  const token = tokens[index]!;
  const { text, typed } = token;
  if (token.kind === 'unit') {
    // In `in all` or `in mm`, `in` is the preposition and not the inch.
    const next = tokens[index + 1];
    const goesOn = next?.kind === 'word' && !names.suffix(next.text) && (roleOf(next.text) ?? 'filler') === 'filler';
    return text === 'in' && (goesOn || next?.kind === 'unit') ? { kind: 'word', text, typed } : token;
  }
  if (token.kind !== 'word' && token.kind !== 'sign') return token;
  const workshop = token.kind === 'word' ? WORKSHOP_UNITS.get(fold(text).replace(/s$/, '')) : undefined;
  const metre =
    text === 'm' && expects === 'value' && tokens[index - 1]?.kind === 'number' && !isSign(tokens[index + 1], '=≈:')
      ? ratio(1000)
      : undefined;
  const factor = OTHER_UNITS.get(text.toLowerCase())?.[1] ?? (workshop ?? metre)?.mul(millimetreIn(unit));
  if (factor) return { kind: 'unit', text, typed, factor };
  const aspect = token.kind === 'word' && bareAspect(tokens, index, names);
  return aspect ? { kind: 'symbol', text, typed, quantity: { name: asked.name, aspect }, bare: true } : token;
}

/**
 * Gives the limit of `(a2 + a3) min` or `min(a2 + a3)` to each name in the bracket. A bracket with a minus sign is
 * refused: which limit each of its links takes is the very thing that the student must say.
 */
function distributeLimits(tokens: Token[]): Token[] {
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (token.kind !== 'symbol' || !token.bare || !['max', 'min', 'mean', 'nominal'].includes(token.quantity.aspect))
      continue;
    const bracket = isSign(tokens[index - 1], ')') ? index - 1 : isSign(tokens[index + 1], '(') ? index + 1 : -1;
    const pair = bracket < 0 ? -1 : pairOf(tokens, bracket);
    const [from, to] = [Math.min(bracket, pair), Math.max(bracket, pair)];
    const inner = pair < 0 ? [] : tokens.slice(from + 1, to);
    const symbols = inner.filter((other) => other.kind === 'symbol');
    if (symbols.length === 0 || inner.some((other) => other.kind === 'word' || isSign(other, '=≈≤≥<>'))) continue;
    const { aspect } = token.quantity;
    const isLimit = aspect === 'max' || aspect === 'min';
    if (
      symbols.some(({ quantity }) => quantity.aspect !== 'size') ||
      (isLimit && inner.some((other) => isSign(other, '-')))
    )
      throw new Unreadable('limit-on-bracket', {
        text: textOf(tokens.slice(Math.min(from, index), Math.max(to, index) + 1)),
      });
    for (const symbol of symbols) symbol.quantity = { name: symbol.quantity.name, aspect };
    const dropped = inner.length === 1 ? [index, from, to] : [index];
    tokens = tokens.filter((_, at) => !dropped.includes(at));
    index = from - 1;
  }
  return tokens;
}

/** The tokens of what a student typed. */
export function answerTokens(typed: string, names: AnswerNames, scope: Scope): Token[] {
  const lexemes = gathered(lex(parted(plainAnswer(typed), names), names), names, scope);
  const tokens = resolveWords(lexemes, { names, unit: scope.unit });
  return distributeLimits(tokens.map((_, index) => resolved(tokens, index, names, scope)));
}
