import { expect, test } from 'vitest';
import { checkExercise } from '../../../src/core/grading/check/check-exercise.ts';
import { buildStudy } from '../../../src/core/study/build-study.ts';
import { studySchema } from '../../../src/core/study/schema/study.ts';
import { FORK, SPINDLE, studyOf } from '../../support/studies.ts';

const check = (file, variants = 20) => checkExercise((seed) => studyOf(file, seed), variants);
const codes = (file) => check(file).problems.map(({ problem }) => problem.code);
const max = { ask: 'value', of: 'J max' };
const sized = (base, dimensions, questions = {}) => ({
  ...base,
  dimensions: { ...base.dimensions, ...dimensions },
  questions,
});

test('a sound exercise with every kind of question has no problem', () => {
  const questions = {
    a: { ask: 'trace', of: 'g' },
    b: { ask: 'equation', of: 'g min' },
    c: { ask: 'value', of: 'IT g' },
    d: { ask: 'dimension', of: 'g', unknown: 'g3' },
    e: { ask: 'allocation', of: 'g', free: ['g1', 'g3'] },
    f: { ask: 'choice', of: 'g', about: 'met' },
  };
  expect(check({ ...sized(FORK, { g2: '6 ±$t' }, questions), variables: { t: [0.02, 0.05] } })).toEqual({
    variants: 20,
    problems: [],
    notices: [],
  });
});

test.each([
  ['mistake-accepted', sized(SPINDLE, {}, { q: { ...max, within: 0.05 } })],
  ['tolerance-missing', sized(SPINDLE, { B1: 30 }, { q: max })],
  ['size-not-positive', sized(SPINDLE, { B2: '0,1 ±0,2' })],
  ['tolerance-too-large', sized(SPINDLE, { B2: '1 +2/0' })],
  ['drawing-disagrees', sized(FORK, { g3: '45 ±0,1' })],
  ['unknown-far-from-nominal', sized(SPINDLE, { B3: 80 }, { q: { ask: 'dimension', of: 'J', unknown: 'B3' } })],
  ['mean-outside-limits', sized(SPINDLE, { B3: 42 }, { q: { ask: 'allocation', of: 'J', free: ['B3'] } })],
  ['variable-unknown', { ...SPINDLE, statement: 'At least $gap mm' }],
])('%s is found', (code, file) => expect(codes(file)).toContain(code));

test('a fault of some variants only is reported once, with a seed that shows it', () => {
  const file = {
    ...SPINDLE,
    variables: { low: [0.2, 0.3, 0.4, 5] },
    requirements: { J: { ...SPINDLE.requirements.J, min: '$low' } },
  };
  const variant = (seed) => buildStudy(studySchema.parse({ format: 1, ...file }), seed);

  const [{ problem, seed, count }, other] = checkExercise(variant, 40).problems;
  expect([problem.code, other]).toEqual(['min-above-max', undefined]);
  expect(() => variant(seed)).toThrow(/min-above-max/);
  expect(count).toBeLessThan(40);
});
