import { describe, expect, test } from 'vitest';
import { formulaOf } from '../../../src/core/grading/formula/formula.ts';
import { dimensionValue } from '../../../src/core/grading/quantity.ts';
import { expand, valueAt } from '../../../src/core/notation/polynomial.ts';
import { allocate } from '../../../src/core/solver/allocation/allocate.ts';
import type { Link } from '../../../src/core/solver/chain.ts';
import { contributionsOf } from '../../../src/core/solver/contributions.ts';
import { exact } from '../../../src/core/solver/exact.ts';
import { simulate } from '../../../src/core/solver/monte-carlo.ts';
import { randomChain } from '../../../src/core/solver/random-chain.ts';
import { shareBudget, widthWith } from '../../../src/core/solver/share.ts';
import { solve } from '../../../src/core/solver/solve.ts';
import { warningsOf } from '../../../src/core/solver/warnings.ts';
import { applied } from './allocation/designs.ts';
import { chainOf, known, link, statistical } from './statistical-chains.ts';

/** Links with σ = 1 and the setting range ITR. */
const set = (prefix: string, alphas: number[], range: number, more: Partial<Link> = {}): Link[] =>
  alphas.map((alpha, index) => link(`${prefix}${index}`, range + 6, known(1), alpha, more));
const LOT = { batch: 'L' };
const FOUR = set('a', [1, -1, 1, -1], 4);

// The shift in squares is p·√ΣR²/(2√3), which is √(3·ΣR²)/2 for p = 3; the sum is Σ|α|·ITR/2.
const CASES: [string, Link[], number, number, string[]][] = [
  ['five settings', [...FOUR, ...set('b', [1], 4)], 3, Math.sqrt(3 * 80) / 2, []],
  ['a pair in series, as one setting of 8', [...FOUR, ...set('b', [-1, -1], 4, LOT)], 3, Math.sqrt(3 * 128) / 2, []],
  ['a differential, which cancels', [...FOUR, ...set('b', [1, -1], 4, LOT)], 3, Math.sqrt(3 * 64) / 2, []],
  ['one part, which never cancels', [...FOUR, ...set('b', [1, -1], 4, { part: 'P' })], 3, Math.sqrt(3 * 128) / 2, []],
  ['five links but four settings', [...FOUR.slice(1), ...set('b', [1, 1], 4, LOT)], 3, 10, ['few-shifts']],
  ['a large batch, capped', [...FOUR, ...set('b', [1, 1, 1, 1, 1, 1], 40, LOT)], 3, 128, ['shifts-capped']],
  ['five settings at p = 4, capped', [...FOUR, ...set('b', [1], 4)], 4, 10, ['shifts-capped']],
];

describe.each(CASES)('shifts in squares, with %s', (_, links, p, shift, warnings) => {
  const chain = chainOf(links, -400, 400, statistical(p, 'statistical'));
  const solved = solve(chain);

  test('give the shift worked out by hand, and say when they fall back on the sum', () => {
    expect(solved.shift!.valueOf()).toBeCloseTo(shift, 10);
    expect(warningsOf(chain).flatMap(({ code }) => (code.includes('shifts') ? [code] : []))).toEqual(warnings);
  });

  test('give limits that simulation respects', () => {
    const { outside } = simulate(randomChain({ links, min: solved.min, max: solved.max }), 20_000, { seed: 1 });
    expect(outside).toBeLessThan(0.0027);
  });

  test('have a written formula of the same value', () => {
    const value = valueAt(expand(formulaOf(chain, 'tolerance')), ({ name, aspect }) =>
      dimensionValue(
        links.find((each) => each.name === name)!,
        aspect,
      ),
    );
    expect(value!.valueOf()).toBeCloseTo(solved.tolerance.valueOf(), 8);
  });

  test.each(['weight', 'cost'] as const)('are allocated by %s up to the limits', (by) => {
    const [{ tolerance, met }] = applied([chain], allocate([chain], { by }) as never).map(solve);
    expect([met, Number(tolerance.valueOf().toFixed(5))]).toEqual([true, 800]);
  });
});

test('a batch takes the share of the width that its common setting gives it', () => {
  // σ² = 4 + 2² and ΣR² = 64 + 8², so the pair has half of each.
  const shares = contributionsOf(CASES[1]![1], statistical(3, 'statistical'));
  expect(shares.at(-1)).toEqual({ links: ['b0', 'b1'], share: expect.closeTo(0.5, 12) });
});

test.each([40, 50, 60, 80, 120, 200])('one free link fills a budget of %d, on either side of the cap', (budget) => {
  const chain = chainOf([...FOUR, ...set('b', [1], 4)], 0, budget, statistical(3, 'statistical'));
  expect(widthWith(chain, shareBudget(chain, ['b0'], exact(budget))!).valueOf()).toBeCloseTo(budget, 7);
});
