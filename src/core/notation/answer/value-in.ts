/** Finds one quantity among the statements of an answer: by its name, or else as the only value without a name. */
import type { Exact } from '../../solver/exact.ts';
import { attempt, Unreadable } from '../reading.ts';
import { sameQuantity } from '../symbols.ts';
import type { Quantity } from '../symbols.ts';
import { textOf } from '../tokenize.ts';
import type { Scale } from './answer-tokens.ts';
import { resultOf } from './result.ts';
import { hasStranger, isNumeric } from './statements.ts';
import type { Statement } from './statements.ts';

export const isUnnamed = ({ label }: Statement): boolean => label.length === 0;

/** The last side of a statement, as it was typed. */
export const endOf = ({ sides }: Statement): string => textOf(sides.at(-1)!.tokens);

export const severalAnswers = (first: Statement, second: Statement): Unreadable =>
  new Unreadable('several-answers', { first: endOf(first), second: endOf(second) });

/** Whether a statement gives a number to a quantity by name. `σ² = 0,03` and `IT/2 = 0,2` give none. */
export const gives = (statement: Statement, quantity: Quantity): boolean =>
  !hasStranger(statement) && statement.about.some((other) => sameQuantity(other, quantity));

const canRead = (read: () => unknown): boolean => attempt('?', read).kind === 'read';

/**
 * Joins `soit 600 µm` to the statement that it restates, and gives `ou 0,2` the name of the statement that it is an
 * alternative to.
 */
export function joinRestatements(statements: Statement[], scale: Scale, asked: Quantity): Statement[] {
  const joined: Statement[] = [];
  for (const statement of statements) {
    const previous = joined.at(-1);
    const { roles, aside, sides, bound } = statement;
    if (!previous || bound || statement.described || !isUnnamed(statement) || !sides.every(isNumeric))
      joined.push(statement);
    else if (roles.has('or')) joined.push({ ...previous, sides });
    else {
      const all = [...previous.sides, { ...sides[0]!, relation: '≈' as const }, ...sides.slice(1)];
      const isCalculation =
        previous.sides.at(-1)!.tokens.filter(({ kind }) => kind === 'number' || kind === 'symbol').length > 1;
      const isSizeLike = /±|\.\.|;/.test(endOf(previous) + endOf(statement));
      const concludes = roles.has('then') && isCalculation && !isSizeLike;
      if (concludes || ((roles.has('then') || aside) && canRead(() => resultOf(all, scale, asked))))
        joined[joined.length - 1] = { ...previous, sides: all };
      else joined.push(statement);
    }
  }
  return joined;
}

/** The one number that some statements all give. */
export function commonValue(statements: Statement[], scale: Scale, asked: Quantity): Exact {
  const values = statements.map(({ sides }) => resultOf(sides, scale, asked));
  if (values.length === 1) return values[0]!;
  const sides = statements.flatMap((statement) =>
    statement.sides.map((side, at) => (at === 0 ? { ...side, relation: '≈' as const } : side)),
  );
  const reading = attempt('?', () => resultOf(sides, scale, asked));
  if (reading.kind === 'read') return reading.value;
  const other = values.findIndex((value) => !value.equals(values[0]!));
  throw severalAnswers(statements[0]!, statements.at(other)!);
}

/** The statements that give a number to a quantity by name. Remarks and required values come last. */
export function namedStatements(statements: Statement[], quantity: Quantity): Statement[] {
  const named = statements.filter(
    (statement) => gives(statement, quantity) && !statement.bound && statement.sides.some(isNumeric),
  );
  // In `Ja max et Ja min valent 0,6 et 0,2`, which number goes with which name would be a guess.
  const shared = named.find(({ inWords, about }) => inWords && about.length > 1);
  if (shared) {
    const [first, second] = shared.label.map((token) => textOf([token]));
    throw new Unreadable('several-answers', { first: first!, second: second! });
  }
  const own = named.filter(({ roles }) => !roles.has('required'));
  const main = own.filter(({ aside }) => !aside);
  return [main, own, named].find(({ length }) => length > 0) ?? [];
}
