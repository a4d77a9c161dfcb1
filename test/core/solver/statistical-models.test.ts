import { describe, expect, test } from 'vitest';
import { adviceFor, situationOf } from '../../../src/core/solver/advice.ts';
import { batchOf, batchSigma, mixBatches } from '../../../src/core/solver/batch.ts';
import { capabilityOf } from '../../../src/core/solver/capability.ts';
import type { Link, Model } from '../../../src/core/solver/chain.ts';
import type { Method } from '../../../src/core/methods/method.ts';
import { contributionsOf } from '../../../src/core/solver/contributions.ts';
import { withBatch } from '../../../src/core/solver/delivered-batch.ts';
import { exact, HALF } from '../../../src/core/solver/exact.ts';
import { normalTail, pForRisk } from '../../../src/core/solver/normal.ts';
import { sigmaOf } from '../../../src/core/solver/scatter.ts';
import { batchFaults, batchLimitsOf } from '../../../src/core/solver/semi-quadratic.ts';
import { shareBudget } from '../../../src/core/solver/share.ts';
import { solve } from '../../../src/core/solver/solve.ts';
import { meanShift, resultantSigma } from '../../../src/core/methods/statistical/sums.ts';
import { warningsOf } from '../../../src/core/solver/warnings.ts';
import {
  centred,
  chainOf,
  equalLinks,
  known,
  link,
  QUADRATIC,
  SIX_PLUS_TWO,
  statistical,
  UNIFORM,
} from './statistical-chains.ts';

const WORST_CASE: Method = { kind: 'worst-case' };

function equalTolerance(count: number, model: Model, method: Method): number {
  const links = equalLinks(count, 0, model);
  const free = links.map(({ name }) => name);
  return shareBudget(chainOf(links, 0, 0.12, method), free, exact(0.12))!
    .get('x0')!
    .valueOf();
}

describe('the figures of Anselmetti and Radouani', () => {
  test.each<[string, Model, Method, number[]]>([
    ['worst case', UNIFORM, WORST_CASE, [30, 24, 20, 15, 12]],
    ['uniform', UNIFORM, statistical(3), [35, 31, 28, 24, 22]],
    ['q = 2', centred(2), statistical(3), [40, 36, 33, 28, 25]],
    ['q = 3, p = 4', QUADRATIC, statistical(4), [45, 40, 37, 32, 28]],
    ['q = 3, p = 3', QUADRATIC, statistical(3), [60, 54, 49, 42, 38]],
    ['q = 3, p = 6', QUADRATIC, statistical(6), [30, 27, 24, 21, 19]],
    ['(6+2)σ', SIX_PLUS_TWO, statistical(3), [51, 45, 41, 36, 32]],
  ])('%s: 4, 5, 6, 8 and 10 parts share 0.12 mm as in figure 13', (_, model, method, micrometres) => {
    expect([4, 5, 6, 8, 10].map((count) => Math.round(equalTolerance(count, model, method) * 1000))).toEqual(
      micrometres,
    );
  });

  test('four (6+2)σ parts get 0.0507, where the paper prints 0.050', () => {
    expect(equalTolerance(4, SIX_PLUS_TWO, statistical())).toBeCloseTo(0.0507, 4);
  });

  test('six (6+2)σ parts have batches of σ = 0.0052, where the paper prints 0.004', () => {
    const limits = batchLimitsOf(link('a', equalTolerance(6, SIX_PLUS_TWO, statistical()), SIX_PLUS_TWO));
    expect(limits.sigma.valueOf()).toBeCloseTo(0.0052, 4);
    expect(limits.settingRange.valueOf()).toBeCloseTo(0.0104, 4);
  });

  test('one of five batches at its limit gives a risk of 3.2 %, where the paper prints 2 %', () => {
    const half = Math.sqrt(5) / 2;
    expect(capabilityOf(chainOf(equalLinks(4, 1, QUADRATIC), -half - 0.5, half - 0.5)).outside).toBeCloseTo(0.032, 3);
  });

  test('F9 of figure 20 is 0.114, and the σ of its uniform 0.36 is 0.1039', () => {
    const links = [
      link('a', 0.02, UNIFORM),
      link('b', 0.08, QUADRATIC),
      link('e', 0.12, QUADRATIC),
      link('f', 0.1, UNIFORM),
    ];
    expect(solve(chainOf(links)).max.valueOf()).toBeCloseTo(0.114, 3);
    expect(sigmaOf(link('d', 0.36, UNIFORM))).toBeCloseTo(0.1039, 4);
  });
});

