/** The formulas of `inertia.ts`, as expressions. */
import { combination, multiple, number, over, root, squared, times, total } from '../../notation/build-expression.ts';
import type { Expression } from '../../notation/expression.ts';
import type { InertialMethod } from './parameters.ts';
import type { Link } from '../../solver/chain.ts';
import { exact, ONE, ratio } from '../../solver/exact.ts';
import { inertiaOf } from './inertia.ts';
import { rootSumSquare, weighted } from '../statistical/formula.ts';

/** The inertia of the resultant. */
export function inertiaFormula(links: readonly Link[], method: InertialMethod): Expression {
  const terms = (some: readonly Link[]): Expression[] => some.map((link) => weighted(link, 'inertia'));
  switch (method.offsets) {
    case 'random':
      return rootSumSquare(links, 'inertia');
    case 'worst-case':
      return total(terms(links));
    case 'guaranteed':
      return times(
        root(total([squared(number(method.cpk)), over(number(links.length), number(9))])),
        rootSumSquare(links, 'inertia'),
      );
    case 'systematic': {
      const size = (link: Link): number => link.coefficient.abs().valueOf() * inertiaOf(link);
      const offset = terms(links.toSorted((a, b) => size(b) - size(a)).slice(0, method.m));
      const crossed = combination([
        [ONE, squared(total(offset))],
        ...offset.map((term) => [ONE.neg(), squared(term)] as const),
      ]);
      const k2 = exact(method.k).pow(2);
      return root(total([...terms(links).map(squared), multiple(k2.div(k2.add(1)), crossed)]));
    }
  }
}

/** The terms of half the resultant's width, 3·I, or with `halves` = 2 of all of it. */
export function inertialWidth(links: readonly Link[], method: InertialMethod, halves: 1 | 2): Expression[] {
  return [multiple(ratio(3 * halves), inertiaFormula(links, method))];
}
