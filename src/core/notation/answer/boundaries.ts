/**
 * Decides where a formula ends and the sentence around it begins. A doubtful word is left in the formula, whose parser
 * then refuses it.
 */
import { sum } from '../../solver/exact.ts';
import type { Token } from '../tokenize.ts';
import { isSign, isSpaced } from './answer-tokens.ts';
import type { Scope } from './scope.ts';
import { looksLikeName, roleOf } from './words.ts';

export const RELATIONS = '=≈≥≤><';
export const OPERATORS = '+-*/^√±';

const LIMITS = ['max', 'min'];

/** Whether a token can end a value. */
export const isValue = (token: Token | undefined): boolean => token?.kind === 'number' || isSign(token, ')');

const isPlainWord = (token: Token | undefined): boolean =>
  token?.kind === 'word' && (roleOf(token.text) !== undefined || !looksLikeName(token.text));

/** Whether the word at `index` belongs to a sentence. `run` is the formula that it follows, if any. */
export function isProse(tokens: Token[], index: number, run: Token[]): boolean {
  const [{ text }, previous, next] = [tokens[index]!, run.at(-1), tokens[index + 1]];
  if (isSign(previous, OPERATORS)) return false;
  if (roleOf(text)) return !isSign(next, '*/^');
  if (looksLikeName(text)) return !previous && (next === undefined || isPlainWord(next)) && !/\d|m(?:ax|in)/.test(text);
  const isHyphen = isSign(next, '-') && !isSpaced(next) && isPlainWord(tokens[index + 2]);
  if (isSign(next, OPERATORS.replace('±', '')) && !isHyphen) return false;
  // One word alone after a number may be a unit, and after a formula a mistyped limit.
  const endsFormula =
    previous && previous.kind !== 'unit' && run.some((token) => token.kind === 'number' || token.kind === 'sign');
  return (
    !endsFormula || (text.length > 4 && next?.kind === 'word' && roleOf(next.text) !== 'then' && !/^m[aei]/i.test(text))
  );
}

/** Whether a `-` or a `/` is a hyphen, a dash before a sentence, or the separator in `Ja max = 0,6 / Ja min = 0,2`. */
export function isPunctuation(tokens: Token[], index: number, run: Token[], { expects }: Scope): boolean {
  const [previous, token, next, after] = [-1, 0, 1, 2].map((step) => tokens[index + step]);
  if (!isSign(token, '-/')) return false;
  const [label] = run;
  if (
    label?.kind === 'symbol' &&
    next?.kind === 'symbol' &&
    isSign(after, '=:') &&
    run.some((other) => isSign(other, '='))
  ) {
    const isOtherLimit =
      next.quantity.name === label.quantity.name &&
      [label, next].every(({ quantity }) => LIMITS.includes(quantity.aspect));
    if (isOtherLimit || expects === 'shares' || (expects !== 'formula' && isSign(token, '/') && isSpaced(next)))
      return true;
  }
  const isWord = next?.kind === 'word' || (next?.kind === 'symbol' && next.text.length > 4 && after?.kind === 'word');
  if (!isWord || isSign(token, '/')) return false;
  if (!isSpaced(next)) return previous?.kind === 'word' && run.length === 0;
  return expects !== 'formula' && (roleOf(next.text) !== undefined || after?.kind === 'word');
}

const WIDTHS = ['tolerance', 'sigma', 'inertia', 'range'];

/**
 * What a name does to the formula that it follows with no sign between them: it `starts` another, as the second name
 * of `min 19,9 max 20,1` does, or it `ends` this one, as in `19,9 mini`. Otherwise it is a factor.
 */