describe('dependent links and shifts', () => {
  const pair = (alphas: number[], more: Partial<Link>) =>
    alphas.map((alpha, index) => link(`c${index}`, 6, QUADRATIC, alpha, more));

  test.each<[string, number[], Partial<Link>, number]>([
    ['a batch in series has 2σ', [1, 1], { batch: 'c' }, 2],
    ['a batch in parallel has σ', [0.5, 0.5], { batch: 'c' }, 1],
    ['a differential keeps √2·σw', [1, -1], { batch: 'c', withinSigma: exact(0.5) }, Math.SQRT1_2],
    ['two specifications of one part add their σ', [1, -2], { part: 'a' }, 3],
  ])('%s', (_, alphas, more, sigma) => {
    expect(resultantSigma(pair(alphas, more))).toBeCloseTo(sigma, 12);
  });

  test('shifts add in squares from five links only', () => {
    const shift = (count: number) => meanShift(equalLinks(count, 10, known(1)), statistical(3, 'statistical') as never);
    expect(shift(4)).toBeCloseTo(8, 12);
    expect(shift(5)).toBeCloseTo(Math.sqrt(60), 12);
  });

  test.each([
    [[1, 1, 1, 1, 1], []],
    [[1, 1, 1, 1], ['few-links']],
    [[10, 1, 1, 1, 1], ['dominant-link']],
    [[5, 5, 1, 1, 1], ['dominant-link']],
  ])('tolerances %j raise the warnings %j', (tolerances, codes) => {
    const links = tolerances.map((tolerance, index) => link(`x${index}`, tolerance, UNIFORM));
    expect(warningsOf(chainOf(links)).map(({ code }) => code)).toEqual(codes);
  });
});

describe('the normal law', () => {
  test.each([
    [0, 0.5],
    [3, 1.349898e-3],
    [4, 3.167124e-5],
    [6, 9.865876e-10],
    [-1, 0.8413447],
  ])('p = %d leaves %d, and back', (p, risk) => {
    expect(normalTail(p) / risk).toBeCloseTo(1, 5);
    expect(pForRisk(risk)).toBeCloseTo(p, 5);
  });

  test('a far tail is tiny and not impossible', () => {
    expect(normalTail(12)).toBeGreaterThan(0);
    expect(normalTail(12)).toBeLessThan(1e-12);
  });

  test.each([0, 1, -0.1, 1e-15, NaN])('a risk of %d is refused', (risk) => {
    expect(() => pForRisk(risk)).toThrow(/A risk lies between/);
  });
});

describe('capability', () => {
  test('σ = 1 between −3 and 6 has Cp 1.5 and Cpk 1', () => {
    const { cp, cpk, below } = capabilityOf(chainOf([link('a', 6, QUADRATIC)], -3, 6));
    expect([cp, cpk]).toEqual([1.5, 1]);
    expect(below).toBeCloseTo(0.00135, 5);
  });

  test.each([
    [-4, 9, -2],
    [-9, 4, 2],
    [undefined, 4, 2],
    [-4, undefined, -2],
  ])('between %d and %d the mean is shifted to %d', (min, max, mean) => {
    const capability = capabilityOf(chainOf([link('a', 10, known(1))], min, max));
    expect(capability.mean).toBe(mean);
    expect(capability.outside).toBeCloseTo(0.02275, 5);
    expect(capability.cpk).toBeCloseTo(2 / 3, 12);
  });

  test('a delivered batch of offset 2 and σ = 3 beside a centred σ = 4 lies 2σ from a limit at −12', () => {
    const chain = chainOf([link('a', 24, QUADRATIC), link('b', 1, UNIFORM, -1)], -12);
    expect(capabilityOf(withBatch(chain, 'b', exact(2), exact(3))).outside).toBeCloseTo(0.02275, 5);
  });

  test('without scatter a resultant on its limit always conforms, and one beyond it never does', () => {
    const links = [link('a', 0, QUADRATIC)];
    expect(capabilityOf(chainOf(links, 0, 1))).toMatchObject({ outside: 0, cp: undefined, cpk: undefined });
    expect(capabilityOf(chainOf(links, 0.1, 1)).outside).toBe(1);
  });
});

