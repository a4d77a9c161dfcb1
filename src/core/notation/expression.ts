/** The tree of an expression or equation, kept as it was written so that it can be shown back. */
import type { Exact } from '../solver/exact.ts';
import type { Quantity } from './symbols.ts';

export type Expression =
  | { kind: 'number'; value: Exact }
  | { kind: 'symbol'; quantity: Quantity }
  | { kind: 'sum'; terms: { sign: 1 | -1; term: Expression }[] }
  | { kind: 'product' | 'quotient'; left: Expression; right: Expression }
  | { kind: 'power'; base: Expression; exponent: number }
  | { kind: 'root' | 'group'; inner: Expression };

export type Relation = '=' | '≈' | '≥' | '≤' | '>' | '<';

/** `sides[0] relations[0] sides[1] …`; a bare expression has one side. */
export interface Equation {
  sides: Expression[];
  relations: Relation[];
}

/** The symbols of an expression, in the order written. */
export function quantitiesIn(root: Expression): Quantity[] {
  const found: Quantity[] = [];
  const visit = (node: Expression): void => {
    if (node.kind === 'symbol') found.push(node.quantity);
    else if (node.kind === 'sum') for (const { term } of node.terms) visit(term);
    else if (node.kind === 'power') visit(node.base);
    else if ('left' in node) [node.left, node.right].forEach(visit);
    else if ('inner' in node) visit(node.inner);
  };
  visit(root);
  return found;
}

type Leaf = Extract<Expression, { kind: 'number' | 'symbol' }>;

/** The expression with each number and symbol replaced by another expression. */
export function substitute(node: Expression, replace: (leaf: Leaf) => Expression): Expression {
  const visit = (child: Expression): Expression => substitute(child, replace);
  switch (node.kind) {
    case 'number':
    case 'symbol':
      return replace(node);
    case 'sum':
      return { ...node, terms: node.terms.map(({ sign, term }) => ({ sign, term: visit(term) })) };
    case 'product':
    case 'quotient':
      return { ...node, left: visit(node.left), right: visit(node.right) };
    case 'power':
      return { ...node, base: visit(node.base) };
    default:
      return { ...node, inner: visit(node.inner) };
  }
}
