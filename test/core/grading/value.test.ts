import { describe, expect, test } from 'vitest';
import { gradeExercise } from '../../../src/core/grading/grade.ts';
import { FORK, markOf, SPINDLE, studyOf } from '../../support/studies.ts';

const questions = {
  chain: { ask: 'equation', of: 'J' },
  upper: { ask: 'equation', of: 'J max' },
  lower: { ask: 'equation', of: 'J min' },
  max: { ask: 'value', of: 'J max' },
  min: { ask: 'value', of: 'J min', within: 0.01 },
  it: { ask: 'value', of: 'IT J' },
  mean: { ask: 'value', of: 'J mean' },
  least: { ask: 'value', of: 'B2 min' },
  met: { ask: 'choice', of: 'J', about: 'met' },
  fit: { ask: 'choice', of: 'J', about: 'fit' },
  heavy: { ask: 'choice', of: 'J', about: 'dominant' },
};
const spindle = studyOf({ ...SPINDLE, questions });

test.each([
  ['max', '0,95'],
  ['max', '950 µm'],
  ['max', 'J max = 40,8 - 29,9 - 9,95 = 0,95 mm'],
  ['max', '0,9505'],
  ['min', '0,29'],
  ['min', '0,31'],
  ['it', '1,3/2'],
  ['mean', '0.625'],
  ['least', '9,95'],
  ['met', 'MET'],
  ['met', 'oui'],
  ['fit', 'clearance'],
  ['heavy', 'B3'],
])('%s: %s is right', (id, answer) => expect(markOf(spindle, id, answer).status).toBe('correct'));

test.each([
  ['max', '0,951', 'wrong-value', []],
  ['min', '0,3101', 'wrong-value', []],
  ['max', '0,75', 'swapped-limit', ['B1']],
  ['max', '0,7', 'swapped-limit', ['B1', 'B2']],
  ['max', '0,3', 'swapped-limit', []],
  ['max', '0,6', 'missing-limit', []],
  ['max', '0,925', 'centred-on-nominal', ['B2']],
  ['max', '10,9', 'missing-link', ['B2']],
  ['max', '20,9', 'wrong-sign', ['B2']],
  ['max', '-5,75', 'extra-link', ['B4']],
  ['max', '-0,95', 'reversed', []],
  ['it', '0,325', 'half-tolerance', []],
  ['it', '0,15', 'subtracted-tolerances', ['B1', 'B2']],
  ['it', '0,45', 'wrong-method', []],
  ['mean', '0,6', 'centred-on-nominal', ['B2']],
  ['mean', '0,64', 'wrong-value', []],
  ['least', '10', 'swapped-limit', []],
  ['least', '10,05', 'deviation-sign', []],
  ['least', '-0,05', 'deviation-for-limit', []],
  ['met', 'too-large', 'wrong-option', []],
])('%s: %s is wrong, by %s', (id, answer, code, links) => {
  expect(markOf(spindle, id, answer)).toMatchObject({ status: 'wrong', score: 0, codes: [code], links });
});

test('micrometres without their unit earn half', () => {
  expect(markOf(spindle, 'max', '950')).toMatchObject({ score: 0.5, codes: ['wrong-unit'] });
});

test('a value that never ends may be one step off, and is told apart from one rounded too far', () => {
  // √(0.2² + 0.05² + 0.3²) = 0.36401
  const study = studyOf({
    dimensions: { ...SPINDLE.dimensions, B3: '40,6 ±0,15' },
    requirements: { J: { chain: 'B3 - B1 - B2', method: 'statistical' } },
    questions: { it: questions.it },
  });
  expect(
    ['0,364', '0,365', '0,36', '0,367', '0,55', '0,1325'].map((answer) => markOf(study, 'it', answer).codes),
  ).toEqual([[], [], ['too-rounded'], ['wrong-value'], ['wrong-method'], ['forgotten-root']]);
});

describe('an error is carried forward', () => {
  test.each([
    ['max', '0,75', { upper: 'J max = B3 max - B1 max - B2 min' }],
    ['max', '10,9', { chain: 'J = B3 - B1' }],
    ['upper', 'J max = B3 max - B1 min', { chain: 'J = B3 - B1' }],
    ['it', '0,45', { max: '0,75' }],
    ['it', '0,45', { upper: 'B3 max - B1 max - B2 min', lower: 'B3 min - B1 max - B2 max' }],
    ['met', 'too-large', { chain: 'J = B3 - B1' }],
    ['met', 'too-large', { max: '10,9' }],
    ['fit', 'transition', { min: '-0,3' }],
  ])('to %s = %s from %j', (id, answer, others) => {
    expect(markOf(spindle, id, answer, others)).toMatchObject({
      status: 'partial',
      score: 0.5,
      codes: ['carried-error'],
    });
  });

  test('from a trace', () => {
    const fork = studyOf({
      ...FORK,
      questions: { trace: { ask: 'trace', of: 'g' }, max: { ask: 'value', of: 'g max' } },
    });
    expect(markOf(fork, 'max', '6,7', { trace: '3.right>3.left ; 1.left>1.right' }).codes).toEqual(['carried-error']);
  });

  test.each([
    ['0,4', { upper: 'J max = 0,4' }],
    ['0,4', { upper: 'J max = 0,4 + B1 - B1' }],
    ['0,76', { upper: 'J max = B3 max - B1 max - B2 min' }],
    ['0,75', { upper: 'J max = B3 max - B1 min - B2 min' }],
  ])('but not to %s from %j', (answer, others) => {
    expect(markOf(spindle, 'max', answer, others)).toMatchObject({ status: 'wrong', score: 0 });
  });

  test('but two wrong values do not excuse each other', () => {
    const answers = { max: '0,75', min: '0,5', it: '0,25' };
    expect(Object.keys(answers).map((id) => markOf(spindle, id, answers[id], answers).score)).toEqual([0, 0, 0.5]);
  });

  test('and a right value stays right after a wrong equation', () => {
    expect(markOf(spindle, 'max', '0,95', { upper: 'J max = B3 max' }).score).toBe(1);
  });
});

test('six right answers of six are exactly full marks, and points weigh the others', () => {
  const six = studyOf({
    ...SPINDLE,
    questions: Object.fromEntries(
      [1, 2, 3, 4, 5, 6].map((n) => [`q${n}`, { ...questions.max, points: n === 6 ? 5 : 1 }]),
    ),
  });
  const score = (ids) => gradeExercise(six, new Map(ids.map((n) => [`q${n}`, '0,95']))).score.toFraction();
  expect([score([1, 2, 3, 4, 5, 6]), score([6]), score([])]).toEqual(['1', '1/2', '0']);
});
