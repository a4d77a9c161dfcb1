import { expect, test } from 'vitest';
import { solutionOf } from '../../src/grading/explain.ts';
import { kindOf } from '../../src/grading/kinds.ts';
import { evaluate } from '../../src/notation/evaluate.ts';
import { markOf, studyOf } from '../support/studies.ts';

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
