/**
 * A recursive-descent parser.
 *
 *   equation = sum (relation sum)*
 *   sum      = [sign] product (sign product)*
 *   product  = power ([* /] power)*        `2a1` and `0,5(a1+a2)` need no sign
 *   power    = primary [^ integer]
 *   primary  = number [unit] | symbol | ( sum ) [unit] | √ primary
 */
import type { Equation, Expression, Relation } from './expression.ts';
import { Unreadable } from './reading.ts';
import { tokenize } from './tokenize.ts';
import type { Token, Vocabulary } from './tokenize.ts';

const MAX_DEPTH = 32;
const MAX_EXPONENT = 12;
const RELATIONS = ['=', '≈', '≥', '≤', '>', '<'];

/** The tree of an equation, an inequality, a chain of them, or a bare expression. */
export function parseEquation(text: string, vocabulary: Vocabulary): Equation {
  return parseTokens(tokenize(text, vocabulary));
}

/** The tree of an equation that has already been cut into tokens. */
export function parseTokens(tokens: Token[]): Equation {
  let index = 0;
  let depth = 0;

  const take = (...signs: string[]): string | undefined => {
    const token = tokens[index];
    if (token?.kind !== 'sign' || !signs.includes(token.text)) return undefined;
    index++;
    return token.text;
  };
  const refusal = (): Unreadable => {
    const token = tokens[index];
    if (!token) return new Unreadable('incomplete');
    return new Unreadable(token.kind === 'unit' ? 'unit-misplaced' : 'unexpected', { text: token.text });
  };
  const nested = (parse: () => Expression): Expression => {
    if (++depth > MAX_DEPTH) throw new Unreadable('too-complex');
    const node = parse();
    depth--;
    return node;
  };

  function sum(): Expression {
    const terms: { sign: 1 | -1; term: Expression }[] = [];
    for (let sign = take('+', '-') ?? '+'; sign; sign = take('+', '-') ?? '') {
      terms.push({ sign: sign === '-' ? -1 : 1, term: product() });
    }
    return terms.length === 1 && terms[0]!.sign === 1 ? terms[0]!.term : { kind: 'sum', terms };
  }

  function product(): Expression {
    let left = signedPower();
    for (;;) {
      const operator = take('*', '/');
      if (operator === '/') left = { kind: 'quotient', left, right: divisor() };
      else if (operator) left = { kind: 'product', left, right: signedPower() };
      else if (startsFactor()) left = { kind: 'product', left, right: power() };
      else return left;
    }
  }

  /** Two symbols side by side are a forgotten sign, not a product. */
  function startsFactor(): boolean {
    const [previous, token] = [tokens[index - 1], tokens[index]];
    return token?.kind === 'symbol' ? previous?.kind !== 'symbol' : token?.text === '(' || token?.text === '√';
  }

  /** `t/2√3` is t over 2√3, as everybody who writes it means; `1/2 a` is half of a. */
  function divisor(): Expression {
    const first = signedPower();
    const isSurd = first.kind === 'number' && tokens[index]?.text === '√' && tokens[index + 1]?.kind === 'number';
    return isSurd ? { kind: 'product', left: first, right: power() } : first;
  }

  function signedPower(): Expression {
    if (!take('-')) return power();
    return { kind: 'group', inner: { kind: 'sum', terms: [{ sign: -1, term: power() }] } };
  }

  function power(): Expression {
    const base = primary();
    if (!take('^')) return base;
    const bracketed = take('(');
    const sign = take('-', '+') === '-' ? -1 : 1;
    const token = tokens[index];
    if (token?.kind !== 'number') throw refusal();
    index++;
    const isHalf = bracketed && token.value.equals(1) && tokens[index + 1]?.text === '2' && take('/');
    if (isHalf) index++;
    if (bracketed && !take(')')) throw new Unreadable('unclosed-bracket');
    const exponent = sign * (isHalf ? 0.5 : token.value.valueOf());
    if (exponent === 0.5) return { kind: 'root', inner: base.kind === 'group' ? base.inner : base };
    if (!Number.isInteger(exponent) || Math.abs(exponent) > MAX_EXPONENT) throw new Unreadable('too-complex');
    return withUnit({ kind: 'power', base, exponent });
  }

  function withUnit(node: Expression): Expression {
    const token = tokens[index];
    if (token?.kind !== 'unit') return node;
    index++;
    if (node.kind === 'number') return { kind: 'number', value: node.value.mul(token.factor) };
    return token.factor.equals(1)
      ? node
      : { kind: 'product', left: node, right: { kind: 'number', value: token.factor } };
  }

  function primary(): Expression {
    if (take('√')) {
      const inner = nested(primary);
      return { kind: 'root', inner: inner.kind === 'group' ? inner.inner : inner };
    }
    if (take('(')) {
      const inner = nested(sum);
      if (!take(')'))
        throw index < tokens.length && !take(...RELATIONS) ? refusal() : new Unreadable('unclosed-bracket');
      return withUnit({ kind: 'group', inner });
    }
    const token = tokens[index];
    if (token?.kind !== 'number' && token?.kind !== 'symbol') throw refusal();
    index++;
    return token.kind === 'number'
      ? withUnit({ kind: 'number', value: token.value })
      : { kind: 'symbol', quantity: token.quantity };
  }

  // A spreadsheet habit: `= A3 - A1` is the right-hand side.
  take('=');
  const equation: Equation = { sides: [sum()], relations: [] };
  for (let relation = take(...RELATIONS); relation; relation = take(...RELATIONS)) {
    equation.relations.push(relation as Relation);
    equation.sides.push(sum());
  }
  if (index < tokens.length) throw refusal();
  return equation;
}
