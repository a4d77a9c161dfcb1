import { describe, expect, test } from 'vitest';
import { bankFiles } from '../../../src/files/load-study.ts';
import { checkExercise } from '../../../src/core/grading/check/check-exercise.ts';
import { solutionOf } from '../../../src/core/grading/explain.ts';
import { wordDiagnosis } from '../../../src/i18n/findings.ts';
import { allocateResult, writtenShare } from '../../../src/node/library/allocate-result.ts';
import { formatSize } from '../../../src/core/notation/format.ts';
import type { AllocationOptions } from '../../../src/core/solver/allocation/allocate.ts';
import type { Study } from '../../../src/core/study/study.ts';
import { exercise } from '../../bank/bank.ts';
import { markOf, studyOf } from '../../support/studies.ts';

const share = { ask: 'allocation', of: 'X' };
const pair = (requirement: object, dimensions: object = {}): Study =>
  studyOf({
    dimensions: { A: 20, B: 19.8, ...dimensions },
    requirements: { X: { chain: 'A - B', ...requirement } },
    questions: { share },
  });

describe('around a mean of 0.2, between 0.1 and 0.9', () => {
  const study = pair({ min: 0.1, max: 0.9 });

  test.each([
    ['A = 0.1 ; B = 0.1', 1, []],
    ['A = 0.09 ; B = 0.09', 1, []],
    ['A = 0.09 ; B = 0.089', 0.5, ['wasteful']],
    ['A = 0.4 ; B = 0.4', 1, ['off-centre']],
    ['A = ±0.2 ; B = ±0.2', 1, ['off-centre']],
    ['A = 0.25 ; B = 0.25', 0.5, ['wasteful', 'off-centre']],
    ['A = 0.45 ; B = 0.45', 0, ['over-budget']],
    ['A = 20 ±0.05 ; B = 19.8 ±0.05', 1, []],
    ['A = 20.3 ±0.2 ; B = 19.8 ±0.2', 1, []],
    ['A = +0.5/+0.1 ; B = ±0.2', 1, []],
    ['A = 20 ±0.2 ; B = 19.8 ±0.2', 0, ['outside-requirement', 'off-centre']],
    ['A = 25 ±0.05 ; B = 0.1', 0, ['outside-requirement', 'off-centre']],
    ['A = 19.95 ±0.02 ; B = 19.8 ±0.02', 0.5, ['wasteful']],
    ['A = -5 ±0.2 ; B = -5.5 ±0.2', 0, ['not-positive']],
    ['A = 20 (0.1) ; B = 0.1', 0, ['wrong-quantity']],
    ['A = 0.000001 ; B = 0.199', 0, ['not-positive']],
    ['A = 0.018 ; B = 0.018', 0.5, ['wasteful']],
    ['A = 0.017 ; B = 0.018', 0, ['wasteful']],
    ['impossible', 0, ['is-possible']],
  ])('%s earns %d, with %j', (answer, score, codes) =>
    expect(markOf(study, 'share', answer)).toMatchObject({ score, codes }),
  );

  test('widths that fill max − min are told where the resultant would run', () => {
    const [note] = markOf(study, 'share', 'A = 0.4 ; B = 0.4').diagnoses;
    expect(wordDiagnosis(note!, study, 'en')).toMatch(/from [-−]0\.2 to 0\.6/);
    expect(solutionOf(study.questions[0]!, study).at(-1)!.code).toBe('share/off-centre');
  });

  test('the author is told, and the exercise stays sound', () => {
    for (const max of [0.9, 0.5, 0.31]) {
      const { problems, notices } = checkExercise(() => pair({ min: 0.1, max }));
      expect([problems, notices.map(({ notice }) => notice.code)]).toEqual([[], ['off-centre']]);
    }
  });

  test('floors that fit max − min but not the room make "impossible" right too', () => {
    const floored = pair({ min: 0.1, max: 0.9 }, { A: { size: 20, minTolerance: 0.3 } });
    for (const answer of ['impossible', 'A = 0.4 ; B = 0.4'])
      expect(markOf(floored, 'share', answer)).toMatchObject({ score: 1, codes: ['off-centre'] });
  });
});

