/** Reads one equation from a whole answer: `Ja max = a1 max − a2 min ; Ja min = …`, `IT Ja = ΣIT = IT1 + IT2`. */
import { symbol } from '../build-expression.ts';
import { quantitiesIn, substitute } from '../expression.ts';
import type { Equation, Relation } from '../expression.ts';
import { parseTokens } from '../parse-equation.ts';
import { Unreadable } from '../reading.ts';
import { sameQuantity } from '../symbols.ts';
import type { Aspect, Names } from '../symbols.ts';
import { textOf, unknownName } from '../tokenize.ts';
import type { Token } from '../tokenize.ts';
import { isSign, sign } from './answer-tokens.ts';
import type { Clause } from './clauses.ts';
import type { Scope } from './scope.ts';
import { quantitiesNamed, readClauses } from './statements.ts';

const IN_EQUATIONS: Aspect[] = ['size', 'max', 'min', 'mean', 'nominal', 'tolerance', 'sigma', 'inertia', 'range'];

/** Whether a side is a general formula and not this chain's: it has a Σ, a vector, dots, an index i, or p, q or n. */
const isGeneral = (side: Token[]): boolean =>
  side.some(
    (token, at) =>
      isSign(token, '\u20d7') ||
      (token.text === '..' && isSign(side[at - 1], '+-')) ||
      (token.kind === 'word' && /Σ|^(?:[pqn]|E[SI]|e[si]|(?:IT|ITR|[σtIXα]|sigma)i|pσ.*)$/.test(token.text)),
  );

const isLink = (token: Token, { asked }: Scope): boolean =>
  token.kind === 'symbol' && token.quantity.name !== asked.name;

const tokensOf = ({ sides, relations }: Pick<Clause, 'sides' | 'relations'>): Token[] =>
  sides.flatMap((side, index) =>
    index === 0 ? side : [{ ...sign(relations[index - 1]!), typed: ` ${relations[index - 1]}` }, ...side],
  );

/** The clause without its general sides, and with the name that its sentence gives it, as in `le jeu maxi vaut …`. */
function written(clause: Clause, scope: Scope): Clause {
  const kept = clause.sides.flatMap((side, index) => (isGeneral(side) ? [] : [index]));
  const sides = kept.map((index) => clause.sides[index]!);
  const relations = kept.slice(1).map((index, at): Relation => {
    const between = clause.relations.slice(kept[at], index);
    return between.find((relation) => !'=≈'.includes(relation)) ?? between[0]!;
  });
  const [quantity, other] = quantitiesNamed(clause.before, scope);
  const isHeading = quantity?.name === scope.asked.name && quantity.aspect !== 'size' && !other;
  const named = sides[0]?.length === 1 ? sides[0][0] : undefined;
  const head: Token[] = isHeading ? [{ kind: 'symbol', text: '', typed: textOf(clause.before), quantity }] : [];
  if (isHeading && sides.length === 1) return { ...clause, sides: [head, ...sides], relations: ['='] };
  // In `la valeur maxi du jeu = …` the sentence completes the name.
  const isPartOfHead =
    named?.kind === 'symbol' && sameQuantity(named.quantity, { name: scope.asked.name, aspect: 'size' });
  return {
    ...clause,
    sides: isHeading && (isPartOfHead || sides[0]?.length === 0) ? sides.with(0, head) : sides,
    relations,
  };
}

function parsed(clause: Pick<Clause, 'sides' | 'relations'>, names: Names): Equation {
  const tokens = tokensOf(clause);
  const unit = tokens.find((token) => token.kind === 'unit' && /^(?:%|ppm|m?rad|°)$/.test(token.text));
  const stranger = tokens.map((token): Token =>
    token === unit || (token.kind === 'symbol' && !IN_EQUATIONS.includes(token.quantity.aspect))
      ? { ...token, kind: 'word' }
      : token,
  );
  const refusal = unknownName(stranger, names);
  if (refusal) throw refusal;
  // In `a2 max` the limit belongs to a2, but in `a2 + max` a name is missing.
  const orphan = clause.sides
    .flatMap((side) => (side.length > 1 ? side : []))
    .find((token) => token.kind === 'symbol' && token.bare && ['max', 'min'].includes(token.quantity.aspect));
  if (orphan) throw new Unreadable('unexpected', { text: orphan.text });
  return parseTokens(tokens);
}

