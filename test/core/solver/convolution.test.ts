import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { capabilityOf } from '../../../src/core/solver/capability.ts';
import type { Link } from '../../../src/core/solver/chain.ts';
import { convolve } from '../../../src/core/solver/convolution.ts';
import { exact } from '../../../src/core/solver/exact.ts';
import { randomChain } from '../../../src/core/solver/random-chain.ts';
import { resultantSigma } from '../../../src/core/methods/statistical/sums.ts';
import { centred, chainOf, equalLinks, known, link, QUADRATIC, SIX_PLUS_TWO, UNIFORM } from './statistical-chains.ts';

const lawOf = (links: Link[], min?: number, max?: number) => convolve(randomChain(chainOf(links, min, max)));

test.each([
  [1, 0],
  [2, 0],
  [3, 0],
  [4, 2.148e-4],
  [5, 4.735e-4],
  [6, 6.392e-4],
])('%d equal uniform links leave %d beyond 3σ', (count, share) => {
  expect(
    Number(
      lawOf(equalLinks(count, 1, UNIFORM))
        .tail(3 * Math.sqrt(count / 12))
        .toPrecision(4),
    ),
  ).toBe(share);
});

test('two equal uniform links give a triangle', () => {
  const law = lawOf(equalLinks(2, 1, UNIFORM), -0.5, 0.8);
  expect([0, 0.25, -0.5, 1.1].map(law.density)).toEqual([1, 0.75, 0.5, 0].map((value) => expect.closeTo(value, 3)));
  expect([law.below, law.above]).toEqual([expect.closeTo(0.125, 6), expect.closeTo(0.02, 6)]);
});

test('a coefficient of −3 widens its link: the sum with another is a trapezoid', () => {
  const law = lawOf([link('a', 1, UNIFORM, -3), link('b', 1, UNIFORM)]);
  expect([0, 0.9, 1.5].map(law.density)).toEqual([1 / 3, 1 / 3, 1 / 6].map((value) => expect.closeTo(value, 4)));
});

test('normal links give the normal law, out to 6σ', () => {
  const links = [link('a', 18, QUADRATIC), link('b', 24, QUADRATIC, -1)];
  expect(lawOf(links).tail(30) / 9.865876e-10).toBeCloseTo(1, 3);
  expect(lawOf(links, -11, 14).outside).toBeCloseTo(capabilityOf(chainOf(links, -11, 14)).outside, 6);
  expect(lawOf(links).tail(60)).toBeGreaterThan(0);
});

test('a hundred uniform links come within 3 % of the normal tail, from below', () => {
  const ratio = lawOf(equalLinks(100, 1, UNIFORM)).tail(3 * Math.sqrt(100 / 12)) / 1.349898e-3;
  expect(ratio).toBeGreaterThan(0.97);
  expect(ratio).toBeLessThan(1);
});

test.each([1.8, 2, 2.5, 3, 4])('the centred shape of q = %d fills its tolerance and has σ = t/2q', (q) => {
  const law = lawOf([link('a', 1, centred(q))], -0.5, 0.5);
  expect(law.outside).toBe(0);
  expect(law.tail(0.48)).toBeGreaterThan(1e-12);
  let variance = 0;
  for (let x = -0.4995; x < 0.5; x += 0.001) variance += x * x * law.density(x) * 0.001;
  expect(Math.sqrt(variance)).toBeCloseTo(1 / (2 * q), 4);
});

test('a (6+2)σ link really has σ = t/√48, less than the t/5.07 of the formula', () => {
  expect(lawOf([link('a', 1, SIX_PLUS_TWO)]).sigma).toBeCloseTo(1 / Math.sqrt(48), 12);
});

test('a batch of σ = 1 whose mean moves over ±2 leaves 0.00955 % beyond 5', () => {
  // (1/4)∫Q(z)dz from 3 to 7 = (φ(3) − 3Q(3))/4 = (0.004431848 − 0.004049694)/4
  expect(lawOf([link('a', 10, known(1))]).tail(5) / 9.55386e-5).toBeCloseTo(1, 3);
});

test('two uniform parts of one batch are flat in series, and cancel in a differential', () => {
  const pair = (alpha: number) => [
    link('a', 1, UNIFORM, 1, { batch: 'c' }),
    link('b', 1, UNIFORM, alpha, { batch: 'c' }),
  ];
  expect(lawOf(pair(1)).tail(0.5)).toBeCloseTo(0.25, 9);
  expect(lawOf(pair(-1), 0, 0)).toMatchObject({ sigma: 0, outside: 0 });
});

test('limits on the worst case leave nothing outside, and a mean beyond a limit leaves most', () => {
  expect(lawOf(equalLinks(6, 0.02, UNIFORM), -0.06, 0.06).outside).toBe(0);
  expect(lawOf([link('a', 1, UNIFORM)], 0.25).outside).toBeCloseTo(0.75, 9);
});

test('outside the semi-quadratic models, any mix of links and dependence has the σ of the formula', async () => {
  const anyLink = fc.record({
    tolerance: fc.integer({ min: 0, max: 50 }),
    model: fc.constantFrom(UNIFORM, QUADRATIC, centred(2), centred(3)),
    alpha: fc.constantFrom(1, -1, 0.5, -2),
    more: fc.constantFrom({}, { part: 'a' }, { batch: 'c' }, { batch: 'd', withinSigma: exact(1) }),
  });
  await fc.assert(
    fc.property(fc.array(anyLink, { minLength: 1, maxLength: 7 }), (drawn) => {
      const links = drawn.map(({ tolerance, model, alpha, more }, index) =>
        link(`x${index}`, tolerance, model, alpha, more),
      );
      const law = lawOf(links);
      expect(law.sigma).toBeCloseTo(resultantSigma(links), 9);
      if (law.sigma > 1e-9) expect(law.tail(0)).toBeCloseTo(0.5, 6);
    }),
    { seed: 3, numRuns: 150 },
  );
});

test('a law keeps its values while others are worked out', () => {
  const [uniform, normal] = [lawOf(equalLinks(3, 1, UNIFORM)), lawOf(equalLinks(3, 1, QUADRATIC))];
  const before = [uniform.tail(0.7), normal.tail(0.7)];
  lawOf([...equalLinks(2, 5, UNIFORM), link('n', 2, QUADRATIC)]);
  expect([uniform.tail(0.7), normal.tail(0.7)]).toEqual(before);
  expect(before[0]).toBeCloseTo(0.8 ** 3 / 6, 6);
});
