/** The edges of the rules that give marks: each row stands on one side of a condition that no other test reaches. */
import { describe, expect, test } from 'vitest';
import { FORK, markOf, SPINDLE, studyOf } from '../../support/studies.ts';

const spindle = (questions: object, change: object = {}, dimensions: object = {}): ReturnType<typeof studyOf> =>
  studyOf({
    dimensions: { ...SPINDLE.dimensions, ...dimensions },
    requirements: { J: { ...SPINDLE.requirements.J, ...change } },
    questions,
  });

describe('an unknown link follows the student’s own work, and nothing else', () => {
  const questions = {
    chain: { ask: 'equation', of: 'J' },
    lower: { ask: 'equation', of: 'J min' },
    size: { ask: 'dimension', of: 'J', unknown: 'B2' },
  };
  // Rightly, B2 runs from 40.8 − 29.9 − 1 = 9.9 to 40.4 − 30.1 − 0.2 = 10.1. With B1 min the second becomes 10.3.
  const slip = { lower: 'B3 min - B1 min - B2 max' };

  test.each([
    ['[9,9 ; 10,3]', slip, true],
    ['[9,9 ; 10,4]', slip, false],
    ['[9,8 ; 10,3]', slip, false],
    ['impossible', slip, false],
    // These give no limit of B2, or two values for the same one.
    ['[9,9 ; 10,3]', { lower: 'B3 min - B1 max' }, false],
    ['[9,9 ; 10,3]', { lower: 'B3 min - B1 max - B2 mean' }, false],
    ['[9,9 ; 10,3]', { lower: 'B3 min - B1 max - B2 min' }, false],
    ['[39,8 ; 40,2]', { chain: 'B3 - B2' }, true],
    ['[39,8 ; 40,2]', { chain: 'B3 - B1' }, false],
  ])('%s after %j: %s', (answer, others, isCarried) => {
    expect(markOf(spindle(questions), 'size', answer, others).codes.includes('carried-error')).toBe(isCarried);
  });

  test('on the one side that the requirement has', () => {
    const study = spindle(questions, { max: undefined });
    expect(['10,3 max', '10,4 max'].map((answer) => markOf(study, 'size', answer, slip).score)).toEqual([0.5, 0]);
  });
});

test('a chain with a link that has no size carries to an equation, but to no number', () => {
  const questions = {
    trace: { ask: 'trace', of: 'g' },
    upper: { ask: 'equation', of: 'g max' },
    max: { ask: 'value', of: 'g max' },
  };
  const [study, trace] = [studyOf({ ...FORK, questions }), '3.right>3.left ; 1.left>1.right ; 4.left>4.right'];
  expect(markOf(study, 'upper', 'g1 max - g3 min + g4 max', { trace }).codes).toEqual(['carried-error']);
  expect(markOf(study, 'max', '6,7', { trace }).score).toBe(0);
});

test('a zero equation carries only when every one of its faults is a slip', () => {
  const study = spindle({ upper: { ask: 'equation', of: 'J max' }, max: { ask: 'value', of: 'J max' } });
  expect(markOf(study, 'max', '40,4', { upper: 'B3 min' }).score).toBe(0);
});

describe('the size of an unknown link', () => {
  const size = { size: { ask: 'dimension', of: 'J', unknown: 'B2' } };

  test('earns a quarter under its process floor, and half on it', () => {
    const study = spindle(size, {}, { B2: { size: 10, minTolerance: 0.1 } });
    expect(['10 ±0,04', '10 ±0,05'].map((answer) => markOf(study, 'size', answer).score)).toEqual([0.25, 0.5]);
  });

  test('may be negative when the key is', () => {
    // 40.4 − 30.1 − 10.5 = −0.2 and 40.8 − 29.9 − 11.3 = −0.4.
    const study = spindle(size, { min: 10.5, max: 11.3 }, { B2: 0.1 });
    expect(markOf(study, 'size', '[-0,4 ; -0,2]').status).toBe('correct');
  });

  test('is near the key within the tolerances of the other links, where 5 % is less', () => {
    // B2 max = 40.4 − 30.1 − 8.3 = 2, and B1 and B3 have 0.6 between them.
    const study = spindle(size, { min: 8.3, max: undefined }, { B2: '2,1 0/-0,05' });
    expect(['1,4 max', '1,39 max'].map((answer) => markOf(study, 'size', answer).score)).toEqual([0.5, 0]);
  });
});

describe('an allocation of 0.8', () => {
  const share = { share: { ask: 'allocation', of: 'J' } };
  const floored = (floor: number): object => ({
    B1: { size: 30, minTolerance: floor },
    B2: { size: 10, minTolerance: 0.05 },
  });
  const study = spindle(share, { min: 0.2, max: 1 }, floored(0.2));

  test.each([
    ['B1 = 0,19 ; B2 = 0,2 ; B3 = 0,2', 0.25, ['below-process', 'wasteful']],
    ['B1 = 0,1 ; B2 = 0,01 ; B3 = 0,01', 0, ['below-process', 'below-process', 'wasteful/absurd']],
    ['B1 = 0,2 ; B2 = 0,05 ; B3 = 0,01', 0, ['wasteful/absurd']],
    // Half of what fills the budget: little above the floors, but a known mistake.
    ['B1 = 0,2 ; B2 = 0,05 ; B3 = 0,15', 0.5, ['wasteful', 'half-tolerance/share']],
    ['B1 = 30 ±0,2 ; B2 = -10 ±0,1 ; B3 = 20,6 ±0,1', 0, ['not-positive/size']],
  ])('%s earns %d', (answer, score, findings) => {
    const mark = markOf(study, 'share', answer);
    expect([mark.score, mark.diagnoses.map(({ finding }) => finding)]).toEqual([score, findings]);
  });

  test('keeps half for a known mistake that hardly leaves the floors', () => {
    const high = spindle(share, {}, { ...floored(0.3), B3: { size: 40.6, minTolerance: 0.04 } });
    expect(markOf(high, 'share', 'B1 = 0,3 ; B2 = 0,05 ; B3 = 0,05').score).toBe(0.5);
    expect(markOf(high, 'share', 'B1 = 0,3 ; B2 = 0,05 ; B3 = 0,04').diagnoses.map(({ finding }) => finding)).toEqual([
      'wasteful/floors',
    ]);
  });

  test('earns nothing when the floors leave no solution, however little it uses', () => {
    expect(markOf(spindle(share, {}, floored(0.9)), 'share', 'B1 = B2 = B3 = 0,2').score).toBe(0);
  });

  test('may give a link very little, as long as a workshop could hold it', () => {
    expect(markOf(study, 'share', 'B1 = 0,7 ; B2 = 0,099 ; B3 = 0,001').score).toBe(1);
  });
});

