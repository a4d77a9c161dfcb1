import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allocate } from '../../../../src/core/solver/allocation/allocate.ts';
import { budgetOf, solve } from '../../../../src/core/solver/solve.ts';
import { shareBudget } from '../../../../src/core/solver/share.ts';
import { applied, design, drawnDesign, valuesOf } from './designs.ts';

const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 9)]));
const GAP = { chain: 'a - b - c', min: 0.15, max: 0.45 };
const BEARING = { size: '15 ±0.06', fixed: true };
const FIVE = { a: '10', b: '10', c: '10', d: '10', e: '10' };
const SUM = { chain: 'a + b + c + d + e', min: 49.5, max: 50.5 };

describe('weighted filling', () => {
  it('shares exactly what a bought part leaves, and leaves it alone', () => {
    expect(valuesOf(allocate(design({ a: '40', b: '24.7', c: BEARING }, { X: GAP })))).toEqual({ a: 0.09, b: 0.09 });
  });

  it('follows the weights, unless asked for equal shares', () => {
    const requirements = design({ a: { size: '40', weight: 2 }, b: '24.7', c: BEARING }, { X: GAP });
    expect(valuesOf(allocate(requirements))).toEqual({ a: 0.12, b: 0.06 });
    expect(valuesOf(allocate(requirements, { by: 'equal' }))).toEqual({ a: 0.09, b: 0.09 });
  });

  it('freezes the links of the tighter requirement and gives the rest to the others', () => {
    const allocation = allocate(
      design(FIVE, {
        Loose: { chain: 'a + b + c', method: 'statistical', min: 29.85, max: 30.15 },
        Tight: { chain: 'a - d', min: -0.1, max: 0.1 },
        Open: { chain: 'e - a' },
      }),
    );
    // Tight gives 0.1 each; then 0.3² = 0.1² + 2t².
    expect(valuesOf(allocation)).toEqual(near({ a: 0.1, d: 0.1, b: 0.2, c: 0.2 }));
    expect(['a', 'b'].map((name) => allocation.shares.get(name).limitedBy)).toEqual(['Tight', 'Loose']);
    expect(allocation.unlimited).toEqual(['e']);
  });

  it.each(['weight', 'cost'])('keeps floors that fill the budget to the last digit, by %s', (by) => {
    const dimensions = { a: { size: '40', minTolerance: 0.1 }, b: { size: '39.7', minTolerance: 0.2 }, c: '5' };
    const requirements = { X: { chain: 'a - b', min: 0.15, max: 0.45 }, Y: { chain: 'a + c', max: 45.25 } };
    const allocation = allocate(design(dimensions, requirements), { by });
    expect(valuesOf(allocation)).toEqual({ a: 0.1, b: 0.2, c: 0.4 });
    expect(allocation.shares.get('a').atFloor).toBe(true);
  });

  it('keeps mid sizes, and says what an off-centre mean wastes', () => {
    const allocation = allocate(design({ a: '40 +0.1/0', b: '24.7', c: BEARING }, { X: GAP }));
    // The mean is 0.35, so 0.2 of the 0.3 can be used.
    expect(valuesOf(allocation)).toEqual({ a: 0.04, b: 0.04 });
    expect(allocation.shares.get('a').size.upper.valueOf()).toBe(0.07);
    expect(allocation.offCentre.map(({ offset, wasted }) => [+offset, +wasted])).toEqual([[0.05, 0.1]]);
  });

  it('counts two parts of one batch in series as one of twice the scatter', () => {
    const dimensions = { a: { size: '10', batch: 'x' }, b: { size: '10', batch: 'x' }, c: '10' };
    const requirement = { chain: 'a + b + c', method: 'statistical', min: 29.5, max: 30.5 };
    const t = 1 / Math.sqrt(5);
    expect(valuesOf(allocate(design(dimensions, { X: requirement })))).toEqual(near({ a: t, b: t, c: t }));
  });

  it.each(['weight', 'cost'])('leaves a differential only its scatter within the batch, by %s', (by) => {
    const twin = { size: '10', batch: 'x', withinSigma: 0.05 };
    const requirement = { chain: 'a - b + c', method: 'statistical', min: 9.7, max: 10.3 };
    // 0.1² = 2 × 0.05² + σ².
    const { c } = valuesOf(allocate(design({ a: twin, b: twin, c: '10' }, { X: requirement }), { by }));
    expect(c).toBeCloseTo(6 * Math.sqrt(0.005), 9);
    const alone = design({ a: twin, b: twin }, { X: { ...requirement, chain: 'a - b', min: -0.3 } });
    expect(allocate(alone, { by }).unlimited).toEqual(['a', 'b']);
  });

  it.each([
    [{ offsets: 'random' }, 0.0745],
    [{ offsets: 'worst-case' }, 0.0333],
    [{ offsets: 'systematic', k: 1 }, 0.043],
    [{ offsets: 'systematic', k: 1, m: 3 }, 0.0589],
    [{ offsets: 'guaranteed', cpk: 1 }, 0.0598],
  ])('gives five links of IT = 1 under %o the inertia %d', (hypothesis, inertia) => {
    for (const by of ['weight', 'cost']) {
      const { shares } = allocate(design(FIVE, { X: { ...SUM, method: 'inertial', ...hypothesis } }), { by });
      for (const { kind, value } of shares.values())
        expect([kind, +value]).toEqual(['inertia', expect.closeTo(inertia, 4)]);
    }
  });

  it('gives an interval to a link that a worst case also needs', () => {
    const requirements = { X: { ...SUM, method: 'inertial' }, Y: { chain: 'a', max: 10.06 } };
    const { shares } = allocate(design(FIVE, requirements));
    expect([shares.get('a').kind, +shares.get('a').value]).toEqual(['tolerance', 0.12]);
    expect(+shares.get('b').value).toBeCloseTo(Math.sqrt((1 / 36 - 0.02 ** 2) / 4), 9);
  });

  it('agrees on one requirement with the exact search', async () => {
    const property = fc.property(fc.nat(1e6), (seed) => {
      const [requirement] = drawnDesign(seed, 12, 1);
      const { shares } = allocate([requirement]);
      fc.pre(requirement.max !== undefined && shares.size > 0);
      const expected = shareBudget(requirement, [...shares.keys()], budgetOf(requirement));
      for (const [name, { value }] of shares) expect(+value).toBeCloseTo(+expected.get(name), 9);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('when nothing can work', () => {
  it.each([
    ['fixed', { a: '40', b: '24.7', c: { size: '15 ±0.15', fixed: true } }, ['c'], 0.3],
    ['floors', { a: { size: '40', minTolerance: 0.2 }, b: '24.7', c: BEARING }, ['a'], 0.32],
    ['floors', { a: { size: '40', model: 'semi-quadratic', sigma: 0.03 }, b: '24.7', c: BEARING }, ['a'], 0.3],
    ['mean', { a: '41', b: '24.7', c: BEARING }, [], 0],
  ])('the requirement is named, with the cause %s', (cause, dimensions, links, needed) => {
    const { failures } = allocate(design(dimensions, { Fine: { chain: 'a', max: 50 }, X: GAP }));
    expect(failures.map((found) => [found.requirement, found.cause, found.links, +found.needed])).toEqual([
      ['X', cause, links, needed],
    ]);
  });
});

describe('rounding', () => {
  const quadratic = { X: { ...GAP, method: 'statistical' } };

  it('goes down to the micrometre', () => {
    // √((0.3² − 0.12²)/2) = 0.19442.
    const requirements = design({ a: '40', b: '24.7', c: BEARING }, quadratic);
    expect(valuesOf(allocate(requirements, { round: 'micrometre' }))).toEqual({ a: 0.194, b: 0.194 });
  });

  it('goes down to a grade, or to the micrometre over 500 mm', () => {
    const { shares } = allocate(design({ a: '540', b: '524.7', c: '15' }, quadratic), { round: 'grade' });
    expect([...shares.values()].map(({ value, grade }) => [+value, grade])).toEqual([
      [0.173, undefined],
      [0.173, undefined],
      [0.11, 11],
    ]);
  });

  it('lifts a floor to the next grade when the requirement can afford it, and keeps it otherwise', () => {
    const withFloor = (minTolerance) =>
      valuesOf(
        allocate(design({ a: { size: '40', minTolerance }, b: '24.7', c: BEARING }, { X: GAP }), { round: 'grade' }),
      );
    expect(withFloor(0.095)).toEqual({ a: 0.1, b: 0.052 });
    expect(withFloor(0.165)).toEqual({ a: 0.165, b: 0.013 });
  });

  it('goes to the ten-thousandth in inches', () => {
    const requirements = design({ a: '2', b: '1', c: '1' }, { X: { ...GAP, min: -0.005, max: 0.005 } }, 'in');
    expect(valuesOf(allocate(requirements, { round: 'micrometre', inches: true })).a).toBe(0.0033);
  });
});

it('meets every requirement and every floor of any design, and leaves no margin where it names a limit', async () => {
  const options = fc.record({
    by: fc.constantFrom('weight', 'cost'),
    round: fc.constantFrom(undefined, 'micrometre', 'grade'),
  });
  const property = fc.property(fc.nat(1e6), options, (seed, chosen) => {
    const requirements = drawnDesign(seed, 20, 6);
    const allocation = allocate(requirements, chosen);
    const margins = new Map(applied(requirements, allocation).map((each) => [each.name, +solve(each).margin]));
    expect(Math.min(...margins.values())).toBeGreaterThanOrEqual(0);
    for (const { name, minTolerance = 0, fixed } of requirements.flatMap(({ links }) => links)) {
      const share = allocation.shares.get(name);
      if (fixed) expect(share).toBeUndefined();
      if (!share) continue;
      expect(share.value.mul(share.kind === 'inertia' ? 6 : 1).gte(minTolerance)).toBe(true);
      if (!chosen.round) expect(margins.get(share.limitedBy)).toBeLessThan(1e-7);
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
});
