/**
 * Under every method the width of a resultant has one shape, which is quick to work out in floats and to derive:
 *
 *   W = S₀ + Σ scale·√(constant + Σ Sₖ²),   S = constant + Σ factor·√((x − origin)² − inner²)
 */

export interface Term {
  variable: number;
  factor: number;
  origin: number;
  inner: number;
}

export interface Sum {
  constant: number;
  terms: Term[];
}

export interface Root {
  scale: number;
  constant: number;
  sums: Sum[];
}

export interface Form {
  linear: Sum;
  roots: Root[];
}

/** A sum that depends on no variable. */
export const constantSum = (constant: number): Sum => ({ constant, terms: [] });

/** The sum of several sums. */
export const joined = (sums: readonly Sum[]): Sum => ({
  constant: sums.reduce((total, { constant }) => total + constant, 0),
  terms: sums.flatMap(({ terms }) => terms),
});

/** A multiple of a sum. */
export const scaled = ({ constant, terms }: Sum, by: number): Sum => ({
  constant: constant * by,
  terms: terms.map((term) => ({ ...term, factor: term.factor * by })),
});

function reach({ variable, origin, inner }: Term, x: Float64Array): number {
  const distance = x[variable]! - origin;
  return inner === 0 ? distance : Math.sqrt(Math.max(0, distance ** 2 - inner ** 2));
}

/** The value of a sum at the widths x. */
export function sumAt({ constant, terms }: Sum, x: Float64Array): number {
  let total = constant;
  for (const term of terms) total += term.factor * reach(term, x);
  return total;
}

function rootAt({ constant, sums }: Root, x: Float64Array): number {
  let total = constant;
  for (const sum of sums) total += sumAt(sum, x) ** 2;
  return Math.sqrt(total);
}

/** The width of the resultant at the widths x. */
export function widthAt({ linear, roots }: Form, x: Float64Array): number {
  let total = sumAt(linear, x);
  for (const root of roots) total += root.scale * rootAt(root, x);
  return total;
}

/** ∂W/∂x of each variable of the form. */
export function slopesAt({ linear, roots }: Form, x: Float64Array): Map<number, number> {
  const slopes = new Map<number, number>();
  const add = ({ terms }: Sum, outer: number): void => {
    for (const term of terms) {
      const inner = term.inner === 0 ? 1 : (x[term.variable]! - term.origin) / reach(term, x);
      slopes.set(term.variable, (slopes.get(term.variable) ?? 0) + outer * term.factor * inner);
    }
  };
  add(linear, 1);
  for (const root of roots) {
    const value = rootAt(root, x);
    for (const sum of root.sums) add(sum, value > 0 ? (root.scale * sumAt(sum, x)) / value : 0);
  }
  return slopes;
}
