/** The size of an unknown link: any size, its limits one by one, or "impossible". */
import { normalise } from '../../notation/normalise.ts';
import { readNumber } from '../../notation/read-number.ts';
import { readSize } from '../../notation/read-size.ts';
import { attempt, Unreadable } from '../../notation/reading.ts';
import { suffixAspect } from '../../notation/symbols.ts';
import { tokenize } from '../../notation/tokenize.ts';
import type { Vocabulary } from '../../notation/tokenize.ts';
import { limitOf, SIDES } from '../../solver/chain.ts';
import type { Side } from '../../solver/chain.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Limits } from '../../solver/unknown-link.ts';
import type { DimensionQuestion } from '../../study/study.ts';
import { IMPOSSIBLE, saysImpossible } from '../impossible.ts';

/** `only` is a number given without saying which limit it is. */
export type DimensionAnswer = typeof IMPOSSIBLE | (Limits & { only?: Exact });

const sideNamed = (word: string): Side | undefined => SIDES.find((side) => side === suffixAspect(word.trim()));

/** The limit that a label such as `A3 min`, `mini` or `A3` names. */
function sideOfLabel(label: string, unknown: string, vocabulary: Vocabulary): Side | undefined {
  if (label.trim() === '' || sideNamed(label)) return sideNamed(label);
  const [token, extra] = tokenize(label, vocabulary);
  if (token?.kind !== 'symbol' || extra || token.quantity.name !== unknown)
    throw new Unreadable('other-link', { text: label.trim(), name: unknown });
  return sideNamed(token.quantity.aspect);
}

function readPiece(text: string, unknown: string, vocabulary: Vocabulary): Exclude<DimensionAnswer, string> {
  const { unit } = vocabulary;
  const [, low, name, high] = /^([^≤<]+)[≤<]([^≤<]+)[≤<]([^≤<]+)$/.exec(text) ?? [];
  if (low && name && high && !sideOfLabel(name, unknown, vocabulary))
    return { min: readNumber(low, unit), max: readNumber(high, unit) };

  const [, label = '', relation = '', value = text] = /^([^=:≥≤<>]*)([=:≥≤<>])(.*)$/s.exec(text) ?? [];
  const [, before = '', figure = value, after = ''] =
    /^ ?(m(?:ax|in)\p{L}*)?(.*?)(m(?:ax|in)\p{L}*)?\.? ?$/isu.exec(value) ?? [];
  const byRelation = /[≥>]/.test(relation) ? 'min' : /[≤<]/.test(relation) ? 'max' : undefined;
  const byLabel = sideOfLabel(label, unknown, vocabulary);
  const side = byRelation ?? byLabel ?? sideNamed(before + after);
  if (side) return { [side]: readNumber(figure.split('=').at(-1)!, unit) };

  const size = readSize(value, unit);
  if (size.inertia) throw new Unreadable('not-a-size', { text: value.trim() });
  return size.bare ? { only: size.nominal } : { min: limitOf(size, 'min'), max: limitOf(size, 'max') };
}

/** The limits that the student gives to the unknown link. */
export function readDimension(
  typed: string,
  { unknown, twoSided }: Pick<DimensionQuestion, 'unknown' | 'twoSided'>,
  vocabulary: Vocabulary,
): DimensionAnswer {
  if (saysImpossible(typed)) return IMPOSSIBLE;
  const text = normalise(typed)
    .replace(/^(?:au moins|at least)/i, '≥')
    .replace(/^(?:au plus|at most)/i, '≤');
  const pieces = text
    .split(/;|\n| et | and |, (?=\p{L})|(?<=[ =][\d.,]*\d) (?=(?:\S+ )?m(?:in|ax)\p{L}* ?=? ?\d)/iu)
    .filter((piece) => piece.trim() !== '');
  const readings =
    pieces.length === 2
      ? pieces.map((piece) => attempt(piece, () => readPiece(piece.trim(), unknown, vocabulary)))
      : [];
  const sides = readings.flatMap((reading) => (reading.kind === 'read' && !reading.value.only ? [reading.value] : []));
  const isPair = sides.length === 2 && sides.flatMap(Object.keys).sort().join() === 'max,min';
  const limits: Exclude<DimensionAnswer, string> = isPair
    ? { ...sides[0], ...sides[1] }
    : readPiece(text, unknown, vocabulary);

  if (limits.min && limits.max?.lt(limits.min))
    throw new Unreadable('limits-crossed', { min: limits.min, max: limits.max });
  if (twoSided && !(limits.min && limits.max)) throw new Unreadable('both-limits-needed', { name: unknown });
  return limits;
}
