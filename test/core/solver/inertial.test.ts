import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { batchInertia, batchOf, resultantBatch } from '../../../src/core/solver/batch.ts';
import type { InertialMethod } from '../../../src/core/methods/inertial/parameters.ts';
import type { Link } from '../../../src/core/solver/chain.ts';
import { exact, ONE, ZERO } from '../../../src/core/solver/exact.ts';
import { equalInertia, resultantInertia } from '../../../src/core/methods/inertial/inertia.ts';
import { guaranteedCpk, worstOffset } from '../../../src/core/solver/worst-batches.ts';

const kind = 'inertial';
const RUNS = { seed: 4, numRuns: 30 };
const copies = (count: number, value: number): number[] => Array<number>(count).fill(value);
const total = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const anyTerms = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 6 });

/** Links that count for these |αᵢ|Iᵢ, with coefficients of both signs. */
const chainOf = (terms: number[]): Link[] =>
  terms.map((term, index) => {
    const coefficient = exact([1, -1, 0.5, -2][index % 4]!);
    const size = { nominal: ZERO, upper: ZERO, lower: ZERO, inertia: exact(term).div(coefficient.abs()) };
    return { name: `x${index}`, coefficient, size, model: { kind: 'uniform' } };
  });

/** The lowest Cpk over batches at Cpi = 1, by trying one offset at a time on a shrinking step. */
function searchLowestCpk(terms: number[], tolerance: number): { cpk: number; offsets: number[] } {
  const cpkOf = (offsets: number[]): number =>
    (tolerance / 2 - Math.abs(total(offsets))) / (3 * Math.sqrt(total(terms.map((t, i) => t ** 2 - offsets[i]! ** 2))));
  let offsets = copies(terms.length, 0);
  for (let step = 0.5; step > 1e-6; step *= 0.97) {
    terms.forEach((term, index) => {
      for (const move of [step * term, -step * term]) {
        const tried = offsets.with(index, Math.max(-term, Math.min(term, offsets[index]! + move)));
        if (cpkOf(tried) < cpkOf(offsets)) offsets = tried;
      }
    });
  }
  return { cpk: cpkOf(offsets), offsets };
}

describe('equal inertias', () => {
  it.each<[InertialMethod, number]>([
    [{ kind, offsets: 'random' }, 0.0745],
    [{ kind, offsets: 'worst-case' }, 0.0333],
    [{ kind, offsets: 'systematic', k: 1 }, 0.043],
    [{ kind, offsets: 'systematic', k: 1, m: 3 }, 0.0589],
    [{ kind, offsets: 'guaranteed', cpk: 1 }, 0.0598],
  ])('for five links and IT = 1 under %o are %d', (method, expected) => {
    expect(equalInertia(5, 1, method)).toBeCloseTo(expected, 4);
  });

  it('are 2.89 µm for the three parts and the 30 µm of Pillet and Breton', () => {
    expect(equalInertia(3, 30, { kind, offsets: 'random' })).toBeCloseTo(2.89, 2);
  });
});

describe('the hypotheses on offsets', () => {
  it('systematic: gives the inertia of actual batches, the m largest being offset by kσ', async () => {
    await fc.assert(
      fc.property(anyTerms, fc.constantFrom(0, 0.5, 1, 3), fc.integer({ min: 1, max: 7 }), (terms, k, m) => {
        const links = terms
          .toSorted((a, b) => b - a)
          .map((term, index) => {
            const sigma = index < m ? term / Math.sqrt(1 + k * k) : term;
            return { batch: batchOf(exact(index < m ? k * sigma : 0), exact(sigma)), coefficient: ONE };
          });
        const found = resultantInertia(chainOf(terms), { kind, offsets: 'systematic', k, m });
        expect(found).toBeCloseTo(batchInertia(resultantBatch(links)), 9);
      }),
      RUNS,
    );
  });

  it('guaranteed: a search finds no conforming batches below the promised Cpk', async () => {
    await fc.assert(
      fc.property(anyTerms, fc.constantFrom(0.8, 1, 1.33), (terms, cpk) => {
        const tolerance = 6 * resultantInertia(chainOf(terms), { kind, offsets: 'guaranteed', cpk });
        expect(searchLowestCpk(terms, tolerance).cpk).toBeGreaterThan(cpk - 1e-9);
      }),
      RUNS,
    );
  });

  it.each([[[3, 3, 3]], [[4, 5, 6, 5, 4]], [[7]]])('guaranteed: the search reaches the promise for %j', (terms) => {
    const tolerance = 6 * resultantInertia(chainOf(terms), { kind, offsets: 'guaranteed', cpk: 1.1 });
    const { cpk, offsets } = searchLowestCpk(terms, tolerance);
    expect(cpk).toBeCloseTo(1.1, 6);
    expect(guaranteedCpk(terms, tolerance)).toBeCloseTo(cpk, 6);
    for (const offset of offsets) expect(worstOffset(terms, tolerance)).toBeCloseTo(Math.abs(offset), 3);
  });

  it('random: three conforming batches can give Cpk = 0.816, and nine are sure of nothing', () => {
    const terms = copies(3, Math.sqrt(25 / 3));
    expect(searchLowestCpk(terms, 30).cpk).toBeCloseTo(0.816, 3);
    expect(guaranteedCpk(terms, 30)).toBeCloseTo(0.816, 3);
    expect(guaranteedCpk(copies(9, 5 / 3), 30)).toBeUndefined();
  });
});
