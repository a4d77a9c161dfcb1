/** A million assemblies of ten links, against NumPy. Both sides must find the figures of the exact law. */
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { simulate } from '../../src/core/solver/monte-carlo.ts';
import { normalTail } from '../../src/core/solver/normal.ts';
import { randomChain } from '../../src/core/solver/random-chain.ts';
import { design } from '../core/solver/allocation/designs.ts';
import { compare, timed } from './measure.ts';
import type { Comparison } from './measure.ts';

type Law = 'uniform' | 'normal';
type Figures = Record<'mean' | 'sigma' | 'outside', number>;

const PYTHON = '/usr/bin/python3';
const SCRIPT = fileURLToPath(new URL('sampling.py', import.meta.url));
const [COUNT, REPEATS, WIDTH, MEAN, HALF_ROOM] = [1e6, 2, 0.2, 5, 0.3];
const MIDS = [11, -10, 21, -20, 31, -30, 41, -40, 51, -50];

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

/** NumPy's version, or undefined when it is not installed. */
export function numpyVersion(): string | undefined {
  const { status, stdout } = spawnSync(PYTHON, ['-c', 'import numpy; print(numpy.__version__)'], { env });
  return status === 0 ? String(stdout).trim() : undefined;
}

/** Milliseconds a million assemblies. NumPy is written in two ways, and the faster counts. */
export function compareSampling(law: Law): Comparison {
  const [min, max] = [MEAN - HALF_ROOM, MEAN + HALF_ROOM];
  const model = law === 'uniform' ? 'uniform' : 'quadratic';
  const [requirement] = design(
    Object.fromEntries(MIDS.map((mid, n) => [`a${n}`, { size: `${Math.abs(mid)} ±${WIDTH / 2}`, model }])),
    { J: { chain: MIDS.map((mid, n) => `${mid < 0 ? '-' : '+'} a${n}`).join(' '), min, max, method: 'statistical' } },
  );
  return compare(
    (round) => {
      const seeds = Array.from({ length: REPEATS }, (_, run) => round * REPEATS + run);
      const [runs, time] = timed(() => seeds.map((seed) => simulate(randomChain(requirement!), COUNT, { seed })));
      for (const run of runs) check('Maillon', law, run);
      return time / REPEATS;
    },
    (seed) => {
      const job = { law, seed, count: COUNT, repeats: REPEATS, mids: MIDS, widths: MIDS.map(() => WIDTH), min, max };
      const output = execFileSync(PYTHON, [SCRIPT, JSON.stringify(job)], { env, encoding: 'utf8' });
      const ways: { runs: Figures[]; milliseconds: number }[] = JSON.parse(output);
      for (const run of ways.flatMap(({ runs }) => runs)) check('NumPy', law, run);
      return Math.min(...ways.map(({ milliseconds }) => milliseconds));
    },
  );
}
