import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkExercise } from '../../../src/core/grading/check/check-exercise.ts';
import { allocate } from '../../../src/core/solver/allocation/allocate.ts';
import { withSizes } from '../../../src/core/solver/chain.ts';
import { compareMethods } from '../../../src/core/solver/compare-methods.ts';
import { contributionsOf } from '../../../src/core/solver/contributions.ts';
import { solve } from '../../../src/core/solver/solve.ts';
import { warningsOf } from '../../../src/core/solver/warnings.ts';
import { markOf, requirementOf, studyOf } from '../../support/studies.ts';

// By hand: the ITs are 0.2, 0.2, 0.1 and 0.1, so the worst case is 0.6, the root sum of squares √0.1, and the mean 1.
const FOUR = { a: '30 ±0,1', b: '20 ±0,1', c: '5 ±0,05', d: '4 ±0,05' };
const inflated = (chain, more = {}) => ({ chain, method: 'inflated', ...more });
const codes = (requirement) => warningsOf(requirement).map(({ code }) => code);

describe('the width', () => {
  test('is 1.5 times the root sum of squares, around a mean that is not inflated', () => {
    const requirement = requirementOf(FOUR, inflated('a - b - c - d'));
    const { mean, tolerance } = solve(requirement);
    expect([mean.valueOf(), tolerance.valueOf(), codes(requirement)]).toEqual([1, expect.closeTo(0.474342, 6), []]);
    expect(contributionsOf(requirement.links, requirement.method).map(({ share }) => share.toFixed(2))).toEqual([
      '0.40',
      '0.40',
      '0.10',
      '0.10',
    ]);
  });

  test('takes another factor, and coefficients', () => {
    // 1.2 × √(0.2² + 0.1² + 0.2² + 0.1²)
    expect(solve(requirementOf(FOUR, inflated('a - b/2 - 2c - d', { factor: '1,2' }))).tolerance.valueOf()).toBeCloseTo(
      0.379473,
      6,
    );
  });

  test('is exactly the worst case where it would pass it, with a warning', () => {
    const requirement = requirementOf(FOUR, inflated('a - c'));
    expect([solve(requirement).tolerance.toFraction(), codes(requirement)]).toEqual(['3/10', ['inflation-capped']]);
  });

  test('warns that parts of one batch are taken as independent', () => {
    const twins = { ...FOUR, c: { size: '5 ±0,05', batch: 'L' }, d: { size: '5 ±0,05', batch: 'L' } };
    expect(codes(requirementOf(twins, inflated('a - b - c - d')))).toEqual(['dependence-ignored']);
  });

  test.each([
    [{ chain: 'a - b', factor: 1.5 }, 'key-needs'],
    [inflated('a - b', { p: 3 }), 'key-needs'],
    [inflated('a - b', { factor: 0 }), 'must-be-positive'],
  ])('is refused for %j', (requirement, code) => expect(() => requirementOf(FOUR, requirement)).toThrow(code));
});

describe('allocation', () => {
  const sharesOf = (requirement, options) =>
    [...allocate([requirement], options).shares.values()].map(({ value }) => value.valueOf());

  test('gives four links 0.6/(1.5 × √4), and two links the half of the worst case', () => {
    expect(sharesOf(requirementOf(FOUR, inflated('a - b - c - d', { min: 0.7, max: 1.3 })))).toEqual([
      0.2, 0.2, 0.2, 0.2,
    ]);
    expect(sharesOf(requirementOf(FOUR, inflated('a - b', { min: 9.7, max: 10.3 })))).toEqual([0.3, 0.3]);
  });

  test('meets the requirement and leaves no margin, by weight and at least cost', async () => {
    const link = fc.record({ weight: fc.integer({ min: 1, max: 9 }), cost: fc.integer({ min: 1, max: 40 }) });
    await fc.assert(
      fc.property(fc.array(link, { minLength: 1, maxLength: 7 }), fc.constantFrom('weight', 'cost'), (links, by) => {
        const dimensions = Object.fromEntries(links.map((each, index) => [`x${index}`, { size: 10, ...each }]));
        const mean = 10 * links.length;
        const requirement = requirementOf(
          dimensions,
          inflated(Object.keys(dimensions).join(' + '), { min: mean - 0.25, max: mean + 0.25 }),
        );
        const { shares } = allocate([requirement], { by });
        const { met, margin } = solve(
          withSizes(requirement, new Map([...shares].map(([name, { size }]) => [name, size]))),
        );
        expect([met, margin.valueOf() < 1e-6]).toEqual([true, true]);
      }),
      { seed: 11, numRuns: 60 },
    );
  });
});

test('the comparison of methods has it, with the factor of the requirement if it has one', () => {
  const rowOf = (requirement) => compareMethods(requirementOf(FOUR, requirement)).find(({ id }) => id === 'inflated');
  expect(rowOf({ chain: 'a - b - c - d' }).solution.tolerance.valueOf()).toBeCloseTo(0.474342, 6);
  expect(rowOf(inflated('a - b - c - d', { factor: 1.2 })).solution.tolerance.valueOf()).toBeCloseTo(0.379473, 6);
});

describe('grading', () => {
  const file = {
    title: 'A spindle',
    statement: 'Four parts in a row.',
    dimensions: FOUR,
    requirements: {
      J: inflated('a - b - c - d', { min: 0.7, max: 1.3 }),
      K: inflated('a - c', { min: 24.8, max: 25.2 }),
    },
    questions: {
      formula: { ask: 'equation', of: 'IT J' },
      upper: { ask: 'equation', of: 'J max' },
      width: { ask: 'value', of: 'IT J' },
      size: { ask: 'dimension', of: 'J', unknown: 'a' },
      share: { ask: 'allocation', of: 'J' },
      capped: { ask: 'equation', of: 'IT K' },
      cappedWidth: { ask: 'value', of: 'IT K' },
    },
  };
  const study = studyOf(file);
  const ROOT = '√(ITa² + ITb² + ITc² + ITd²)';

  test.each([
    ['formula', `1,5${ROOT}`, 1, []],
    ['formula', ROOT, 0.25, ['wrong-factor/uninflated']],
    ['formula', `2${ROOT}`, 0.25, ['wrong-factor/inflation']],
    ['formula', 'ITa + ITb + ITc + ITd', 0, ['wrong-method/summed']],
    ['upper', `a - b - c - d + 0,75${ROOT}`, 1, []],
    ['width', '0,474', 1, []],
    ['width', '0,316', 0, ['wrong-factor/uninflated']],
    // √(0.4² − 0.06) = 0.3162
    ['size', '30 ±0,158', 1, []],
    ['share', '0,2 chacun', 1, []],
    ['capped', 'ITa + ITc', 1, []],
    ['capped', '1,5√(ITa² + ITc²)', 0.25, ['wrong-factor/uncapped']],
    ['cappedWidth', '0,3', 1, []],
    ['cappedWidth', '0,335', 0, ['wrong-factor/uncapped']],
  ])('%s: %s earns %d', (id, answer, score, findings) => {
    const mark = markOf(study, id, answer);
    expect([mark.score, mark.diagnoses.map(({ finding }) => finding)]).toEqual([score, findings]);
  });

  test('its keys earn full marks and its known mistakes do not', () => {
    expect(checkExercise(() => study).problems).toEqual([]);
  });
});
