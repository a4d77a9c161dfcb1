/**
 * Exact algebra for comparing equations: polynomials with rational coefficients whose factors are symbols and
 * square roots. Roots are reduced to one form (√12 = 2√3, √(4x²+4y²) = 2√(x²+y²)), so equal means identical.
 */
import { isEqual, isNegative, isZero, ONE, ratio, settle, ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { bounded } from './evaluate.ts';
import type { Expression } from './expression.ts';
import { spend, Unreadable } from './reading.ts';
import type { Quantity } from './symbols.ts';

export interface Factor {
  key: string;
  quantity?: Quantity;
  /** For a root, the polynomial under it. A constant radicand is always a prime. */
  radicand?: Polynomial;
}

export interface Term {
  coefficient: Exact;
  factors: Factor[];
}

/** Terms by their sorted factors; none is zero. */
export type Polynomial = ReadonlyMap<string, Term>;

const MINUS_ONE = ONE.neg();
const MAX_TERMS = 2000;
const MAX_DEGREE = 6;
const LARGEST_TRIED_PRIME = 1000n;

type Sum = Map<string, Term>;

function addTerm(sum: Sum, key: string, coefficient: Exact, factors: Factor[]): void {
  spend(1);
  const total = bounded(sum.get(key)?.coefficient.add(coefficient) ?? coefficient);
  if (isZero(total)) sum.delete(key);
  else sum.set(key, { coefficient: total, factors });
}

/** Nearly every coefficient of a chain is 1 or −1, and a product of fractions costs a greatest common divisor. */
const times = (a: Exact, b: Exact): Exact =>
  a === ONE ? b : b === ONE ? a : a === MINUS_ONE && b === a ? ONE : a.mul(b);

function addMultiple(sum: Sum, part: Polynomial, by = ONE): Sum {
  part.forEach(({ coefficient, factors }, key) => addTerm(sum, key, times(coefficient, by), factors));
  return sum;
}

/** The sum of some terms. */
export function collect(terms: Iterable<Term>): Polynomial {
  const sum: Sum = new Map();
  for (const { coefficient, factors } of terms)
    addTerm(sum, factors.map(({ key }) => key).join('*'), coefficient, factors);
  return sum;
}

export const keyOf = ({ name, aspect }: Quantity): string => `${name} ${aspect}`;
export const constant = (coefficient: Exact): Polynomial => collect([{ coefficient, factors: [] }]);
const single = (factor: Factor): Polynomial => new Map().set(factor.key, { coefficient: ONE, factors: [factor] });
export const variable = (quantity: Quantity): Polynomial => single({ key: keyOf(quantity), quantity });
export const scale = (polynomial: Polynomial, by: Exact): Polynomial => addMultiple(new Map(), polynomial, by);
/** a + by·b. */
export const add = (a: Polynomial, b: Polynomial, by = ONE): Polynomial =>
  addMultiple(addMultiple(new Map(), a), b, by);
export const subtract = (a: Polynomial, b: Polynomial): Polynomial => add(a, b, MINUS_ONE);

/** The coefficient of a symbol that stands alone, or without one the constant term. */
export function coefficientOf(polynomial: Polynomial, quantity?: Quantity): Exact {
  return polynomial.get(quantity ? keyOf(quantity) : '')?.coefficient ?? ZERO;
}

/** Whether a factor is a number, like √3. */
export const isSurd = ({ radicand }: Factor): boolean => radicand !== undefined && isConstant(radicand);

/** Whether a polynomial holds no symbol. */
export function isConstant(polynomial: Polynomial): boolean {
  return [...polynomial.values()].every(({ factors }) => factors.every(isSurd));
}

/** Whether every term is a number, or a number times one symbol. */
export function isLinear(polynomial: Polynomial): boolean {
  for (const { factors } of polynomial.values()) if (factors.length > 1 || factors[0]?.radicand) return false;
  return true;
}

/** The symbols of a polynomial, under roots too. */
export function quantitiesOf(polynomial: Polynomial): Quantity[] {
  const found = new Map<string, Quantity>();
  const visit = (terms: Polynomial): void => {
    for (const { factors } of terms.values()) {
      for (const { key, quantity, radicand } of factors) {
        if (quantity) found.set(key, quantity);
        else visit(radicand!);
      }
    }
  };
  visit(polynomial);
  return [...found.values()];
}

/** The product, with √r·√r reduced to r. */
export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  if (a.size === 1 && a.has('')) return scale(b, coefficientOf(a));
  if (b.size === 1 && b.has('')) return scale(a, coefficientOf(b));
  if (a.size * b.size > MAX_TERMS) throw new Unreadable('too-complex');
  const terms: Term[] = [];
  for (const left of a.values()) {
    for (const right of b.values()) {
      const squared = left.factors.filter(
        ({ key, radicand }) => radicand && right.factors.some((other) => other.key === key),
      );
      const factors = [...left.factors, ...right.factors]
        .filter(({ key }) => !squared.some((root) => root.key === key))
        .sort((x, y) => (x.key < y.key ? -1 : 1));
      const term = { coefficient: left.coefficient.mul(right.coefficient), factors };
      if (squared.length === 0) terms.push(term);
      else
        terms.push(
          ...squared.reduce((product, { radicand }) => multiply(product, radicand!), collect([term])).values(),
        );
      if (factors.length > MAX_DEGREE || terms.length > MAX_TERMS) throw new Unreadable('too-complex');
    }
  }
  return collect(terms);
}

