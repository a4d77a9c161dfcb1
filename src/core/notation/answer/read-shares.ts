/**
 * Reads a tolerance for each link from a whole answer: `A1 = 0,2 ; IT A2 = 0,1 ; A3 ±0,05`, `0,2 chacun`, `0,2 ; 0,1`.
 */
import { sizeBetween, toleranceOf } from '../../solver/chain.ts';
import type { Size } from '../../solver/chain.ts';
import type { Exact } from '../../solver/exact.ts';
import { readSize } from '../read-size.ts';
import { attempt, Unreadable } from '../reading.ts';
import { byName } from '../symbols.ts';
import type { Aspect } from '../symbols.ts';
import { textOf, unknownName } from '../tokenize.ts';
import { isSign } from './answer-tokens.ts';
import { isSizeLike, limitsIn, sizeIn } from './read-limits.ts';
import { resultOf } from './result.ts';
import type { Scope } from './scope.ts';
import { hasStranger, readStatements } from './statements.ts';
import type { Statement } from './statements.ts';
import { endOf, isUnnamed, joinRestatements } from './value-in.ts';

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

type Side = Statement['sides'][number];

/** The width of a size, or its inertia if it has one. */
export const shareOf = (size: Size): Exact => size.inertia ?? toleranceOf(size);

// `+0,1/-0,05` and `0/-0,1` are deviations, although they would also read as a division.
const DEVIATIONS = /^\(?(?:[+-][^/]*[/ ] ?[+-]|[+-][^/]*[/ ] ?0(?:[.,]0+)?\)?(?: ?mm)?$|0(?:[.,]0+)? ?[/ ] ?[+-])/;

