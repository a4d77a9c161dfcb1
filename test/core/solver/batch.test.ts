import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  allowedOffset,
  batchCpk,
  batchInertia,
  batchOf,
  batchSigma,
  holdsCpk,
  judgeBatch,
  meanLoss,
  measuredBatch,
  mixBatches,
  resultantBatch,
  squaredInertia,
} from '../../../src/core/solver/batch.ts';
import type { Batch } from '../../../src/core/solver/batch.ts';
import { exact, ONE, ratio, sum, ZERO } from '../../../src/core/solver/exact.ts';

const batch = (offset: number, sigma: number): Batch => batchOf(exact(offset), exact(sigma));
const sizes = fc.array(
  fc.integer({ min: -500, max: 500 }).map((n) => ratio(n, 1000)),
  { minLength: 1, maxLength: 8 },
);
const RUNS = { seed: 4, numRuns: 60 };

describe('a batch', () => {
  it('has δ = 0.04, σ² = 0.0008 with the divisor N, and I² = 0.0024, for five hand-calculated parts', () => {
    const found = measuredBatch([10, 10.02, 10.04, 10.06, 10.08].map(exact), exact(10));
    expect([found.offset, found.variance, squaredInertia(found)].map(String)).toEqual(['0.04', '0.0008', '0.0024']);
  });

  it('has the root mean square distance to the target as its inertia', async () => {
    await fc.assert(
      fc.property(sizes, (values) => {
        const distances = values.map((value) => value.valueOf() - 0.1);
        const expected = Math.hypot(...distances) / Math.sqrt(values.length);
        expect(batchInertia(measuredBatch(values, exact(0.1)))).toBeCloseTo(expected, 12);
      }),
      RUNS,
    );
  });

  it('conforms exactly on the limit and not a hair beyond', () => {
    expect(judgeBatch(batch(0.06, 0.08), exact(0.1))).toEqual({ cp: 1.25, cpi: 1, conforms: true });
    expect(judgeBatch(batchOf(exact('0.060000000000000000001'), exact(0.08)), exact(0.1)).conforms).toBe(false);
  });

  it('may have no scatter, on the target or off it', () => {
    const same = measuredBatch([10.1, 10.1, 10.1].map(exact), exact(10));
    expect(batchSigma(same)).toBe(0);
    expect(judgeBatch(same, exact(0.1))).toEqual({ cp: Infinity, cpi: 1, conforms: true });
    expect(judgeBatch(batch(0, 0), ZERO)).toEqual({ cp: Infinity, cpi: Infinity, conforms: true });
  });

  it('may be 0.06 off target when σ = 0.08 and Imax = 0.1, and nowhere when σ = 0.11', () => {
    expect(allowedOffset(batch(0, 0.08), exact(0.1))).toBeCloseTo(0.06, 14);
    expect(allowedOffset(batch(0, 0.11), exact(0.1))).toBeUndefined();
  });

  it('loses 1 a part at I = 0.1 when a part 0.3 off target loses 9', () => {
    expect(meanLoss(batch(0.06, 0.08), exact(0.3), exact(9)).valueOf()).toBe(1);
  });

  it('holds Cpk = 1 with its mean exactly 3σ from a limit, and never with its mean outside', () => {
    const holds = (offset: number, sigma: number): boolean => holdsCpk(batch(offset, sigma), exact(0.6), ONE);
    expect([holds(-0.27, 0.01), holds(0.271, 0.01), holds(0.3, 0), holds(0.4, 0.01)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  it('has Cpk = 2 at 0.06 from a limit with σ = 0.01, and an infinite one with no scatter', () => {
    const cpk = (offset: number, sigma: number): number => batchCpk(batch(offset, sigma), exact(0.6));
    expect([cpk(-0.24, 0.01), cpk(0.3, 0), cpk(0.4, 0)]).toEqual([expect.closeTo(2, 12), Infinity, -Infinity]);
  });

  it('cannot be empty', () => {
    expect(() => measuredBatch([], ZERO)).toThrow(/at least one/);
  });
});

describe('several batches', () => {
  it('mix into the batch of all their parts', async () => {
    await fc.assert(
      fc.property(fc.array(sizes, { minLength: 1, maxLength: 4 }), (lots) => {
        const mix = mixBatches(lots.map((lot) => ({ batch: measuredBatch(lot, ZERO), share: ratio(lot.length) })));
        expect(mix).toEqual(measuredBatch(lots.flat(), ZERO));
      }),
      RUNS,
    );
  });

  it('assemble into the batch of every combination of their parts', async () => {
    await fc.assert(
      fc.property(fc.tuple(sizes, sizes, sizes), (lots) => {
        const alphas = [ONE, ratio(-1), ratio(1, 2)];
        const all = lots[0].flatMap((a) => lots[1].flatMap((b) => lots[2].map((c) => sum([a, b.neg(), c.div(2)]))));
        const links = lots.map((lot, index) => ({ batch: measuredBatch(lot, ZERO), coefficient: alphas[index]! }));
        expect(resultantBatch(links)).toEqual(measuredBatch(all, ZERO));
      }),
      RUNS,
    );
  });
});