/** 1 over a constant, whose roots are cleared one by one with conjugates. */
export function invert(divisor: Polynomial): Polynomial {
  if (!isConstant(divisor)) throw new Unreadable('not-linear');
  if (divisor.size === 0) throw new Unreadable('division-by-zero');
  const surd = [...divisor.values()].flatMap(({ factors }) => factors)[0];
  if (!surd) return constant(coefficientOf(divisor).inverse());
  const conjugate = collect(
    [...divisor.values()].map((term) =>
      term.factors.some(({ key }) => key === surd.key) ? { ...term, coefficient: term.coefficient.neg() } : term,
    ),
  );
  return multiply(conjugate, invert(multiply(divisor, conjugate)));
}

/** The value of a polynomial: exact, but for a root, which keeps 14 digits. Undefined under a negative root. */
export function valueAt(polynomial: Polynomial, valueOf: (quantity: Quantity) => Exact): Exact | undefined {
  let total = ZERO;
  for (const { coefficient, factors } of polynomial.values()) {
    let product = coefficient;
    for (const { quantity, radicand } of factors) {
      const value = quantity ? valueOf(quantity) : valueAt(radicand!, valueOf);
      if (!value || (radicand && isNegative(value))) return undefined;
      product = product.mul(radicand ? settle(Math.sqrt(bounded(value).valueOf())) : value);
    }
    total = total.add(product);
  }
  return total;
}

/** √(n/d) = √(nd)/d, with square factors taken out and one root for each prime left. */
function rationalRoot(value: Exact): Polynomial {
  spend(20);
  let [rest, result] = [value.n * value.d, constant(ratio(1, value.d))];
  const surd = (prime: bigint): Polynomial => single({ key: `√${prime}`, radicand: constant(ratio(prime)) });
  for (let prime = 2n; prime <= LARGEST_TRIED_PRIME && rest > 1n; prime++) {
    for (; rest % prime === 0n; rest /= prime) result = multiply(result, surd(prime));
  }
  const root = BigInt(Math.round(Math.sqrt(Math.min(Number(rest), 1e30))));
  return multiply(result, root * root === rest ? constant(ratio(root)) : surd(rest));
}

/** The square root. Symbols stand for widths here, so √(x²) is x. */
export function squareRoot(radicand: Polynomial): Polynomial {
  const terms = [...radicand].sort(([a], [b]) => (a < b ? -1 : 1));
  const lead = terms[0]?.[1];
  if (!lead) return radicand;
  if (isConstant(radicand)) {
    if (terms.length > 1 || lead.factors.length > 0) throw new Unreadable('too-complex');
    if (isNegative(lead.coefficient)) throw new Unreadable('negative-root');
    return rationalRoot(lead.coefficient);
  }
  const content = lead.coefficient.abs();
  const [first, second, third] = lead.factors;
  const isSquare = terms.length === 1 && !third && first?.key === second?.key && !isNegative(lead.coefficient);
  const key = `√(${terms.map(([name, { coefficient }]) => `${coefficient.div(content).toFraction()}*${name}`).join('+')})`;
  return multiply(
    rationalRoot(content),
    single(isSquare ? first! : { key, radicand: scale(radicand, content.inverse()) }),
  );
}

/** Expands an expression; `meaning` says what each symbol stands for. */
export function expand(node: Expression, meaning: (quantity: Quantity) => Polynomial = variable): Polynomial {
  const visit = (child: Expression): Polynomial => expand(child, meaning);
  switch (node.kind) {
    case 'number':
      return constant(node.value);
    case 'symbol':
      return meaning(node.quantity);
    case 'group':
      return visit(node.inner);
    case 'sum':
      return node.terms.reduce<Sum>(
        (sum, { sign, term }) => addMultiple(sum, visit(term), sign < 0 ? MINUS_ONE : ONE),
        new Map(),
      );
    case 'product':
      return multiply(visit(node.left), visit(node.right));
    case 'quotient':
      return multiply(visit(node.left), invert(visit(node.right)));
    case 'power': {
      const base = node.exponent < 0 ? invert(visit(node.base)) : visit(node.base);
      return Array.from({ length: Math.abs(node.exponent) }).reduce<Polynomial>(
        (result) => multiply(result, base),
        constant(ONE),
      );
    }
    case 'root':
      return squareRoot(visit(node.inner));
  }
}

/** Whether two polynomials have the same terms. */
export function areEqual(a: Polynomial, b: Polynomial): boolean {
  if (a.size !== b.size) return false;
  for (const [key, { coefficient }] of a) if (!isEqual(coefficient, b.get(key)?.coefficient ?? ZERO)) return false;
  return true;
}
