/**
 * The inertia of a resultant whose links are each at their largest allowed inertia. With S = Σαᵢ²Iᵢ²:
 *
 *   random        √S                                 (Pillet and Breton, 2006)
 *   worst-case    Σ|αᵢ|Iᵢ
 *   systematic    √(S + (Σdᵢ)² − Σdᵢ²), dᵢ = |αᵢ|Iᵢ·k/√(1+k²) for the m largest links
 *   guaranteed    √(C² + n/9)·√S, for Cpk ≥ C on J   (Adragna, Pillet, Formosa and Samper)
 */
import type { Dimension, Link } from '../../solver/chain.ts';
import type { InertialMethod } from './parameters.ts';
import { sigmaOf } from '../../solver/scatter.ts';
import { total } from '../../solver/floats.ts';

const sumOfSquares = (values: number[]): number => total(values.map((value) => value ** 2));

/** The inertia allowed to a dimension. One toleranced by an interval counts as a centred batch of its model. */
export const inertiaOf = (dimension: Dimension): number => dimension.size.inertia?.valueOf() ?? sigmaOf(dimension);

/** I_J under the method's hypothesis on offsets. */
export function resultantInertia(links: readonly Link[], method: InertialMethod): number {
  return inertiaOfTerms(
    links.map((link) => Math.abs(link.coefficient.valueOf()) * inertiaOf(link)),
    method,
  );
}

/** The inertia of each of `count` links, with coefficients ±1, that share I_J = tolerance/6 equally. */
export const equalInertia = (count: number, tolerance: number, method: InertialMethod): number =>
  tolerance / 6 / inertiaOfTerms(Array<number>(count).fill(1), method);

/** I_J from the terms |αᵢ|Iᵢ. */
function inertiaOfTerms(terms: number[], method: InertialMethod): number {
  const squares = sumOfSquares(terms);
  switch (method.offsets) {
    case 'random':
      return Math.sqrt(squares);
    case 'worst-case':
      return total(terms);
    case 'guaranteed':
      return Math.sqrt((method.cpk ** 2 + terms.length / 9) * squares);
    case 'systematic': {
      const largest = terms.toSorted((a, b) => b - a).slice(0, method.m);
      const offsets = largest.map((term) => (term * method.k) / Math.hypot(1, method.k));
      return Math.sqrt(squares + total(offsets) ** 2 - sumOfSquares(offsets));
    }
  }
}