describe('contributions', () => {
  const links = [link('a', 3, QUADRATIC), link('b', 2, QUADRATIC, -2)];
  const shares = (chain: Link[], method: Method) => contributionsOf(chain, method).map(({ share }) => share);
  const near = (values: number[]) => values.map((value) => expect.closeTo(value, 10));

  test.each<[string, Method, number[]]>([
    ['worst case', WORST_CASE, [3 / 7, 4 / 7]],
    ['statistical', statistical(), [9 / 25, 16 / 25]],
    ['random inertial', { kind: 'inertial', offsets: 'random' }, [9 / 25, 16 / 25]],
    ['worst-case inertial', { kind: 'inertial', offsets: 'worst-case' }, [3 / 7, 4 / 7]],
    // The cross term 3 × 4 × k²/(1 + k²) = 6 goes to each link.
    ['systematic inertial', { kind: 'inertial', offsets: 'systematic', k: 1 }, [15 / 37, 22 / 37]],
  ])('terms of 3 and 4 under the %s method', (_, method, expected) => {
    expect(shares(links, method)).toEqual(near(expected));
  });

  test('a shift counts for its link: 3σ = 15 is shared 9 to 16, and b adds 5', () => {
    expect(shares([link('a', 18, QUADRATIC), link('b', 34, known(4))], statistical())).toEqual(
      near([5.4 / 20, 14.6 / 20]),
    );
  });

  test('the parts of one batch are one entry', () => {
    const chain = [
      link('c1', 1, UNIFORM, 1, { batch: 'c' }),
      link('a', 1, UNIFORM),
      link('c2', 1, UNIFORM, 1, { batch: 'c' }),
    ];
    expect(contributionsOf(chain, statistical())).toEqual([
      { links: ['c1', 'c2'], share: expect.closeTo(0.8) },
      { links: ['a'], share: expect.closeTo(0.2) },
    ]);
  });

  test('a chain without tolerances has no shares', () => {
    expect(shares(equalLinks(2, 0, UNIFORM), statistical())).toEqual([0, 0]);
  });
});

describe('the choice rule', () => {
  test.each<[Link[], boolean, string, string]>([
    [equalLinks(4, 1, QUADRATIC), true, 'worst-case', 'few-parts'],
    [equalLinks(5, 1, QUADRATIC), false, 'uniform', 'batches-unchecked'],
    [equalLinks(5, 1, QUADRATIC), true, 'semi-quadratic', 'sigma-unknown'],
    [equalLinks(5, 1, known(0.1)), true, 'semi-quadratic', 'sigma-known'],
    [
      equalLinks(5, 1, UNIFORM).map((one, index) => (index < 2 ? { ...one, part: 'a' } : one)),
      false,
      'worst-case',
      'few-parts',
    ],
  ])('case %# is advised with its reason', (links, checked, method, reason) => {
    expect(adviceFor(situationOf(links, checked))).toEqual({ method, reason });
  });
});

describe('semi-quadratic batches', () => {
  const limits = batchLimitsOf(link('a', 0.04, SIX_PLUS_TWO));
  const batch = (offset: number, sigma: number) => batchOf(exact(offset), exact(sigma));

  test.each([
    [0.005, 0.005, []],
    [-0.0051, 0.001, ['off-centre']],
    [0, 0.0051, ['too-scattered']],
  ])('with t = 0.04, an offset of %d and a σ of %d have the faults %j', (offset, sigma, faults) => {
    expect(batchFaults(batch(offset, sigma), limits)).toEqual(faults);
  });

  test('two accepted batches at ±0.004 with σ = 0.004 mix into a refused one', () => {
    const mixed = mixBatches([-0.004, 0.004].map((offset) => ({ batch: batch(offset, 0.004), share: HALF })));
    expect(batchSigma(mixed)).toBeCloseTo(0.004 * Math.SQRT2, 12);
    expect(batchFaults(mixed, limits)).toEqual(['too-scattered']);
  });
});
