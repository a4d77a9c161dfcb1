/** A tolerance for each free link: `A1 = 0,2 ; IT A2 = 0,1 ; A3 = ±0,05 ; A4 = 20 +0,1/0`, or "impossible". */
import type { Unit } from '../../notation/decimal.ts';
import { normalise } from '../../notation/normalise.ts';
import { readNumber } from '../../notation/read-number.ts';
import { readSize, withPlusMinus } from '../../notation/read-size.ts';
import { attempt, Unreadable } from '../../notation/reading.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { tokenize } from '../../notation/tokenize.ts';
import { toleranceOf } from '../../solver/chain.ts';
import type { Size } from '../../solver/chain.ts';
import type { Exact } from '../../solver/exact.ts';
import type { AllocationQuestion, Study } from '../../study/study.ts';
import { IMPOSSIBLE, saysImpossible } from '../impossible.ts';

/** What was typed for one link. `value` is the full width, or the inertia. */
export type TypedShare = { value: Exact } & (
  | {
      /** A `number` is whatever the question asks for; `IT a1 = …` is a `width` and `I a1 = …` an `inertia`. */
      form: 'number' | 'width' | 'plus-minus' | 'inertia';
    }
  | {
      /** `deviations` such as `0/-0,1` stand around a zero nominal. A whole `size` has limits, or a target and an inertia. */
      form: 'deviations' | 'size';
      size: Size;
    }
);

export type TypedShares = ReadonlyMap<string, TypedShare>;
export type AllocationAnswer = typeof IMPOSSIBLE | TypedShares;

const shareOf = (size: Size): Exact => size.inertia ?? toleranceOf(size);

/** One link's tolerance: a number, deviations alone, or a whole size. */
function readTypedShare(typed: string, unit: Unit): TypedShare {
  const text = withPlusMinus(typed);
  if (text.startsWith('±')) return { form: 'plus-minus', value: readNumber(text.slice(1), unit).mul(2) };
  // `+0,1/-0,05` and `0/-0,1` are deviations, although they would also read as a division.
  const isDeviations = /^\(?(?:[+-][^/]*[/ ] ?[+-]|[+-][^/]*[/ ] ?0(?:[.,]0+)?\)?$|0(?:[.,]0+)? ?[/ ] ?[+-])/.test(
    text,
  );
  // `0 +0,01/0` is a whole size, that of a defect.
  if (isDeviations && !/^0 ?[+-][^/]*\//.test(text)) {
    const size = readSize(`0 ${text}`, unit);
    return { form: 'deviations', value: shareOf(size), size };
  }
  // `20 +0,1` is a size, but `0,4 - 0,1` a calculation: a nominal is far larger than its tolerance.
  const size = attempt(text, () => readSize(text, unit));
  const isSize =
    size.kind === 'read' && !size.value.bare && (/[±/[(;]|\.\./.test(text) || size.value.nominal.abs().gte(1));
  return isSize
    ? { form: 'size', value: shareOf(size.value), size: size.value }
    : { form: 'number', value: readNumber(text, unit) };
}

/** The width, or the inertia, that one field gives. */
export const readShare = (typed: string, unit: Unit): Exact => readTypedShare(typed, unit).value;

/** A number under the label `IT a1` or `I a1` is the quantity that the label names. */
function labelled(share: TypedShare, aspect: Aspect): TypedShare {
  if (share.form !== 'number' || aspect === 'size') return share;
  return { form: aspect === 'inertia' ? 'inertia' : 'width', value: share.value };
}

/** Cuts at semicolons and line breaks outside brackets, and at a comma, a word or a space between a value and the next name. */
const SEPARATOR =
  /[;\n](?![^[(]*[\])])|(?:,| et| and) ?(?=\p{L}[^=:;,]*[=:])|(?<=[=:][^=:\p{L}]*\d(?: ?(?:mm|µm))?) (?!(?:mm|µm|et|and) )(?=(?:IT ?)?\p{L}[\p{L}\d_']* ?[=:])/u;

/** The shares that the student gives. Several links may share one value: `A1 = A2 = 0,2`. */
export function readAllocation(typed: string, { free }: AllocationQuestion, study: Study): AllocationAnswer {
  if (saysImpossible(typed)) return IMPOSSIBLE;
  const shares = new Map<string, TypedShare>();
  for (const entry of normalise(typed)
    .split(SEPARATOR)
    .filter((piece) => piece.trim() !== '')) {
    const labels = entry.split(/[=:≈]/);
    const value = labels.pop()!;
    if (labels.length === 0) throw new Unreadable('not-a-share', { text: entry.trim(), name: free[0]! });
    for (const label of labels) {
      const [token, extra] = tokenize(label, study);
      const isLink =
        token?.kind === 'symbol' && !extra && ['size', 'tolerance', 'inertia'].includes(token.quantity.aspect);
      if (!isLink) throw new Unreadable('not-a-share', { text: entry.trim(), name: free[0]! });
      if (value.trim() === '') continue;
      const { name, aspect } = token.quantity;
      const [share, given] = [labelled(readTypedShare(value, study.unit), aspect), study.dimensions.get(name)?.size];
      if (shares.has(name)) throw new Unreadable('given-twice', { name });
      if (free.includes(name)) shares.set(name, share);
      else if (!given || !shareOf(given).equals(share.value)) throw new Unreadable('not-free', { name, names: free });
    }
  }
  const missing = free.filter((name) => !shares.has(name));
  if (missing.length > 0) throw new Unreadable('links-missing', { names: missing });
  return shares;
}
