import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { allocate } from '../../../../src/core/solver/allocation/allocate.ts';
import { settle } from '../../../../src/core/solver/exact.ts';
import { resized, widthWith } from '../../../../src/core/solver/share.ts';
import { withSizes } from '../../../../src/core/solver/chain.ts';
import { solve } from '../../../../src/core/solver/solve.ts';
import { applied, design, drawnDesign, valuesOf } from './designs.ts';

const COSTS = [1, 4, 9];
const ALPHAS = [1, 2, 0.5];
const DIMENSIONS = Object.fromEntries(COSTS.map((cost, index) => [`d${index}`, { size: '10', cost }]));
const CHAIN = { chain: 'd0 + 2*d1 + d2/2', min: 34.9, max: 35.1 };
const total = (values) => values.reduce((a, b) => a + b, 0);
const cheapest = (requirements) => Object.values(valuesOf(allocate(requirements, { by: 'cost' })));

it('is in proportion to √(c/α) in the worst case', () => {
  const shape = COSTS.map((cost, index) => Math.sqrt(cost / ALPHAS[index]));
  const scale = 0.2 / total(shape.map((value, index) => value * ALPHAS[index]));
  expect(cheapest(design(DIMENSIONS, { X: CHAIN }))).toEqual(shape.map((value) => expect.closeTo(value * scale, 9)));
});

it('is in proportion to ∛(c/α²) in a quadratic chain', () => {
  const shape = COSTS.map((cost, index) => Math.cbrt(cost / ALPHAS[index] ** 2));
  const scale = 0.2 / Math.hypot(...shape.map((value, index) => value * ALPHAS[index]));
  const found = cheapest(design(DIMENSIONS, { X: { ...CHAIN, method: 'statistical' } }));
  expect(found).toEqual(shape.map((value) => expect.closeTo(value * scale, 9)));
});

it('is not misled by two requirements that differ only by a hair', () => {
  const found = cheapest(design(DIMENSIONS, { X: CHAIN, Y: { ...CHAIN, max: 35.09999 } }));
  expect(found).toEqual(cheapest(design(DIMENSIONS, { X: CHAIN })).map((value) => expect.closeTo(value * 0.9999, 9)));
});

it('beats every point of a grid when only the largest links are offset', () => {
  const [requirement] = design(DIMENSIONS, { X: { ...CHAIN, method: 'inertial', offsets: 'systematic', k: 2, m: 2 } });
  const costOf = (inertias) => total(inertias.map((inertia, index) => COSTS[index] / inertia));
  let best = Infinity;
  for (let second = 0.3; second < 2; second += 0.05) {
    for (let third = 1; third < 5; third += 0.1) {
      const shape = [1, second, third];
      const width = widthWith(requirement, new Map(shape.map((value, index) => [`d${index}`, settle(value)])));
      best = Math.min(best, costOf(shape.map((value) => (value * 0.2) / width.valueOf())));
    }
  }
  const found = costOf(cheapest([requirement]));
  expect(found).toBeLessThanOrEqual(best * (1 + 1e-9));
  expect(found).toBeGreaterThan(best * 0.998);
});

/** How far the target is from the sums of these columns with weights ≥ 0, by coordinate descent. */
function distanceToCone(columns, target) {
  const residual = [...target];
  const weights = columns.map(() => 0);
  for (let round = 0; round < 20_000 && Math.hypot(...residual) > 1e-6; round++) {
    for (const [index, column] of columns.entries()) {
      const along = total(column.map((value, row) => value * residual[row])) / total(column.map((value) => value ** 2));
      const step = Math.max(-weights[index], along || 0);
      weights[index] += step;
      for (const [row, value] of column.entries()) residual[row] -= step * value;
    }
  }
  return Math.hypot(...residual);
}

it('meets the Karush–Kuhn–Tucker conditions, with slopes measured on the solver', async () => {
  const property = fc.property(fc.nat(1e6), (seed) => {
    const given = drawnDesign(seed, 16, 5);
    const allocation = allocate(given, { by: 'cost' });
    const shares = [...allocation.shares];
    const costs = new Map(given.flatMap(({ links }) => links.map(({ name, cost }) => [name, +cost])));
    const gain = ([name, { kind, value }]) => costs.get(name) / (kind === 'inertia' ? 6 * value : +value);

    // Each row is divided by its own c/t², so the conditions read: 1 = Σ λ·slope − μ, with λ and μ ≥ 0.
    const tight = applied(given, allocation).filter((requirement) => +solve(requirement).margin < 1e-8);
    const slopes = tight.map((requirement) =>
      shares.map((entry) => {
        const [name, { kind, size, value }] = entry;
        const wider = resized(size, value.mul(settle(1 + 1e-6)), {
          kind: kind === 'inertia' ? 'inertial' : 'worst-case',
        });
        const rise = solve(withSizes(requirement, new Map([[name, wider]]))).tolerance.sub(
          solve(requirement).tolerance,
        );
        return (+rise * 1e6) / gain(entry);
      }),
    );
    const floors = shares.flatMap(([, { atFloor }], row) =>
      atFloor ? [shares.map((_, other) => -(other === row))] : [],
    );
    expect(
      distanceToCone(
        [...slopes, ...floors],
        shares.map(() => 1),
      ),
    ).toBeLessThan(1e-3);
  });
  await fc.assert(property, { seed: 3, numRuns: 25 });
});