export function startsClause(
  tokens: Token[],
  index: number,
  run: Token[],
  scope: Scope,
): 'starts' | 'ends' | undefined {
  const [token, previous, next] = [tokens[index]!, run.at(-1)!, tokens[index + 1]];
  const isLabel = isSign(next, '=≈:');
  if (previous.kind === 'symbol' || previous.kind === 'word') {
    const isAlone = run.length === 1 && token.kind === 'symbol';
    const isHeading = previous.kind === 'symbol' && (previous.bare || previous.quantity.name === scope.asked.name);
    if (isAlone && (isHeading || scope.expects === 'shares' || token.bare)) return 'starts';
    // In `hole min − shaft max = …`, `max` belongs to the word before it.
    const isOfWord = previous.kind === 'word' && token.kind === 'symbol' && token.bare;
    return isLabel && !isOfWord && run.some((other) => isSign(other, RELATIONS)) ? 'starts' : undefined;
  }
  // In `b1 : min 19,9`, the name stands before the colon.
  if (
    run.length === 2 &&
    previous.typed.endsWith(':') &&
    token.kind === 'symbol' &&
    token.bare &&
    (isLabel || next?.kind === 'number')
  )
    return 'starts';
  if (previous.kind !== 'unit' && !(isValue(previous) && isSpaced(token))) return undefined;

  const isNamed = run[0]!.kind === 'symbol' || run[0]!.kind === 'word';
  const hasValue = next?.kind === 'number' || isSign(next, '±');
  if (token.kind !== 'symbol') return isLabel ? 'starts' : undefined;
  if (scope.expects === 'formula') {
    const isLimit = token.quantity.name === scope.asked.name && LIMITS.includes(token.quantity.aspect);
    return isLabel && isNamed && isLimit ? 'starts' : undefined;
  }
  const isFactor =
    previous.kind === 'number' && /^(?:\d|1[012])$/.test(previous.text) && WIDTHS.includes(token.quantity.aspect);
  if (isFactor && scope.expects === 'value') return undefined;
  if (isLabel || ((isNamed || !token.bare) && hasValue) || (scope.expects === 'shares' && isNamed)) return 'starts';
  return isSign(next, OPERATORS) ? undefined : 'ends';
}

/** Whether a sum of numbers gives `result`, so that `51,89 (52 - 0,11)` is a result and its working, not a product. */
function addsUpTo(terms: Token[], result: Token): boolean {
  const isSum = terms.length > 2 && terms.every((token) => token.kind === 'number' || isSign(token, '+-'));
  const values = terms.flatMap((token, at) =>
    token.kind === 'number' ? [isSign(terms[at - 1], '-') ? token.value.neg() : token.value] : [],
  );
  return isSum && result.kind === 'number' && sum(values).abs().equals(result.value);
}

/** Whether the bracket from `from` to `to` holds a remark rather than a part of the formula. */
export function isAside(tokens: Token[], from: number, to: number, run: Token[], { expects }: Scope): boolean {
  const [inner, previous, next] = [tokens.slice(from + 1, to), run.at(-1), tokens[to + 1]];
  if (isSign(previous, OPERATORS + RELATIONS) || (!previous && isSign(next, OPERATORS))) return false;
  if (inner.some((token) => isPlainWord(token) || isSign(token, `${RELATIONS}:⇒`))) return true;
  const [first] = inner;
  // A precision in brackets was removed earlier, and may have left them empty.
  if (!previous || !first) return !first;
  if (inner.length === 1 && (first.kind === 'unit' || (first.kind === 'symbol' && first.bare))) return true;
  if (!isSpaced(tokens[from]) || isSign(next, OPERATORS)) return false;

  // The brackets may restate the result, as in `0,6 mm (600 µm)` or `20 ±0,1 (19,9 ; 20,1)`, or number an equation.
  if (expects === 'formula')
    return previous.kind === 'symbol' && inner.every(({ kind }) => kind === 'number' || kind === 'unit');
  if (!isValue(previous) && previous.kind !== 'unit') return false;
  if (inner.some(({ kind }) => kind === 'symbol'))
    return (
      previous.kind === 'unit' ||
      expects !== 'value' ||
      inner.length === 1 ||
      inner.some((token) => token.kind === 'symbol' && token.bare && LIMITS.includes(token.quantity.aspect))
    );
  if (expects === 'value')
    return previous.kind === 'unit' || isSign(first, '±') || inner.at(-1)!.kind === 'unit' || addsUpTo(inner, previous);
  return run.some((token) => isSign(token, '±/')) && first.kind === 'number';
}
