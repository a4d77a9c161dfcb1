/** A million assemblies of ten links, against NumPy. Both sides must find the figures of the exact law. */
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { simulate } from '../../src/core/solver/monte-carlo.ts';
import { normalTail } from '../../src/core/solver/normal.ts';
import { randomChain } from '../../src/core/solver/random-chain.ts';
import { design } from '../core/solver/allocation/designs.ts';
import { compareWays, timed } from './measure.ts';
import type { Side, Way } from './measure.ts';

type Law = 'uniform' | 'normal';
type Figures = Record<'mean' | 'sigma' | 'outside', number>;

const SCRIPT = fileURLToPath(new URL('sampling.py', import.meta.url));
const [COUNT, REPEATS, WIDTH, MEAN, HALF_ROOM] = [1e6, 2, 0.2, 5, 0.3];
const MIDS = [11, -10, 21, -20, 31, -30, 41, -40, 51, -50];

/** The names of NumPy's ways in sampling.py, the usual one first. */
const WAYS: Record<Law, string[]> = {
  uniform: ['link by link', 'raw 32-bit draws in blocks'],
  normal: ['link by link', 'standard_normal in blocks', 'Box-Muller in blocks'],
};

// One thread, and OpenBLAS free to choose its best kernel.
const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

const EXACT: Record<Law, Omit<Figures, 'mean'>> = {
  // Irwin–Hall: ten unit uniforms sum to less than 3.5 with probability Σ (−1)ᵏ C(10, k) (3.5 − k)¹⁰ / 10!.
  uniform: {
    sigma: WIDTH * Math.sqrt(10 / 12),
    outside: (2 * (3.5 ** 10 - 10 * 2.5 ** 10 + 45 * 1.5 ** 10 - 120 * 0.5 ** 10)) / 3_628_800,
  },
  normal: { sigma: (WIDTH / 6) * Math.sqrt(10), outside: 2 * normalTail(HALF_ROOM / ((WIDTH / 6) * Math.sqrt(10))) },
};

/** Each figure must lie within five standard errors of the exact one. */
function check(who: string, law: Law, found: Figures): void {
  const { sigma, outside } = EXACT[law];
  for (const [figure, expected, scatter] of [
    ['mean', MEAN, sigma],
    ['sigma', sigma, sigma / Math.SQRT2],
    ['outside', outside, Math.sqrt(outside * (1 - outside))],
  ] as const) {
    const isNear = Math.abs(found[figure] - expected) < (5 * scatter) / Math.sqrt(COUNT);
    assert.ok(isNear, `${who}, ${law} links: ${figure} is ${found[figure]}, not ${expected}`);
  }
}

/** The first of these Pythons that has NumPy, with NumPy's version. */
export function findNumpy(pythons: string[]): { python: string; version: string } | undefined {
  for (const python of pythons) {
    const { status, stdout } = spawnSync(python, ['-c', 'import numpy; print(numpy.__version__)'], { env });
    if (status === 0) return { python, version: String(stdout).trim() };
  }
  return undefined;
}

/** Milliseconds a million assemblies, for each of NumPy's ways. */
export function compareSampling(law: Law, python: string): Way[] {
  const [min, max] = [MEAN - HALF_ROOM, MEAN + HALF_ROOM];
  const model = law === 'uniform' ? 'uniform' : 'quadratic';
  const [requirement] = design(
    Object.fromEntries(MIDS.map((mid, n) => [`a${n}`, { size: `${Math.abs(mid)} ±${WIDTH / 2}`, model }])),
    { J: { chain: MIDS.map((mid, n) => `${mid < 0 ? '-' : '+'} a${n}`).join(' '), min, max, method: 'statistical' } },
  );
  const seedsOf = (round: number): number[] => Array.from({ length: REPEATS }, (_, run) => round * REPEATS + run);
  const ours: Side = (round) => {
    const [runs, time] = timed(() =>
      seedsOf(round).map((seed) => simulate(randomChain(requirement!), COUNT, { seed })),
    );
    for (const run of runs) check('Maillon', law, run);
    return time / REPEATS;
  };
  const theirs =
    (way: string): Side =>
    (round) => {
      const job = {
        way,
        law,
        seeds: seedsOf(round),
        count: COUNT,
        mids: MIDS,
        widths: MIDS.map(() => WIDTH),
        min,
        max,
      };
      const output = execFileSync(python, [SCRIPT, JSON.stringify(job)], { env, encoding: 'utf8' });
      const { runs, milliseconds }: { runs: Figures[]; milliseconds: number } = JSON.parse(output);
      for (const run of runs) check(`NumPy (${way})`, law, run);
      return milliseconds;
    };
  return compareWays(
    ours,
    WAYS[law].map((way) => [way, theirs(way)]),
  );
}