describe('an equation', () => {
  const study = spindle({ chain: { ask: 'equation', of: 'J' }, upper: { ask: 'equation', of: 'J max' } });

  test('with exactly half of its items right earns a quarter', () => {
    expect(markOf(study, 'chain', 'B3 - B1 + B4').score).toBe(0.25);
  });

  test('under the wrong symbol earns half of what its formula would', () => {
    expect(markOf(study, 'upper', 'J = B3 max - B1 max - B2 min').score).toBeCloseTo(1 / 6, 12);
  });

  test('is marked on its worst statement, wherever that stands', () => {
    expect(markOf(study, 'chain', 'J = B3 + B1 - B2 = B3 - B1 - B2').score).toBeCloseTo(1 / 3, 12);
  });

  test('is refuted only when it is a wrong limit', () => {
    const refuted = [markOf(study, 'upper', 'B3 max - B1 min - B2 min'), markOf(study, 'chain', 'B3 - B1')];
    expect(refuted.map(({ counterExample }) => counterExample)).toEqual([undefined, undefined]);
  });
});

test('ticking every option earns nothing, even when most are right', () => {
  const options = Object.fromEntries(['A', 'B', 'C', 'D'].map((id) => [id, { text: id, correct: id !== 'D' }]));
  const study = spindle({ pick: { ask: 'choice', prompt: 'Which?', options } });
  expect(['A B C D', 'A B'].map((answer) => markOf(study, 'pick', answer).score > 0)).toEqual([false, true]);
});

test('links of equal tolerance are all suspected of the slip that gives a number', () => {
  const study = spindle({ max: { ask: 'value', of: 'J max' } }, {}, { B2: '10 ±0,1' });
  expect(markOf(study, 'max', '0,8').links).toEqual(['B1', 'B2']);
});

test('an assembly follows the accepted rounding of its batches', () => {
  // δ1 = 0.010333 is accepted as 0.0104, and the offset of the assemblies, δ1 − 0.01, then moves by a fifth.
  const study = studyOf({
    dimensions: { a: '10 (0.05)', b: '9 (0.05)' },
    requirements: { J: { chain: 'a - b', method: 'inertial', min: 0.8, max: 1.2 } },
    batches: {
      L1: { of: 'a', measurements: [10.01, 10.01, 10.011] },
      L2: { of: 'b', mean: 9.01, sigma: 0.01 },
      R: { of: 'J', assembled: ['L1', 'L2'] },
    },
    questions: { first: { ask: 'value', of: 'offset L1' }, both: { ask: 'value', of: 'offset R' } },
  });
  expect([{ first: '0,0104' }, {}].map((others) => markOf(study, 'both', '0,0004', others).score)).toEqual([1, 0]);
});

test.each([
  // Three right links of four drawn, whichever way they run; then two of three, most of them backwards.
  ['3.right>3.left ; 2.right>2.left ; 1.left>1.right ; 5.head>5.end', 3 / 8],
  ['1.right>1.left ; 2.left>2.right ; 3.left>3.right ; 5.head>5.end', 3 / 8],
  ['1.right>1.left ; 2.left>2.right ; 3.right>3.left', 1 / 3],
])('the trace %s earns %d', (answer, score) => {
  const study = studyOf({ ...FORK, questions: { trace: { ask: 'trace', of: 'g' } } });
  expect(markOf(study, 'trace', answer).score).toBeCloseTo(score, 12);
});

test('a wrong IT carries to the limit on its own side of the mean, and not to the mean', () => {
  const value = (of: string): object => ({ ask: 'value', of });
  const study = spindle({ width: value('IT J'), min: value('J min'), mean: value('J mean') });
  // Subtracted tolerances give 0.15, around a mean of 0.625.
  const scoreOf = (id: string, answer: string): number => markOf(study, id, answer, { width: '0,15' }).score;
  expect([scoreOf('min', '0,55'), scoreOf('min', '0,7'), scoreOf('mean', '0,55')]).toEqual([0.5, 0, 0]);
});

test('a wrong inertia carries to the IT, six times as large', () => {
  const study = studyOf({
    dimensions: { a: '10 (0.03)', b: '9 (0.04)' },
    requirements: { J: { chain: 'a - b', method: 'inertial' } },
    questions: { inertia: { ask: 'value', of: 'inertia J' }, width: { ask: 'value', of: 'IT J' } },
  });
  expect(markOf(study, 'width', '0,42', { inertia: '0,07' }).codes).toEqual(['carried-error']);
});
