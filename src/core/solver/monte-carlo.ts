/**
 * A seeded simulation of assemblies. The same chain and seed give the same assemblies in the same order, however the
 * work is cut up. A share f seen in N assemblies has the standard error √(f(1 − f)/N).
 */
import { reachOf, sigmaOfSum } from './random-chain.ts';
import type { Outside, RandomChain, Room } from './random-chain.ts';
import { addTerms, BLOCK, seededState } from './sampler.ts';

/** Counts in equal classes. Values outside [from, to] are in no class, so the counts may fall short of `total`. */
export interface Histogram {
  from: number;
  to: number;
  counts: number[];
  total: number;
}

export interface SimulationOptions {
  seed: number;
  /** What the histogram covers; by default 5σ on each side of the mean, or all that is possible if that is less. */
  range?: readonly [from: number, to: number];
  /** How many classes the histogram has; 60 by default. */
  bins?: number;
}

export interface Simulated extends Outside {
  seed: number;
  count: number;
  /** How many assemblies were outside the limits. */
  failures: number;
  /**
   * The standard error of `outside`. It is 0 when nothing failed: the share is then under 3/count, with 95 %
   * confidence.
   */
  standardError: number;
  mean: number;
  sigma: number;
  smallest: number;
  largest: number;
  histogram: Histogram;
}

/** Builds this many more assemblies, and reports on all those built so far. */
export type Simulation = (count: number) => Simulated;

/** Refuses a count that is not a whole number from 1. */
export function checkCount(count: number, what: string): void {
  if (!Number.isSafeInteger(count) || count < 1)
    throw new RangeError(`The number of ${what} is a whole number from 1, not ${count}.`);
}

function defaultRange({ mean, sources }: RandomChain): [number, number] {
  const half = Math.min(reachOf(sources), 5 * sigmaOfSum(sources)) || 1;
  return [mean - half, mean + half];
}

type Seen = Record<'count' | 'sum' | 'squares' | 'below' | 'above' | 'smallest' | 'largest', number>;

interface Classes {
  origin: number;
  scale: number;
  counts: Float64Array;
}

function tally(seen: Seen, deviations: Float64Array, room: Room, classes: Classes): void {
  // The unary plus keeps each number unboxed through the loop.
  const [low, high, origin, scale] = [+room.low, +room.high, +classes.origin, +classes.scale];
  const { counts } = classes;
  const [bins, length] = [counts.length, deviations.length];
  let sum = +seen.sum,
    squares = +seen.squares,
    smallest = +seen.smallest,
    largest = +seen.largest,
    below = 0,
    above = 0;
  for (let index = 0; index < length; index++) {
    const deviation = deviations[index]!;
    sum += deviation;
    squares += deviation * deviation;
    // These counts avoid an `if`, because the processor could not predict the branch.
    below += +(deviation < low);
    above += +(deviation > high);
    if (deviation < smallest) smallest = deviation;
    if (deviation > largest) largest = deviation;
    const bin = (deviation - origin) * scale;
    if (bin >= 0 && bin < bins) counts[bin | 0]!++;
  }
  seen.count += length;
  seen.below += below;
  seen.above += above;
  seen.sum = sum;
  seen.squares = squares;
  seen.smallest = smallest;
  seen.largest = largest;
}

/** A simulation that can be resumed, to report its progress or to stop early. */
export function startSimulation(chain: RandomChain, { seed, range, bins = 60 }: SimulationOptions): Simulation {
  const [from, to] = range ?? defaultRange(chain);
  checkCount(bins, 'classes');
  if (!(from < to)) throw new RangeError(`A histogram cannot run from ${from} to ${to}.`);
  const state = seededState(seed);
  // The block holds deviations from the mean, so that the sums lose no precision on a large size.
  const block = new Float64Array(BLOCK);
  const classes: Classes = { origin: from - chain.mean, scale: bins / (to - from), counts: new Float64Array(bins) };
  const seen: Seen = { count: 0, sum: 0, squares: 0, below: 0, above: 0, smallest: Infinity, largest: -Infinity };

  function report(): Simulated {
    const { count, sum, squares, below, above } = seen;
    const outside = (below + above) / count;
    return {
      seed,
      count,
      failures: below + above,
      below: below / count,
      above: above / count,
      outside,
      standardError: Math.sqrt((outside * (1 - outside)) / count),
      mean: chain.mean + sum / count,
      sigma: Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2)),
      smallest: chain.mean + seen.smallest,
      largest: chain.mean + seen.largest,
      histogram: { from, to, counts: [...classes.counts], total: count },
    };
  }

  return (more) => {
    checkCount(more, 'assemblies');
    for (const goal = seen.count + more; seen.count < goal;) {
      const start = seen.count % BLOCK;
      if (start === 0) {
        block.fill(0);
        addTerms(block, chain.sources, state);
      }
      tally(seen, block.subarray(start, Math.min(BLOCK, start + goal - seen.count)), chain, classes);
    }
    return report();
  };
}

/** Builds `count` assemblies at once. */
export function simulate(chain: RandomChain, count: number, options: SimulationOptions): Simulated {
  return startSimulation(chain, options)(count);
}
