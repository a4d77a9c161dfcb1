/**
 * Reads the limits of one dimension from a whole answer: any size, its limits one by one, or its deviations by name.
 */
import { limitOf, SIDES } from '../../solver/chain.ts';
import type { Side, Size } from '../../solver/chain.ts';
import { larger, ONE } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Limits } from '../../solver/unknown-link.ts';
import type { Unit } from '../decimal.ts';
import { readSize } from '../read-size.ts';
import { attempt, Unreadable } from '../reading.ts';
import type { Aspect } from '../symbols.ts';
import { textOf } from '../tokenize.ts';
import type { Token } from '../tokenize.ts';
import { isSign, pairOf, scaleOfUnit } from './answer-tokens.ts';
import { resultOf } from './result.ts';
import type { Scope } from './scope.ts';
import { hasStranger, isNumeric, readStatements } from './statements.ts';
import type { Statement } from './statements.ts';
import { commonValue, endOf, gives, isUnnamed, joinRestatements, namedStatements, severalAnswers } from './value-in.ts';

/** `only` is a number given without saying which limit it is. */
export type TypedLimits = Limits & { only?: Exact };

/** The size that some tokens spell, with or without brackets round the whole of it. */
export function sizeIn(tokens: Token[], unit: Unit): Size {
  const end = isSign(tokens[0], '(') ? pairOf(tokens, 0) : -1;
  const isWrapped = end > 0 && tokens.slice(end + 1).every(({ kind }) => kind === 'unit');
  const reading = attempt(textOf(tokens).replace(/(?<=\d ?)\[(.*)\]/, '($1)'), (text) => readSize(text, unit));
  if (reading.kind === 'read') return reading.value;
  if (isWrapped && reading.kind === 'unreadable' && reading.cause.code === 'not-a-size')
    return readSize(textOf(tokens.filter((_, at) => at !== 0 && at !== end)), unit);
  throw reading.kind === 'unreadable' ? reading.cause : new Unreadable('incomplete');
}

/** Whether a side may be a size. The ISO class in `20 d9` may also be a link's name. */
export const isSizeLike = (side: Statement['sides'][number]): boolean =>
  isNumeric(side) || /^[\d., ]+(?:mm )?[a-z]{1,2} ?\d{1,2}(?: ?\(.*\))?$/i.test(textOf(side.tokens));

/** The size that a statement ends in. Sizes said to be equal must be so; a calculation ends in a bare size. */
function limitsOf({ sides }: Statement, { unit, asked }: Scope): TypedLimits {
  const written = sides.filter(isSizeLike);
  const { tokens } = written.at(-1)!;
  const other = tokens.find((token) => token.kind === 'unit' && scaleOfUnit(token) !== 'length');
  if (other) throw new Unreadable('other-unit', { text: other.text, ...asked });
  const size = sizeIn(tokens, unit);
  if (size.inertia) throw new Unreadable('not-a-size', { text: textOf(tokens) });
  // `3 + 11,7` is a sum: no deviation is that large.
  const isSum =
    /^[^±/;]*$/.test(textOf(tokens)) &&
    size.upper.sub(size.lower).gt(larger(ONE, size.nominal.div(5))) &&
    size.upper.mul(size.lower).equals(0);
  if (size.bare || isSum) return { only: resultOf(written, 'length', asked) };

  const limits = { min: limitOf(size, 'min'), max: limitOf(size, 'max') };
  for (const side of written) {
    const earlier = attempt('?', () => sizeIn(side.tokens, unit));
    const isSize = earlier.kind === 'read' && !earlier.value.bare && /[±/;]|\.\./.test(textOf(side.tokens));
    if (isSize && SIDES.some((limit) => !limitOf(earlier.value, limit).equals(limits[limit])))
      throw new Unreadable('false-equality', { first: textOf(side.tokens), second: textOf(tokens) });
  }
  return limits;
}

