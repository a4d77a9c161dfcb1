import { isNegative, isZero, settle, ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import type { Expression } from './expression.ts';
import { Unreadable } from './reading.ts';
import type { Quantity } from './symbols.ts';

const LARGEST = 10n ** 120n;

/** Refuses a value that repeated powers have blown up, before it costs time. */
export function bounded(value: Exact): Exact {
  if (value.n > LARGEST || value.d > LARGEST) throw new Unreadable('too-complex');
  return value;
}

/** The value of an expression: exact, but for a root, which keeps 14 digits. */
export function evaluate(node: Expression, valueOf: (quantity: Quantity) => Exact): Exact {
  const visit = (child: Expression): Exact => bounded(evaluate(child, valueOf));
  const divisor = (value: Exact): Exact => {
    if (isZero(value)) throw new Unreadable('division-by-zero');
    return value;
  };
  switch (node.kind) {
    case 'number':
      return node.value;
    case 'symbol':
      return valueOf(node.quantity);
    case 'group':
      return visit(node.inner);
    case 'sum':
      return node.terms.reduce((total, { sign, term }) => bounded(total.add(visit(term).mul(sign))), ZERO);
    case 'product':
      return bounded(visit(node.left).mul(visit(node.right)));
    case 'quotient':
      return bounded(visit(node.left).div(divisor(visit(node.right))));
    case 'power':
      return bounded((node.exponent < 0 ? divisor(visit(node.base)) : visit(node.base)).pow(node.exponent));
    case 'root': {
      const inner = visit(node.inner);
      if (isNegative(inner)) throw new Unreadable('negative-root');
      return settle(Math.sqrt(inner.valueOf()));
    }
  }
}
