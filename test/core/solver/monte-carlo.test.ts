import { expect, test } from 'vitest';
import { assemble } from '../../../src/core/solver/assemble.ts';
import type { Link } from '../../../src/core/solver/chain.ts';
import { convolve } from '../../../src/core/solver/convolution.ts';
import { exact } from '../../../src/core/solver/exact.ts';
import { simulate, startSimulation } from '../../../src/core/solver/monte-carlo.ts';
import { normalTail } from '../../../src/core/solver/normal.ts';
import { randomChain } from '../../../src/core/solver/random-chain.ts';
import { centred, chainOf, equalLinks, known, link, QUADRATIC, SIX_PLUS_TWO, UNIFORM } from './statistical-chains.ts';

const chain = (links: Link[], min?: number, max?: number) => randomChain(chainOf(links, min, max));
const batch = { batch: 'c', withinSigma: exact(0.1) };
const MIXED = [
  link('a', 1, UNIFORM, 1, { part: 'p' }),
  link('b', 0.5, UNIFORM, -2, { part: 'p' }),
  link('c1', 1, centred(2), 1, batch),
  link('c2', 1, centred(2), 0.5, batch),
  link('d', 2, SIX_PLUS_TWO, -1),
  link('e', 2, known(0.1)),
  link('f', 1, QUADRATIC),
];

test.each<[string, Link[], number]>([
  ['five uniform links', equalLinks(5, 1, UNIFORM), 1.9],
  ['ten normal links', equalLinks(10, 1, QUADRATIC), 1.5],
  ['every model with dependence', MIXED, 2],
])('%s: a million assemblies agree with the convolution within four standard errors', (_, links, limit) => {
  const random = chain(links, -limit, limit * 0.9);
  const [seen, law] = [simulate(random, 1e6, { seed: 1 }), convolve(random)];
  expect(seen.failures).toBeGreaterThan(1000);
  expect(Math.abs(seen.outside - law.outside)).toBeLessThan(4 * seen.standardError);
  expect(Math.abs(seen.mean)).toBeLessThan((4 * law.sigma) / 1000);
  expect(Math.abs(seen.sigma / law.sigma - 1)).toBeLessThan(4 / Math.sqrt(2e6));
});

test('forty million normal draws fill classes of σ/4 as the normal law does, out to 5σ', () => {
  const { counts, total } = simulate(chain([link('a', 6, QUADRATIC)]), 4e7, {
    seed: 2,
    range: [-5, 5],
    bins: 40,
  }).histogram;
  const scores = counts.map((count, bin) => {
    const expected = total * (normalTail(bin / 4 - 5) - normalTail(bin / 4 - 4.75));
    return (count - expected) / Math.sqrt(expected);
  });
  expect(Math.max(...scores.map(Math.abs))).toBeLessThan(4);
  // The 99.9 % point of χ² with 40 degrees of freedom.
  expect(scores.reduce((sum, score) => sum + score ** 2, 0)).toBeLessThan(73.4);
});

test('the standard error is the scatter of the share from seed to seed', () => {
  const quarter = chain([link('a', 1, UNIFORM)], -0.25);
  const runs = Array.from({ length: 400 }, (_, seed) => simulate(quarter, 1875, { seed }));
  // √(0.25 × 0.75 / 1875) = 0.01
  expect(Math.sqrt(runs.reduce((sum, { outside }) => sum + (outside - 0.25) ** 2, 0) / 400)).toBeCloseTo(0.01, 2.7);
  expect(runs[0]!.standardError).toBeCloseTo(0.01, 3);
});

test('a run cut into steps ends as the same run in one go, and another seed does not', () => {
  const random = chain(MIXED, -1, 1);
  const advance = startSimulation(random, { seed: 7 });
  [1, 99, 5000].forEach((count) => advance(count));
  const resumed = advance(4900);
  expect(resumed).toEqual(simulate(random, 10_000, { seed: 7 }));
  expect(simulate(random, 10_000, { seed: 8 }).histogram).not.toEqual(resumed.histogram);
});

test('individual assemblies obey the chain, and are those that the simulation counts', () => {
  const random = chain(MIXED, -1, 1);
  const built = assemble(random, 5000, 7);
  for (const { sizes, resultant } of built)
    expect(MIXED.reduce((sum, one) => sum + one.coefficient.valueOf() * sizes.get(one.name)!, 0)).toBeCloseTo(
      resultant,
      12,
    );
  const seen = simulate(random, 5000, { seed: 7 });
  expect(built.filter(({ verdict }) => verdict !== 'within')).toHaveLength(seen.failures);
  expect(Math.max(...built.map(({ resultant }) => resultant))).toBeCloseTo(seen.largest, 12);
  expect(assemble(random, 2, 7, 4095)).toEqual(built.slice(4095, 4097));
});

test('uniform and centred parts all conform', () => {
  const sizes = assemble(chain([link('a', 1, UNIFORM), link('b', 1, centred(2))]), 5000, 1).flatMap((one) => [
    ...one.sizes.values(),
  ]);
  expect(Math.max(...sizes.map(Math.abs))).toBeLessThanOrEqual(0.5);
  expect(Math.max(...sizes)).toBeGreaterThan(0.499);
});

test('a chain without scatter that sits on its limit never fails', () => {
  expect(simulate(chain([link('a', 0, UNIFORM)], 0, 1), 100, { seed: 1 })).toMatchObject({
    failures: 0,
    sigma: 0,
    mean: 0,
  });
});

test('a count, a seed or a range that makes no sense is refused with its cause', () => {
  const random = chain(MIXED);
  expect(() => simulate(random, 0, { seed: 1 })).toThrow(/number of assemblies/);
  expect(() => assemble(random, Infinity, 1)).toThrow(/number of assemblies/);
  expect(() => simulate(random, 10, { seed: 0.5 })).toThrow(/seed/);
  expect(() => simulate(random, 10, { seed: 1, range: [1, 1] })).toThrow(/histogram/);
});

test('successive assemblies of a uniform link fill the square evenly, although one integer draws both', () => {
  const [side, pairs] = [16, 100_000];
  const built = assemble(chain([link('a', 1, UNIFORM)]), 2 * pairs, 3);
  const cells = Array<number>(side ** 2).fill(0);
  const classOf = (rank: number) => Math.floor((built[rank]!.resultant + 0.5) * side);
  for (let pair = 0; pair < pairs; pair++) cells[classOf(2 * pair) * side + classOf(2 * pair + 1)]!++;
  const expected = pairs / side ** 2;
  const chiSquare = cells.reduce((total, count) => total + (count - expected) ** 2 / expected, 0);
  // With 255 degrees of freedom, χ² has the mean 255 and the standard deviation √510.
  expect(Math.abs(chiSquare - 255)).toBeLessThan(4 * Math.sqrt(510));
});