/** The limits that the statements give to the asked dimension. Throws `Unreadable`. */
export function limitsIn(all: Statement[], scope: Scope): TypedLimits | undefined {
  const { asked } = scope;
  const statements = joinRestatements(all, 'length', asked).filter(
    ({ sides, roles, label }) =>
      sides.some(isSizeLike) && !(roles.has('required') && label.length === 0 && all.length > 1),
  );
  const valueOf = (aspect: Aspect): Exact | undefined => {
    const named = namedStatements(statements, { ...asked, aspect });
    return named.length > 0 ? commonValue(named, 'length', asked) : undefined;
  };
  const deviation = (word: string): Exact | undefined => {
    const named = statements.filter(
      ({ label, sides }) => label.at(0)?.text.toLowerCase() === word && sides.some(isNumeric),
    );
    return named.length > 0 ? commonValue(named, 'length', asked) : undefined;
  };

  const isOwn = (statement: Statement): boolean => gives(statement, asked);
  const isWorking = ({ sides }: Statement): boolean => !sides.every(isSizeLike);
  const unnamed = statements.filter((statement) => isUnnamed(statement) && !statement.bound && !isWorking(statement));
  const named = statements.filter((statement) => isOwn(statement) && !statement.bound);
  const limits: Limits = {};
  const sources: Partial<Record<Side, Statement>> = {};
  const note = (side: Side, value: Exact | undefined, source: Statement): void => {
    if (!value) return;
    if (limits[side] && !limits[side].equals(value)) throw severalAnswers(sources[side]!, source);
    [limits[side], sources[side]] = [value, source];
  };
  for (const side of SIDES) note(side, valueOf(side), namedStatements(statements, { ...asked, aspect: side })[0]!);
  for (const statement of statements) {
    const { bound, sides, about, aside } = statement;
    const isAbout = isUnnamed(statement)
      ? statements.length === 1
      : !hasStranger(statement) &&
        about.every(({ name, aspect }) => name === asked.name && ['size', bound].includes(aspect));
    if (bound && isAbout && !(aside && limits[bound]) && sides.some(isNumeric))
      note(bound, resultOf(sides, 'length', asked), statement);
  }

  // A value without a name counts when nothing else is named, or when it is a whole size and not a remark.
  const isNamed = named.length > 0 || Object.keys(limits).length > 0;
  const loose = unnamed.filter(
    (statement) =>
      (isNamed ? /[±;]|\.\.|\/ ?[+-]|\/ ?0$/.test(endOf(statement)) && !endOf(statement).startsWith('±') : true) &&
      (!statement.aside || statements.every(({ aside }) => aside)),
  );
  const bare: [Exact, Statement][] = [];
  for (const statement of [...named, ...loose]) {
    const { only, min, max } = limitsOf(statement, scope);
    if (only) bare.push([only, statement]);
    note('min', min, statement);
    note('max', max, statement);
  }
  if (limits.min && limits.max) return limits;

  const [nominal, upper, lower] = [valueOf('nominal') ?? bare[0]?.[0], deviation('es'), deviation('ei')];
  if (nominal && upper && lower) return { min: nominal.add(lower), max: nominal.add(upper) };
  const [mean, width] = [valueOf('mean'), valueOf('tolerance')];
  if (mean && width) return { min: mean.sub(width.div(2)), max: mean.add(width.div(2)) };
  if (limits.min ?? limits.max)
    return {
      min: limits.min ?? (width && limits.max!.sub(width)),
      max: limits.max ?? (width && limits.min!.add(width)),
    };

  const rival = bare.find(([value]) => !value.equals(bare[0]![0]));
  if (rival) throw severalAnswers(bare[0]![1], rival[1]);
  return bare[0] && { only: bare[0][0] };
}

/** The limits that an answer gives to the asked dimension. Throws `Unreadable`. */
export function readLimits(typed: string, scope: Scope): TypedLimits {
  // `19,9 ; 20,1` and `20 +0,1 ; -0,05` are sizes, although a semicolon elsewhere separates two statements.
  const joined = typed.replace(
    /^((?:[^=;\n]*=)?[\s\d.,+−-]*\d(?:\s?mm)?)\s*(?:;|,\s)\s*(?=[+−-]?[\d.,]+\s*(?:mm)?\.?\s*$)/,
    (whole, head: string) =>
      /m(?:ax|in)/i.test(head) ? whole : `${head}${/\d\s*[+−-]|\d\s+0/.test(head.split('=').at(-1)!) ? '/' : '..'}`,
  );
  const { statements } = readStatements(joined, scope);
  const limits = limitsIn(statements, scope);
  if (limits) return limits;
  const other = statements.find(
    (statement) => hasStranger(statement) || statement.about.some(({ name }) => name !== scope.asked.name),
  );
  // Deviations by name are this dimension's own, and lack only a nominal.
  if (other && !/^e[si]$/i.test(textOf(other.label)))
    throw new Unreadable('other-link', { text: textOf(other.label), name: scope.asked.name });
  throw new Unreadable('not-a-size', { text: typed.trim() });
}
