import { expect, test } from 'vitest';
import { solutionOf } from '../../../src/core/grading/explain.ts';
import { kindOf } from '../../../src/core/questions/gradings.ts';
import { evaluate } from '../../../src/core/notation/evaluate.ts';
import { markOf, studyOf } from '../../support/studies.ts';

const valueOf = (side) => evaluate(side, () => expect.unreachable('A symbol is left')).valueOf();

// By hand, in the difference of two parts: σ² = (√(σ₁² − w₁²) − √(σ₂² − w₂²))² + w₁² + w₂².
test.each([
  ['alike', { size: '10 ±0,15', withinSigma: 0.03 }, Math.sqrt(2 * 0.03 ** 2)],
  ['of two tolerances', { size: '10 ±0,09', withinSigma: 0.03 }, Math.sqrt(0.04 ** 2 + 2 * 0.03 ** 2)],
  ['of which one has no inner scatter', { size: '10 ±0,15' }, Math.sqrt(0.01 ** 2 + 0.03 ** 2)],
])('the worked σ of two parts of one batch, %s, adds up to its result', (_, second, sigma) => {
  const study = studyOf({
    dimensions: { a: { size: '10 ±0,15', batch: 'L', withinSigma: 0.03 }, b: { ...second, batch: 'L' } },
    requirements: { J: { chain: 'a - b', method: 'statistical' } },
    questions: { value: { ask: 'value', of: 'sigma J' }, formula: { ask: 'equation', of: 'sigma J' } },
  });
  const [value, formula] = study.questions;
  const [, numbers, result] = solutionOf(value, study).at(-1).equations[0].sides;
  expect(valueOf(result)).toBeCloseTo(sigma, 4);
  expect(valueOf(numbers)).toBeCloseTo(sigma, 4);
  expect(markOf(study, 'formula', kindOf(formula).key(formula, study, 'fr')).status).toBe('correct');
});

test('the solution shows the dominant link largest when it has the smaller σ but the wider setting range', () => {
  const study = studyOf({
    dimensions: {
      a: { size: '10 ±0,1', model: 'semi-quadratic', sigma: 0.005 },
      b: { size: '10 ±0,05', model: 'semi-quadratic', sigma: 0.015 },
    },
    requirements: { J: { chain: 'a + b', method: 'statistical' } },
    questions: { heavy: { ask: 'choice', of: 'J', about: 'dominant' } },
  });
  expect(markOf(study, 'heavy', 'a').status).toBe('correct');
  // With p = 3, ITR + 6σ is the tolerance itself.
  const [{ equations }] = solutionOf(study.questions[0], study);
  expect(equations.map(({ sides }) => valueOf(sides.at(-1)))).toEqual([0.2, 0.1]);
});

const measured = { size: '15', model: 'semi-quadratic', sigma: 0.01 };
const allocationSteps = (dimensions, method) => {
  const study = studyOf({
    dimensions,
    requirements: { J: { chain: 'a - b - c', min: 0, max: 0.5, ...method } },
    questions: { share: { ask: 'allocation', of: 'J', free: ['a', 'b'] } },
  });
  return solutionOf(study.questions[0], study);
};

// By hand: 0.3² + x² + (k·x)² ≤ 0.5², times 3 under the root for uniform links; 6·√(0.05² + 2x²) ≤ 0.5 for inertias;
// 2·(x − 0.06) + 6·√(3 × 0.01²) ≤ 0.5 for shifts.
test.each([
  ['equal shares', { a: '20', b: '10', c: '9,75 ±0,15' }, 'statistical', 0.4 / Math.SQRT2],
  ['weights', { a: '20', b: { size: '10', weight: 2 }, c: '9,75 ±0,15' }, 'statistical', 0.4 / Math.sqrt(5)],
  ['a uniform link', { a: { size: '20', model: 'uniform' }, b: '10', c: '9,75 ±0,15' }, 'statistical', 0.2],
  ['a floor', { a: { size: '20', minTolerance: 0.32 }, b: '10', c: '9,75 ±0,15' }, 'statistical', 0.24],
  [
    'shifts alone',
    { a: measured, b: measured, c: '9,75 ±0,03' },
    'statistical',
    (0.5 + 0.12 - 0.06 * Math.sqrt(3)) / 2,
  ],
  ['inertias', { a: '20', b: '10', c: '9,75 (0,05)' }, 'inertial', 0.4 / 6 / Math.SQRT2],
])('the solution of an allocation solves its inequality: %s', (_, dimensions, method, most) => {
  const { equations } = allocationSteps(dimensions, { method }).find(({ code }) =>
    ['share/square', 'share/linear'].includes(code),
  );
  const [, formula, result] = equations.at(-1).sides;
  expect(valueOf(formula)).toBeCloseTo(most, 4);
  expect(valueOf(result)).toBeCloseTo(most, 4);
});

test('the solution of an allocation squares nothing when shifts add outside the root', () => {
  const dimensions = { a: measured, b: '10', c: '9,75 ±0,15' };
  const codes = allocationSteps(dimensions, { method: 'statistical' }).map(({ code }) => code);
  expect(codes).toContain('share/trial');
  expect(codes).not.toContain('share/square');
});
