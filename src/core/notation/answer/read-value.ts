/**
 * Reads one number from a whole answer: `0,6`, `Ja max = 40,1 − 39,5 = 0,6 mm ; Ja min = 0,2`, `le jeu maxi vaut 0,6`.
 */
import { isPositive } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { Unreadable } from '../reading.ts';
import { sameQuantity } from '../symbols.ts';
import type { Aspect } from '../symbols.ts';
import { textOf } from '../tokenize.ts';
import type { Scale } from './answer-tokens.ts';
import type { Scope } from './scope.ts';
import { hasStranger, isNumeric, readStatements } from './statements.ts';
import type { Statement } from './statements.ts';
import { commonValue, endOf, isUnnamed, joinRestatements, namedStatements } from './value-in.ts';

/** The values that the condition itself takes, which its bare name may stand for. */
const POSITIONS: Aspect[] = ['max', 'min', 'mean', 'nominal'];

const SIGNED: Aspect[] = [...POSITIONS, 'offset', 'rx', 'ry'];

/** Whether a statement names the subject but not which of its values, as `Ja = 0,6` does. */
function isOfSubject(statement: Statement, { asked, condition }: Scope): boolean {
  const { about, inWords } = statement;
  const isSubject = about.length > 0 && about.every(({ name, aspect }) => name === asked.name && aspect === 'size');
  return isSubject && !hasStranger(statement) && (inWords || !condition || POSITIONS.includes(asked.aspect));
}

/** `σ² = 0,03` and `IT/2 = 0,2` are steps towards the answer. */
const isStep = ({ sides }: Statement, { asked }: Scope): boolean =>
  sides.some(
    ({ tokens }) =>
      tokens.every(({ kind }) => kind !== 'word') &&
      tokens.some((token) => token.kind === 'symbol' && sameQuantity(token.quantity, asked)),
  );

/** The statements that give the answer: those that name it, or else the plainest of those that may be it. */
function answering(statements: Statement[], scope: Scope): Statement[] | undefined {
  const possible = statements.filter((one) => (isUnnamed(one) || isOfSubject(one, scope)) && !isStep(one, scope));
  const values = possible.filter(({ bound }) => !bound);
  const main = values.filter(({ aside, roles }) => !aside && !roles.has('required'));
  const plainest = main.filter((one) => !(one.described && isUnnamed(one)) && !one.roles.has('negative'));
  const named = namedStatements(statements, scope.asked);
  const isRequired = named.every(({ roles }) => roles.has('required'));
  // In `0,6 (0,7 maxi)` either number may be meant, so both are kept, and must agree.
  const rivals = named.every(({ aside }) => aside) ? plainest : [];
  return [
    isRequired ? [] : [...rivals, ...named],
    plainest,
    main,
    named,
    values.filter(({ aside }) => !aside || statements.every((other) => other.aside)),
    possible.filter((one) => one.bound === scope.asked.aspect && isOfSubject(one, scope)),
  ].find(({ length }) => length > 0);
}

/**
 * A lone `Cmin = 0,016` or `σn = 0,03` is the asked quantity in another book's notation, unless the exercise uses that
 * name. So is the ISO grade in `IT8 = 39 µm`, unless a link has that number.
 */
function isInOtherLetters({ label }: Statement, { asked, names }: Scope): boolean {
  const grade = /^IT(\d\d?)$/.exec(textOf(label))?.[1];
  if (grade) return asked.aspect === 'tolerance' && !names.all.some((name) => /\d+$/.exec(name)?.[0] === grade);
  const [, letter = '', limit = 'sigma'] = /^(?:([a-z]) ?(max|min)i?|σ[nx])$/i.exec(textOf(label)) ?? [
    undefined,
    '',
    '',
  ];
  return limit.toLowerCase() === asked.aspect && !names.find(letter) && !names.find(`J${letter}`);
}

/** In `0,6 < 0,7` the answer is the one number that the statement of the exercise does not give. */
function comparedResult(compared: Statement[], scope: Scope, scale: Scale): Statement[] | undefined {
  const numbers = compared.filter(({ sides }) => sides.some(isNumeric));
  if (numbers.length < 2) return undefined;
  const results = numbers.filter((one) => !scope.bounds?.includes(commonValue([one], scale, scope.asked).valueOf()));
  // A result may be exactly on its limit.
  return results.length > 0 ? results : numbers;
}

/** The number that was asked for, in the unit of its scale. Throws `Unreadable`. */
export function readValue(typed: string, scope: Scope, scale: Scale): Exact {
  const { asked } = scope;
  // Phone keyboards add a space after a comma, so it is removed when one number is expected.
  const { statements: all, compared } = readStatements(
    typed.replace(/(?<![\w.,])(\d+), (?=\d+(?![.,]?\d))/, '$1,'),
    scope,
  );
  const statements = joinRestatements(all, scale, asked).filter(({ sides }) => sides.some(isNumeric));
  const isLone = statements.length === 1 && isInOtherLetters(statements[0]!, scope);
  const chosen =
    answering(statements, scope) ??
    (isLone ? statements : statements.length === 0 ? comparedResult(compared, scope, scale) : undefined);
  if (!chosen) {
    const other = statements.find((one) => !one.bound && (!isUnnamed(one) || isStep(one, scope)));
    if (!other) throw new Unreadable('not-a-number', { text: typed.trim() });
    const label = isUnnamed(other) ? other.sides[0]!.tokens : other.label;
    const text = `${textOf(label)} = ${endOf(other)}`;
    throw new Unreadable('other-quantity', { text, ...asked });
  }

  const value = commonValue(chosen, scale, asked);
  const isUnsigned = (one: Statement): boolean =>
    one.roles.has('negative') &&
    !endOf(one).startsWith('+') &&
    one.label.every((token) => token.kind === 'symbol' && token.bare);
  if (SIGNED.includes(asked.aspect) && isPositive(value) && chosen.some(isUnsigned))
    throw new Unreadable('unsigned', { value, ...asked });
  return value;
}