/** The quantity that a clause defines: its first side, when that is one symbol. */
function definedBy({ sides }: Clause): Extract<Token, { kind: 'symbol' }> | undefined {
  const [first, other] = sides[0] ?? [];
  return sides.length > 1 && first?.kind === 'symbol' && !other ? first : undefined;
}

/** `IT Ja = 6σ Ja avec σ Ja = √(…)` is one equation. */
function withDefinitions(equation: Equation, others: Clause[], names: Names, { asked }: Scope): Equation {
  const sides = equation.sides.map((side) =>
    substitute(side, (leaf) => {
      const isOwn =
        leaf.kind === 'symbol' && leaf.quantity.name === asked.name && leaf.quantity.aspect !== asked.aspect;
      const definition =
        isOwn &&
        others.find((other) => {
          const defined = definedBy(other);
          return defined && sameQuantity(defined.quantity, leaf.quantity) && other.relations[0] === '=';
        });
      return definition
        ? { kind: 'group', inner: parsed({ sides: [definition.sides[1]!], relations: [] }, names).sides[0]! }
        : leaf;
    }),
  );
  return { ...equation, sides };
}

/** The equation that an answer gives for the asked quantity. Throws `Unreadable`. */
export function readFormula(typed: string, scope: Scope): Equation {
  const { asked } = scope;
  const { clauses: all, names } = readClauses(typed, scope);
  const hasLinks = ({ sides }: Clause): boolean =>
    sides.flat().some((token) => isLink(token, scope) || token.kind === 'word');
  const clauses = all.map((clause) => written(clause, scope)).filter(({ sides }) => sides.length > 0);
  const general = all.find(({ sides }) => sides.some(isGeneral));
  if (general && !clauses.some(hasLinks)) throw new Unreadable('general-formula', { text: textOf(tokensOf(general)) });

  const isAsked = (token?: Token): boolean => token?.kind === 'symbol' && sameQuantity(token.quantity, asked);
  const isAboutOther = (clause: Clause): boolean => definedBy(clause) !== undefined && !isAsked(definedBy(clause));
  const withLinks = clauses.filter(hasLinks);
  const defining = clauses.filter((clause) => isAsked(definedBy(clause)));
  const [first, ...others] =
    [
      defining.filter(hasLinks),
      withLinks.filter(({ sides }) => sides.flat().some(isAsked)),
      withLinks.filter((clause) => !clause.aside && !isAboutOther(clause)),
      defining.filter(({ sides }) =>
        sides
          .slice(1)
          .flat()
          .some(({ kind }) => kind === 'symbol'),
      ),
      withLinks.filter(({ aside }) => !aside),
      withLinks,
      defining,
      clauses.filter(({ aside }) => !aside),
    ].find(({ length }) => length > 0) ?? [];
  if (!first) {
    const word = /[\p{L}\d]+/u.exec(typed)?.[0];
    throw word
      ? new Unreadable('unknown-name', { text: word, names: names.all.slice(0, 24) })
      : new Unreadable('incomplete');
  }

  // A piece without its own relation was meant to continue the formula, and `ou` introduces a second formula.
  const isRival = (clause: Clause): boolean => clause.roles.has('or') || (clause.sides.length === 1 && !clause.aside);
  const rival =
    withLinks.find((clause) => clause !== first && isRival(clause)) ??
    others.find((clause) => !defining.includes(clause) && !clause.roles.has('then'));
  if (rival)
    throw new Unreadable('several-answers', { first: textOf(tokensOf(first)), second: textOf(tokensOf(rival)) });

  // Lines that define the same quantity make one chain of equalities, and a deduction stands for what it came from.
  const chain = defining.includes(first)
    ? {
        sides: [...first.sides, ...others.flatMap(({ sides }) => sides.slice(1))],
        relations: [first, ...others].flatMap(({ relations }) => relations),
      }
    : (others.at(-1) ?? first);
  const equation = parsed(chain, names);
  const needsOthers =
    defining.includes(first) &&
    equation.sides
      .slice(1)
      .every((side) => quantitiesIn(side).length === 0 || quantitiesIn(side).some(({ name }) => name === asked.name));
  const whole = needsOthers ? withDefinitions(equation, withLinks, names, scope) : equation;
  return whole.sides.length > 1
    ? whole
    : { sides: [symbol(asked.name, asked.aspect), ...whole.sides], relations: ['='] };
}
