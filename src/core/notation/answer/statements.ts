/** What each clause of an answer gives a value to. */
import type { Side } from '../../solver/chain.ts';
import type { Relation } from '../expression.ts';
import { sameQuantity } from '../symbols.ts';
import type { Aspect, Quantity } from '../symbols.ts';
import type { Token } from '../tokenize.ts';
import { AnswerNames } from './answer-names.ts';
import { answerTokens } from './answer-tokens.ts';
import { clausesOf } from './clauses.ts';
import type { Clause } from './clauses.ts';
import type { Scope } from './scope.ts';

/** A chain of equalities, such as `Ja max = a1 max − a2 min = 40,1 − 39,5 = 0,6`. */
export interface Statement extends Pick<Clause, 'roles' | 'aside' | 'described'> {
  /** The quantities to which the statement gives a value. */
  about: Quantity[];
  /** Whether those names come from the surrounding sentence, and not from a side of the formula. */
  inWords: boolean;
  /** The tokens that name the statement, which may include a name that does not exist. */
  label: Token[];
  /** The sides other than the name, each with the sign before it. */
  sides: { relation: Relation; tokens: Token[] }[];
  /** Which limit of `about` the statement gives, as in `19,9 ≤ b1 ≤ 20,1`. */
  bound?: Side;
  /** Whether the statement is an unnamed number in an inequality, as both numbers are in `0,6 < 0,7`. */
  compared?: boolean;
}

type SymbolToken = Extract<Token, { kind: 'symbol' }>;

const isSymbol = (token: Token): token is SymbolToken => token.kind === 'symbol';
const isLabel = (side: Token[]): boolean =>
  side.length > 0 && side.every(({ kind }) => kind === 'symbol' || kind === 'word');
const isLimit = (aspect: Aspect): boolean => aspect === 'max' || aspect === 'min';

/** The quantities that some symbols name together: `jeu` and `maxi` are one, wherever each stands in the sentence. */
export function quantitiesNamed(tokens: Token[], { asked, expects }: Scope): Quantity[] {
  const symbols = tokens.filter(isSymbol);
  const explicit = symbols.filter(({ bare }) => !bare).map(({ quantity }) => quantity);
  const own = explicit.filter(({ name }) => name === asked.name);
  const named = own.length > 0 && expects !== 'shares' ? own : explicit;
  const spoken = [...symbols.filter(({ bare }) => bare), ...named.map((quantity) => ({ quantity }))]
    .map(({ quantity }) => quantity.aspect)
    .filter((aspect) => aspect !== 'size');
  // An IT is already a maximum, so `IT maxi` means `IT`.
  const aspects = spoken.some((aspect) => aspect === 'tolerance')
    ? spoken.filter((aspect) => !isLimit(aspect))
    : spoken;
  const names = named.length > 0 ? named.map(({ name }) => name) : aspects.length > 0 ? [asked.name] : [];
  const quantities = names.flatMap((name) =>
    (aspects.length > 0 ? aspects : ['size' as const]).map((aspect) => ({ name, aspect })),
  );
  return quantities.filter((quantity, at) => quantities.findIndex((other) => sameQuantity(other, quantity)) === at);
}

function labelled(own: Token[], around: Token[], scope: Scope): Pick<Statement, 'about' | 'label' | 'inWords'> {
  const isWhole = (token: Token): boolean =>
    !isSymbol(token) || (!token.bare && (token.quantity.aspect !== 'size' || token.quantity.name !== scope.asked.name));
  if (own.some(isWhole) && scope.expects !== 'shares')
    return { about: own.filter(isSymbol).map(({ quantity }) => quantity), label: own, inWords: false };
  const label = [...around, ...own];
  return { about: quantitiesNamed(label, scope), label, inWords: own.length === 0 };
}

/** The statements of a clause, which is split at its inequalities. */
function statementsIn(clause: Clause, scope: Scope): Statement[] {
  const { roles, aside, described, before, relations } = clause;
  const parts: Statement['sides'][] = [[]];
  const signs: Relation[] = [];
  clause.sides.forEach((tokens, index) => {
    const relation = relations[index - 1] ?? '=';
    if (!'=≈'.includes(relation)) {
      signs.push(relation);
      parts.push([]);
    }
    parts.at(-1)!.push({ relation, tokens });
  });

  // Links named after a value explain it, unless each link has a value of its own.
  const isOwn = (token: Token): boolean =>
    isSymbol(token) && (scope.expects === 'shares' || token.quantity.name === scope.asked.name);
  const isNamed = before.length > 0 || clause.sides.some(isLabel);
  const after = isNamed && scope.expects === 'shares' ? [] : clause.after.filter(isOwn);
  const around = [...before, ...after];
  return parts.flatMap((part, index): Statement[] => {
    // Beside a known name, as in `IT = ΣIT = 0,4`, an unknown one is the student's own working.
    const labels = part.map(({ tokens }) => tokens).filter(isLabel);
    const own = (
      labels.some((side) => side.every(isSymbol)) ? labels.filter((side) => side.every(isSymbol)) : labels
    ).flat();
    const sides = part.filter(({ tokens }) => !isLabel(tokens));
    const isFirst = index === 0 && sides[0]?.tokens.length !== 0;
    if (sides.length === 0) return [];
    if (parts.length === 1 || own.length > 0 || (isFirst && (sides.length > 1 || around.length > 0)))
      return [{ ...labelled(own, isFirst ? around : [], scope), sides, roles, aside, described }];

    const isName = (other?: Statement['sides']): boolean =>
      other?.length === 1 && (other[0]!.tokens.length === 0 || isLabel(other[0]!.tokens));
    const neighbour = isName(parts[index - 1]) ? index - 1 : isName(parts[index + 1]) ? index + 1 : undefined;
    if (neighbour === undefined)
      return [{ ...labelled([], [], scope), sides, roles, aside, described, compared: true }];
    const isGreater = '≥>'.includes(signs[Math.min(index, neighbour)]!) === index < neighbour;
    return [
      {
        ...labelled(parts[neighbour]![0]!.tokens, before, scope),
        sides,
        roles,
        aside,
        described,
        bound: isGreater ? 'max' : 'min',
      },
    ];
  });
}

/** The clauses of what a student typed, and the names that they were read with. */
export function readClauses(typed: string, scope: Scope): { clauses: Clause[]; names: AnswerNames } {
  const names = new AnswerNames(scope);
  return { clauses: clausesOf(answerTokens(typed, names, scope), scope), names };
}

/**
 * The statements of what a student typed, without those that are said not to be the answer. Those that are only
 * compared with each other are returned separately.
 */
export function readStatements(
  typed: string,
  scope: Scope,
): Record<'statements' | 'compared', Statement[]> & { names: AnswerNames } {
  const { clauses, names } = readClauses(typed, scope);
  const all = clauses
    .flatMap((clause) => statementsIn(clause, scope))
    .filter(({ roles, inWords }) => !(roles.has('not') && inWords));
  return {
    statements: all.filter(({ compared }) => !compared),
    compared: all.filter(({ compared }) => compared),
    names,
  };
}

/** Whether a statement is labelled with a name that the exercise does not have. */
export const hasStranger = ({ label }: Statement): boolean => label.some(({ kind }) => kind === 'word');

/** Whether a side holds numbers alone, where the others are working in symbols. */
export const isNumeric = ({ tokens }: Statement['sides'][number]): boolean =>
  tokens.some(({ kind }) => kind === 'number') && !tokens.some(isSymbol);
