import { describe, expect, test } from 'vitest';
import { checkExercise } from '../../../src/core/grading/check/check-exercise.ts';
import { markOf, studyOf } from '../../support/studies.ts';

/** A question for each subject, under that same text as its id. */
const asking = (values, choices = {}) => ({
  ...Object.fromEntries(values.map((of) => [of, { ask: 'value', of }])),
  ...Object.fromEntries(Object.entries(choices).map(([id, entry]) => [id, { ask: 'choice', ...entry }])),
});

function grades(file, rows) {
  const study = studyOf(file);
  test.each(rows)('%s = %s gives %j', (id, answer, codes, others = {}) => {
    const mark = markOf(study, id, answer, typeof others === 'object' ? others : {});
    expect([mark.codes, mark.status === 'correct']).toEqual([codes, codes.length === 0]);
  });
  test('every key earns full marks, and no known mistake does', () =>
    expect(checkExercise(() => study).problems).toEqual([]));
}

describe('batches', () => {
  // L1 lies 1, 3, 5 and 7 hundredths above its target: δ = 0.04, σ² = 0.0005, I² = 0.0021. L2 has I = 0.05 exactly.
  grades(
    {
      dimensions: { a: '10 (0.05)', b: '9 (0.05)', c: { size: '20 ±0,08', model: 'semi-quadratic' } },
      requirements: { J: { chain: 'a - b', method: 'inertial', min: 0.8, max: 1.2 } },
      batches: {
        L1: { of: 'a', measurements: [10.01, 10.03, 10.05, 10.07] },
        L2: { of: 'a', mean: 9.96, sigma: 0.03 },
        L3: { of: 'b', mean: 9.03, sigma: 0.04 },
        M: { mix: { L1: 1, L2: 1 } },
        R: { of: 'J', assembled: ['L2', 'L3'] },
        C1: { of: 'c', mean: 20.02, sigma: 0.02 },
        C2: { of: 'c', mean: 19.98, sigma: 0.02 },
        CM: { mix: { C1: 1, C2: 1 } },
      },
      questions: asking(
        [
          'L1 mean',
          'offset L2',
          'sigma L1',
          'inertia L1',
          'Cpi L1',
          'Cp L2',
          'inertia M',
          'sigma M',
          'inertia R',
          'Cpk R',
          'ITR c',
        ],
        {
          l1: { of: 'L1', about: 'accepted' },
          l2: { of: 'L2', about: 'accepted' },
          r: { of: 'R', about: 'accepted' },
          c1: { of: 'C1', about: 'accepted' },
          cm: { of: 'CM', about: 'accepted' },
        },
      ),
    },
    [
      ['L1 mean', '10,04', []],
      ['offset L2', '-40 µm', []],
      ['offset L2', '0,04', ['reversed']],
      ['sigma L1', '0,0224', []],
      ['sigma L1', '0,0258', ['wrong-divisor']],
      ['inertia L1', '0,0458', []],
      ['inertia L1', '0,0224', ['forgotten-offset']],
      ['inertia L1', '0,0624', ['added-linearly']],
      ['Cpi L1', '1,09', []],
      ['Cpi L1', '0,92', ['inverted-ratio']],
      ['Cpi L1', '0,8', ['carried-error'], { 'inertia L1': '0,0624' }],
      ['Cp L2', '1,67', []],
      ['inertia M', '0,048', []],
      ['sigma M', '0,0265', ['forgotten-spread']],
      ['inertia R', '0,086', []],
      ['Cpk R', '0,87', []],
      ['ITR c', '0,04', []],
      ['l2', 'accepted', []],
      ['l1', 'refused', ['wrong-option']],
      ['l1', 'refused', ['carried-error'], { 'Cpi L1': '0,92' }],
      ['r', 'refused', []],
      ['c1', 'accepted', []],
      ['cm', 'too-scattered', []],
    ],
  );
});

describe('capability', () => {
  // σ = √(0.18² + 0.24²)/6 = 0.05 around a mean of 1.03: z is 2.4 above and 3.6 below.
  grades(
    {
      dimensions: { a: '11 +0,12/-0,06', b: '10 ±0,12' },
      requirements: { J: { chain: 'a - b', method: 'statistical', min: 0.85, max: 1.15 } },
      questions: asking(['Cp J', 'Cpk J', 'outside J'], {
        method: { of: 'J', about: 'method', batchesChecked: true },
        normal: { of: 'J', about: 'normal' },
      }),
    },
    [
      ['Cp J', '1', []],
      ['Cpk J', '0,8', []],
      ['Cpk J', '1', ['forgotten-offset']],
      ['outside J', '0,84 %', []],
      ['outside J', '8360 ppm', []],
      ['outside J', '0,0084', ['wrong-unit']],
      ['outside J', '0,27', ['forgotten-offset']],
      ['method', 'worst-case', []],
      ['normal', 'few-links', []],
    ],
  );
});

describe('blocks', () => {
  // The stack tilts by (−0.2, −0.4) mrad over 50 × 40: 0.010 + 0.016. P1 counts for max(50/100, 40/50) = 0.8.
  grades(
    {
      blocks: {
        P1: { a: 100, b: 50, parallelism: 0.035, rx: 0.2, ry: -0.3 },
        P2: { a: 50, b: 40, parallelism: 0.02, rx: -0.4, ry: -0.1 },
        S: { stack: ['P1', 'P2'], parallelism: 0.045 },
      },
      questions: {
        ...asking(['rx S', 'parallelism S', 'parallelism P1', 'IT S'], {
          p1: { of: 'P1', about: 'inside' },
          p2: { of: 'P2', about: 'inside' },
          met: { of: 'S', about: 'met' },
        }),
        share: { ask: 'allocation', of: 'S' },
      },
    },
    [
      ['rx S', '-0,2 mrad', []],
      ['rx S', '0,6', ['unsigned-tilts']],
      ['parallelism S', '0,026', []],
      ['parallelism S', '0,028', ['swapped-sides']],
      ['parallelism S', '26', ['wrong-unit']],
      ['parallelism P1', '0,005', ['one-diagonal']],
      ['IT S', '0,048', []],
      ['p1', 'inside', []],
      ['p2', 'outside', []],
      ['met', 'not-met', []],
      ['share', 'P1 = 0,025 ; P2 = 0,025', []],
      ['share', 'P1 = 0,02 ; P2 = 0,03', ['over-budget']],
    ],
  );
});

describe('ISO classes', () => {
  // IT7 is 21 µm from 18 to 30 mm, and IT9 52 µm.
  grades(
    {
      dimensions: { a: '20 js7', b: { size: 19.9, minTolerance: 'IT9' }, c: { size: 30, minTolerance: 0.01 } },
      requirements: { J: { chain: 'c - b', min: 10.05, max: 10.15 } },
      questions: { ...asking(['a max']), share: { ask: 'allocation', of: 'J' } },
    },
    [
      ['a max', '20,0105', []],
      ['a max', '20,01', []],
      ['a max', '20,012', ['wrong-value']],
      ['share', 'b = 0,052 ; c = 0,048', []],
      ['share', 'b = 0,051 ; c = 0,049', ['below-process']],
    ],
  );
});