test('the process floors, copied out, earn nothing unless they fill the budget', () => {
  const floored = (floor: number): Study =>
    pair({ min: 0, max: 0.4 }, { A: { size: 20, minTolerance: floor }, B: { size: 19.8, minTolerance: floor } });
  expect([0.1, 0.15, 0.19].map((floor) => markOf(floored(floor), 'share', `A = B = ${floor}`).score)).toEqual([
    0, 0, 1,
  ]);
  expect(markOf(floored(0.1), 'share', 'A = B = 0.15').score).toBe(0.5);
  expect(markOf(floored(0.1), 'share', 'A = B = 0.05')).toMatchObject({ score: 0, links: ['A', 'B', 'A', 'B'] });
});

describe('inertias, of which 6·√2·0.047 fills 0.4', () => {
  const study = pair({ min: 0, max: 0.4, method: 'inertial' });

  test.each([
    ['A = 0.047 ; B = 0.047', 1],
    ['I A = 0.047 ; I B = 0.047', 1],
    ['A = 20 (0.047) ; B = 19.8 (0.047)', 1],
    ['A = 21 (0.047) ; B = 19.8 (0.047)', 0],
    ['A = ±0.0235 ; B = ±0.0235', 0],
    ['IT A = 0.047 ; IT B = 0.047', 0],
    ['A = 20 ±0.0235 ; B = 0.047', 0],
    ['A = B = 0.000001', 0],
  ])('%s earns %d', (answer, score) => expect(markOf(study, 'share', answer).score).toBe(score));
});

/** The marks of what `maillon allocate` prints, typed as its figures and as its sizes. */
function allocatedMarks(study: Study, options: AllocationOptions): string[] {
  const outcome = allocateResult(study, { ...options, lang: 'en' });
  return study.questions.flatMap((question) => {
    if (question.ask !== 'allocation') return [];
    // A design that is impossible gets no tolerance at all, and only its blocked requirements have an answer.
    if ('error' in outcome)
      return outcome.error.requirements.includes(question.requirement.name)
        ? [markOf(study, question.id, 'impossible').status]
        : [];
    const shares = outcome.shares.filter(([name]) => question.free.includes(name));
    const label = (kind: string): string => (kind === 'inertia' ? 'I' : 'IT');
    return [
      shares.map(([name, { kind, value }]) => `${label(kind)} ${name} = ${value.valueOf()}`),
      shares.map(([name, found]) => `${name} = ${formatSize(writtenShare(found).size, 'en')}`),
    ].map((entries) => markOf(study, question.id, entries.join(' ; ')).status);
  });
}

const OPTIONS: AllocationOptions[] = [{}, { by: 'equal' }, { by: 'cost' }, { round: 'micrometre' }];

describe('what allocate returns earns full marks', () => {
  test('on the bank', () => {
    const marks = [...bankFiles().keys()].flatMap((id) => {
      const variant = exercise(id);
      return [0, 1, 2].flatMap((seed) =>
        OPTIONS.flatMap((options) => allocatedMarks(variant(seed), options).map((status) => `${id} ${status}`)),
      );
    });
    expect(marks.length).toBeGreaterThan(250);
    expect(marks.filter((mark) => !mark.endsWith(' correct'))).toEqual([]);
  });

  const dimensions = { A: { size: 20, cost: 9 }, B: { size: 19.8, weight: 2 }, C: '10 ±0.01', D: 9.9 };
  const tight = { chain: 'A - C - D', min: 0.07, max: 0.13 };
  test.each([
    ['off centre', { X: { chain: 'A - B', min: 0.1, max: 0.9, method: 'statistical' } }, undefined],
    ['with a link that is given', { X: { chain: 'A - C - D', min: 0, max: 0.2 } }, ['A', 'D']],
    ['held by another requirement', { X: { chain: 'A - C - D', min: -0.4, max: 0.6 }, Y: tight }, undefined],
    [
      'with an interval in an inertial chain',
      { X: { chain: 'A - B', min: 0, max: 0.4, method: 'inertial' }, Y: tight },
      undefined,
    ],
  ])('%s', (_, requirements, free) => {
    const study = studyOf({ dimensions, requirements, questions: { share: { ...share, free } } });
    expect(OPTIONS.flatMap((options) => allocatedMarks(study, options))).toEqual(Array(8).fill('correct'));
  });
});
