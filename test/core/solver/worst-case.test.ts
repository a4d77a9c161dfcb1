import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sizeBetween, withSizes } from '../../../src/core/solver/chain.ts';
import { exact, ratio } from '../../../src/core/solver/exact.ts';
import { shareBudget } from '../../../src/core/solver/share.ts';
import { fitOf, solve } from '../../../src/core/solver/solve.ts';
import { unknownLink } from '../../../src/core/solver/unknown-link.ts';
import { requirementOf, SPINDLE } from '../../support/studies.ts';

const numbers = (record) =>
  record && Object.fromEntries(Object.entries(record).map(([key, value]) => [key, value?.valueOf()]));
const spindle = (change = {}) => requirementOf(SPINDLE.dimensions, { ...SPINDLE.requirements.J, ...change });

const links = fc
  .array(fc.tuple(fc.integer({ min: -6, max: 6 }).filter(Boolean), fc.integer({ min: 0, max: 9000 }), fc.nat(40)), {
    minLength: 1,
    maxLength: 6,
  })
  .map((rows) =>
    rows.map(([thirds, low, width], index) => ({
      name: `x${index}`,
      coefficient: ratio(thirds, 3),
      size: sizeBetween(ratio(low, 100), ratio(low + width, 100), ratio(low + 3, 100)),
      model: { kind: 'uniform' },
    })),
  );
const method = { kind: 'worst-case' };

describe('limits', () => {
  test('are centred on the mean, not the nominal', () => {
    expect(numbers(solve(spindle()))).toEqual({
      nominal: 0.6,
      mean: 0.625,
      min: 0.3,
      max: 0.95,
      tolerance: 0.65,
      margin: 0.05,
      met: true,
    });
  });

  test('meet a requirement that they touch, where floats would miss it', () => {
    const { met, margin } = solve(requirementOf({ a: '0,1', b: '0,2' }, { chain: 'a + b', max: 0.3 }));
    expect([met, margin.valueOf()]).toEqual([true, 0]);
  });

  test('have a negative margin when unmet, and none without limits', () => {
    expect(numbers(solve(spindle({ min: 0.45 })))).toMatchObject({ margin: -0.15, met: false });
    expect(solve(spindle({ min: undefined, max: undefined }))).toMatchObject({ margin: undefined, met: true });
  });

  test.each([
    ['20,2 ±0,1', 'clearance'],
    ['20 ±0,1', 'transition'],
    ['19,8 ±0,1', 'interference'],
  ])('of a bore of %s on a shaft of 20 ±0,1 make a %s', (bore, fit) => {
    expect(fitOf(solve(requirementOf({ bore, shaft: '20 ±0,1' }, { chain: 'bore - shaft' })))).toBe(fit);
  });

  test('are the extremes over every corner of the tolerances', async () => {
    await fc.assert(
      fc.property(links, (chain) => {
        const corners = chain.reduce(
          (sums, { coefficient, size }) =>
            sums.flatMap((sum) =>
              [size.lower, size.upper].map((deviation) => sum.add(coefficient.mul(size.nominal.add(deviation)))),
            ),
          [ratio(0)],
        );
        corners.sort((a, b) => a.compare(b));
        const { min, max } = solve({ name: 'J', links: chain, method });
        expect([min.equals(corners[0]), max.equals(corners.at(-1))]).toEqual([true, true]);
      }),
      { seed: 2, numRuns: 200 },
    );
  });
});

describe('an unknown link', () => {
  test.each([
    ['B3', {}, { min: 40.3, max: 40.85 }],
    ['B1', {}, { min: 29.85, max: 30.2 }],
    ['B1', { max: undefined }, { max: 30.2 }],
    ['B3', { max: undefined }, { min: 40.3 }],
  ])('%s with %o has the limits %o', (name, change, limits) => {
    expect(numbers(unknownLink(spindle(change), name))).toEqual(limits);
  });

  test('has no solution when the others leave nothing, or less than its process holds', () => {
    expect(unknownLink(spindle({ max: 0.45 }), 'B3')).toBeUndefined();
    const floored = (minTolerance) =>
      requirementOf({ ...SPINDLE.dimensions, B3: { size: 40, minTolerance } }, SPINDLE.requirements.J);
    expect(unknownLink(floored(0.56), 'B3')).toBeUndefined();
    expect(unknownLink(floored(0.55), 'B3')).toBeDefined();
  });

  test('puts the resultant exactly on both limits', async () => {
    await fc.assert(
      fc.property(links, (chain) => {
        const requirement = { name: 'J', links: chain, method, min: exact(-1), max: exact(4.1) };
        const { min, max } = unknownLink(requirement, 'x0');
        const result = solve(withSizes(requirement, new Map([['x0', sizeBetween(min, max)]])));
        expect([result.min.toFraction(), result.max.toFraction()]).toEqual(['-1', '41/10']);
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});

describe('sharing a budget of 0.3 beside a bearing of IT 0.12', () => {
  const shared = (a, budget = 0.3) => {
    const requirement = requirementOf({ a: { size: 40, ...a }, b: 25, c: '15 0/-0,12' }, { chain: 'a - b - c' });
    const shares = shareBudget(requirement, ['a', 'b'], exact(budget));
    return shares && [...shares.values()].map(Number);
  };

  test('gives equal parts', () => expect(shared({})).toEqual([0.09, 0.09]));
  test('follows the weights', () => expect(shared({ weight: 2 })).toEqual([0.12, 0.06]));
  test('respects a floor', () => expect(shared({ minTolerance: 0.15 })).toEqual([0.15, 0.03]));
  test('fails when the floor leaves the other link nothing', () =>
    expect(shared({ minTolerance: 0.18 })).toBeUndefined());
  test('fails when the bearing takes it all', () => expect(shared({}, 0.12)).toBeUndefined());
});
