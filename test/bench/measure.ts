/** Processor time rather than wall time, and medians of interleaved rounds, so that a busy machine moves no ratio much. */

/** The first few rounds let the compilers settle, and do not count. */
export const ROUNDS = 12;
const WARM_UP = 3;

/** Milliseconds for one piece of work on each side, and the median of the rounds' ratios, theirs over ours. */
export interface Comparison {
  ours: number;
  theirs: number;
  ratio: number;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

function threadTime(): number {
  // Linux updates a thread's time only at each tick, unless the time of its process has just been asked for.
  process.cpuUsage();
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/**
 * The result of some work, and the milliseconds that this thread spent on it. V8's other threads are left out: they go
 * on compiling and collecting for one side while the other is timed.
 */
export function timed<Result>(work: () => Result): [result: Result, milliseconds: number] {
  const start = threadTime();
  return [work(), threadTime() - start];
}

/** Does the work of one round, and returns its own time. */
export type Side = (round: number) => number;

/** One of the other tool's ways of doing the work, compared with ours. */
export interface Way extends Comparison {
  name: string;
}

/** Runs our side, then each of their ways, round after round. */
export function compareWays(ours: Side, ways: [name: string, side: Side][]): Way[] {
  const rounds = Array.from({ length: ROUNDS }, (_, round) => ({
    our: ours(round),
    their: ways.map(([, side]) => side(round)),
  })).slice(WARM_UP);
  return ways.map(([name], index) => ({
    name,
    ours: median(rounds.map(({ our }) => our)),
    theirs: median(rounds.map(({ their }) => their[index]!)),
    ratio: median(rounds.map(({ our, their }) => their[index]! / our)),
  }));
}

/** Runs two sides in turn. */
export const compare = (ours: Side, theirs: Side): Comparison => compareWays(ours, [['', theirs]])[0]!;

/** A seeded source of whole numbers under a bound. */
export function drawFrom(seed: number): (count: number) => number {
  let state = seed;
  return (count) => (state = (state * 48_271) % 2_147_483_647) % count;
}
