/**
 * The true distribution of a resultant. Normal sources add up to one normal law; each uniform source of half-width h
 * then averages the distribution function F over a window:
 *
 *   F'(x) = (G(x + h) − G(x − h)) / 2h, where G is the integral of F.
 *
 * Every source is symmetric, so only the lower half is tabulated; a small tail is then never a difference from 1.
 */
import { reachOf, sigmaOfSum } from './random-chain.ts';
import type { Outside, RandomChain } from './random-chain.ts';
import { UNIFORM_REACH } from './shape.ts';

export interface Distribution extends Outside {
  mean: number;
  sigma: number;
  /** The share of assemblies further than this above the mean; as many lie as far below it. */
  tail(distance: number): number;
  /** The probability density at a value of the resultant; 0 everywhere when nothing scatters. */
  density(value: number): number;
}

const CELLS = 4096;
/** No sum of these sources has 10⁻¹⁷ of its assemblies beyond this many σ. */
const FARTHEST = 9;

/** The density of the normal law. */
export function normalDensity(value: number, mean: number, sigma: number): number {
  return sigma > 0 ? Math.exp(-(((value - mean) / sigma) ** 2) / 2) / (sigma * Math.sqrt(2 * Math.PI)) : 0;
}

// In these tables node i lies at i − CELLS, in cells, from the mean.
function tabulate(at: (node: number) => number): Float64Array {
  const table = new Float64Array(CELLS + 1);
  for (let node = 0; node <= CELLS; node++) table[node] = at(node);
  return table;
}

/** By Simpson's rule from the far end, which keeps the digits of the tail and spares a page the weight of jStat. */
function normalTable(sigma: number): Float64Array {
  let [z, share] = [-FARTHEST, 0];
  return tabulate((node) => {
    for (const end = (node - CELLS) / sigma; z < end;) {
      const next = Math.min(end, z + 0.05);
      share +=
        ((next - z) / 6) *
        (normalDensity(z, 0, 1) + 4 * normalDensity((z + next) / 2, 0, 1) + normalDensity(next, 0, 1));
      z = next;
    }
    return share;
  });
}

// Each loop is a separate function, so that the engine compiles it once for every window.

/** G, the integral of a table, at each node. */
function integrate(table: Float64Array, integral: Float64Array): void {
  for (let node = 0; node < CELLS; node++) integral[node + 1] = integral[node]! + (table[node]! + table[node + 1]!) / 2;
}

/** G at the same share of the way across each cell. */
function integrateWithin(table: Float64Array, integral: Float64Array, share: number, inCells: Float64Array): void {
  const far = (share * share) / 2;
  const near = share - far;
  for (let cell = 0; cell < CELLS; cell++)
    inCells[cell] = integral[cell]! + near * table[cell]! + far * table[cell + 1]!;
}

const INTEGRAL = new Float64Array(CELLS + 1);
const AHEAD = new Float64Array(CELLS);
const BEHIND = new Float64Array(CELLS);

/** The window of a node starts where `BEHIND` is taken in its cell, and ends where `AHEAD` is. */
function overWindows(table: Float64Array, whole: number, half: number): void {
  const weight = 1 / (2 * half);
  for (let node = 1; node <= CELLS; node++) {
    const first = node - whole - 1;
    const last = node + whole;
    const mirror = 2 * CELLS - 1 - last;
    // Past the mean, the integral follows from the symmetry F(x) = 1 − F(−x).
    const end = last < CELLS ? AHEAD[last]! : node + half - CELLS + (mirror < 0 ? 0 : BEHIND[mirror]!);
    table[node] = weight * (end - (first < 0 ? 0 : BEHIND[first]!));
  }
}

/** Averages a table over a window, in place. */
function averaged(table: Float64Array, half: number): Float64Array {
  const whole = half | 0;
  integrate(table, INTEGRAL);
  integrateWithin(table, INTEGRAL, half - whole, AHEAD);
  integrateWithin(table, INTEGRAL, 1 - (half - whole), BEHIND);
  overWindows(table, whole, half);
  table[0] = 0;
  return table;
}

let plainNormal: Float64Array | undefined;

function lowerHalf({ sources }: RandomChain, cell: number): Float64Array {
  const normal = sigmaOfSum(sources.filter(({ law }) => law === 'normal')) / cell;
  const halves = sources
    .filter(({ law }) => law === 'uniform')
    .map(({ sigma }) => (Math.abs(sigma) * UNIFORM_REACH) / cell)
    .filter((half) => half > 1e-3)
    .sort((a, b) => b - a);
  // A sum of normal sources alone always has the same table, since the cell is a share of its σ.
  if (halves.length === 0 && Math.abs(normal * FARTHEST - CELLS) < 1e-9)
    return (plainNormal ??= normalTable(CELLS / FARTHEST));
  if (normal > 0) return halves.reduce(averaged, normalTable(normal));
  const [widest = 1, ...others] = halves;
  return others.reduce(
    averaged,
    tabulate((node) => Math.max(0, 0.5 + (node - CELLS) / (2 * widest))),
  );
}

/** The distribution of the resultant, and the share of it outside the limits. */
export function convolve(chain: RandomChain): Distribution {
  const { mean, low, high, sources } = chain;
  const [sigma, reach] = [sigmaOfSum(sources), reachOf(sources)];
  const cell = Math.min(reach, FARTHEST * sigma) / CELLS;
  const table = sigma > 0 ? lowerHalf(chain, cell) : undefined;

  function tail(distance: number): number {
    if (distance < 0) return 1 - tail(-distance);
    // A limit that equals the worst case must not be missed by a rounding error.
    if (!table || distance >= reach * (1 - 1e-12)) return 0;
    const at = Math.max(0, CELLS - distance / cell);
    const node = Math.min(CELLS - 1, Math.floor(at));
    return Math.max(Number.MIN_VALUE, table[node]! + (at - node) * (table[node + 1]! - table[node]!));
  }
  function density(value: number): number {
    const distance = Math.abs(value - mean);
    return table ? (tail(distance - cell) - tail(distance + cell)) / (2 * cell) : 0;
  }
  const [below, above] = [tail(-low), tail(high)];
  return { mean, sigma, below, above, outside: below + above, tail, density };
}