/** The share of a side that is more than a number or a calculation. */
function toleranceIn(side: Side, { unit, asked }: Scope): TypedShare | undefined {
  const [text, { tokens }] = [textOf(side.tokens), side];
  if (isSign(tokens[0], '±'))
    return { form: 'plus-minus', value: resultOf([{ ...side, tokens: tokens.slice(1) }], 'length', asked).mul(2) };
  // `0 +0,01/0` is a whole size, that of a defect.
  if (DEVIATIONS.test(text) && !/^0 ?[+-][^/]*\//.test(text)) {
    const size = readSize(`0 ${text}`, unit);
    return { form: 'deviations', value: shareOf(size), size };
  }
  const reading = attempt(text, () => sizeIn(tokens, unit));
  if (reading.kind !== 'read' || reading.value.bare) return undefined;
  const size = reading.value;
  // `0,2 (±0,1)` says one width twice.
  if (size.nominal.equals(shareOf(size)) && text.includes('(')) return { form: 'plus-minus', value: size.nominal };
  // `20 +0,1` is a size, but `0,4 - 0,1` a calculation: a nominal is far larger than its tolerance.
  return /[±/[(;]|\.\./.test(text) || size.nominal.abs().gte(1)
    ? { form: 'size', value: shareOf(size), size }
    : undefined;
}

/** The share that a statement ends in, under a label with this aspect. */
function shareIn(statement: Statement, aspect: Aspect, scope: Scope): TypedShare {
  const sides = statement.sides.filter(isSizeLike);
  const tolerances = sides.map((side) => toleranceIn(side, scope));
  const last = tolerances.at(-1);
  // `40,1 - 39,9 = 0,2` is a calculation, although its first side alone would be a size.
  const isPlain = (side: Side, at: number): boolean =>
    !tolerances[at] || (!last && !/±|\/ ?[+-]|\/ ?0$/.test(textOf(side.tokens)));
  const numbers = sides.filter(isPlain);
  const value = numbers.length > 0 ? resultOf(numbers, 'length', scope.asked) : undefined;
  const form = aspect === 'inertia' ? 'inertia' : aspect === 'tolerance' ? 'width' : 'number';
  const shares = [
    ...tolerances.filter((share, at) => share && !isPlain(sides[at]!, at)),
    ...(value ? [{ form, value } as const] : []),
  ] as TypedShare[];
  if (shares.some((share) => !share.value.equals(shares[0]!.value)))
    throw new Unreadable('false-equality', { first: textOf(sides[0]!.tokens), second: endOf(statement) });
  return shares.find((share) => share.form === 'size') ?? shares[0]!;
}

/** `0,2 0,1 0,3` is a list, and so is `0,2 / 0,1 / 0,3`. */
function listed(statement: Statement): Statement[] {
  const [side, other] = statement.sides;
  const numbers = side!.tokens.filter(({ kind }) => kind === 'number');
  const signs = numbers.length > 2 ? '();/' : '();';
  const isList = !other && side!.tokens.every((token) => token.kind === 'number' || isSign(token, signs));
  return isList ? numbers.map((token) => ({ ...statement, sides: [{ ...side!, tokens: [token] }] })) : [statement];
}

const SHARED: Aspect[] = ['size', 'tolerance', 'inertia'];

/**
 * The shares that an answer gives to named links, free or not, and those that it lists without names for the free
 * links.
 */
export function readShares(typed: string, scope: Scope): Map<string, TypedShare> {
  const { asked, links: free } = scope;
  const { statements: all, names } = readStatements(typed, scope);
  const statements = joinRestatements(all, 'length', asked).filter(({ sides }) => sides.some(isSizeLike));
  const shares = new Map<string, TypedShare>();
  const give = (name: string, share: TypedShare): void => {
    const known = shares.get(name);
    if (known && !known.value.equals(share.value)) throw new Unreadable('given-twice', { name });
    if (known?.form !== 'size') shares.set(name, share);
  };

  for (const statement of statements) {
    const isRemark = statement.aside || statement.roles.has('required');
    for (const { name, aspect } of statement.bound ? [] : statement.about) {
      const counts = free.includes(name) ? !(isRemark && shares.has(name)) : !isRemark && name !== asked.name;
      if (counts && SHARED.includes(aspect))
        give(name, shareIn(statement, aspect, { ...scope, asked: { ...asked, name } }));
    }
  }
  const missing = (): string[] => free.filter((name) => !shares.has(name));
  for (const name of missing()) {
    const own = statements.filter(({ about }) => about.some((quantity) => quantity.name === name));
    const { min, max } = limitsIn(own, { ...scope, asked: { name, aspect: 'size' } }) ?? {};
    if (min && max?.gte(min)) shares.set(name, { form: 'size', value: max.sub(min), size: sizeBetween(min, max) });
  }

  const isForAll = ({ roles, label, bound }: Statement): boolean =>
    !bound &&
    (/^(?:IT|t|I) ?_?i$/.test(textOf(label)) ||
      (roles.has('each') && label.every((token) => token.kind === 'symbol' && token.bare)));
  const common = statements.filter(isForAll);
  for (const name of missing())
    for (const statement of common) give(name, shareIn(statement, statement.about[0]?.aspect ?? 'size', scope));

  // A list without names is matched to the links in the order of their names, which is also the question's order.
  const list = statements
    .filter((statement) => isUnnamed(statement) && !statement.aside && !statement.described && !statement.bound)
    .flatMap(listed);
  if (missing().length === free.length && list.length === free.length) {
    const values = list.map((statement) => shareIn(statement, 'size', scope));
    const isInOrder = free.toSorted(byName).every((name, at) => name === free[at]);
    const isHedged = list.some(({ roles }) => roles.has('or'));
    if (!isHedged && (isInOrder || values.every(({ value }) => value.equals(values[0]!.value))))
      free.forEach((name, at) => give(name, values[at]!));
  }

  if (missing().length === 0) return shares;
  const stranger = statements.find(hasStranger);
  if (stranger) throw unknownName(stranger.label, names)!;
  if (missing().length === free.length && typed.replace(/[=\s]/g, '') !== free[0])
    throw new Unreadable('not-a-share', { text: typed.trim(), name: free[0]! });
  throw new Unreadable('links-missing', { names: missing() });
}
