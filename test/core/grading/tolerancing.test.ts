import { describe, expect, test } from 'vitest';
import { markOf, SPINDLE, studyOf } from '../../support/studies.ts';

const questions = {
  lower: { ask: 'equation', of: 'J min' },
  share: { ask: 'allocation', of: 'J', free: ['B1', 'B3'] },
  size: { ask: 'dimension', of: 'J', unknown: 'B3' },
};
const spindle = (change = {}, dimensions = {}, asked = questions) =>
  studyOf({
    dimensions: { ...SPINDLE.dimensions, ...dimensions },
    requirements: { J: { ...SPINDLE.requirements.J, ...change } },
    questions: asked,
  });

describe('an allocation of 0.8, of which B2 takes 0.05', () => {
  const centred = { min: 0.225, max: 1.025 };
  const study = spindle(centred, { B1: { size: '30 ±0,1', minTolerance: 0.1 } });

  test.each([
    'B1 = 0,375 ; B3 = 0,375',
    'B1 = 0,1 ; B3 = 0,65',
    'B1 = 0,3 ; B3 = 0,37',
    'IT B1 = 0.3, IT B3 = 0.45',
    'b3: 450 µm\nb1: 0,3 mm',
    'B1 = ±0,15 et B3 = +/-0,225',
    'B1 = 30 +0,2/-0,1 ; B3 = [40,425 ; 40,875]',
    'B1 = 0/-0,3 ; B3 = +0,075/-0,375',
    'B1 = B3 = 0,75/2',
    'B1=0,3 B3=0,45',
    'IT B1 = 300 µm IT B3 = 0,45 mm',
    'B1 = (0,8 - 0,05)/2 ; B3 = 0,75 - 0,375',
    'B1 = 0,3 ; B2 = 0,05 ; B3 = 0,45 ;',
  ])('%j is right', (answer) => expect(markOf(study, 'share', answer)).toMatchObject({ status: 'correct', codes: [] }));

  test.each([
    ['B1 = 0,35 ; B3 = 0,400001', 0, 'over-budget'],
    ['B1 = 0,4 ; B3 = 0,4', 0, 'forgot-fixed'],
    ['B1 = ±0,375 ; B3 = ±0,375', 0, 'half-tolerance'],
    ['B1 = 375 ; B3 = 375', 0, 'wrong-unit'],
    ['B1 = 0,564 ; B3 = 0,564', 0, 'wrong-method'],
    ['B1 = 0,3 ; B3 = 0,369', 0.5, 'wasteful'],
    ['B1 = 0,09 ; B3 = 0,65', 0.25, 'below-process'],
    ['B1 = 0,75 ; B3 = 0', 0, 'not-positive'],
    ['B1 = 0,85 ; B3 = -0,1', 0, 'not-positive'],
    ['impossible', 0, 'is-possible'],
    ['B1 = 0,75', 0, 'links-missing'],
    ['B1 = 0,3 ; B1 = 0,4 ; B3 = 0,3', 0, 'given-twice'],
    ['B1 = 0,4 ; B2 = 0,01 ; B3 = 0,39', 0, 'not-free'],
    ['0,3 ; 0,25 ; 0,2', 0, 'not-a-share'],
  ])('%s earns %d, by %s', (answer, score, code) => {
    expect(markOf(study, 'share', answer)).toMatchObject({ score, codes: expect.arrayContaining([code]) });
  });

  test('over budget, conforming parts break a limit', () => {
    // The mean is 0.625 and the width 1.05.
    const { kind, side, actual, bound } = markOf(study, 'share', 'B1 = 0,5 ; B3 = 0,5').counterExample;
    expect([kind, side, actual.valueOf(), bound.valueOf()]).toEqual(['beyond-requirement', 'min', 0.1, 0.225]);
  });

  test('cannot be made when the floors exceed it', () => {
    const floored = spindle({}, { B1: { size: 30, minTolerance: 0.4 }, B3: { size: 40.6, minTolerance: 0.4 } });
    for (const answer of ['impossible', 'Pas de solution.', 'impossible car IT < 0', 'This cannot be met'])
      expect(markOf(floored, 'share', answer).status).toBe('correct');
    expect(markOf(floored, 'share', 'B1 = 0,35 ; B3 = 0,4')).toMatchObject({
      score: 0,
      codes: ['below-process', 'is-impossible'],
    });
  });

  test('may exceed by 2 % under the statistical method, and no more', () => {
    // √(2 × 0.575² + 0.05²) = 0.8147 and √(2 × 0.577² + 0.05²) = 0.8175, against 0.816.
    const statistical = spindle({ ...centred, method: 'statistical' });
    expect(
      ['0,575', '0,577', '0,375'].map((share) => markOf(statistical, 'share', `B1 = B3 = ${share}`).codes),
    ).toEqual([[], ['over-budget'], ['wasteful', 'wrong-method']]);
  });
});

describe('an unknown link that must run from 40.3 to 40.85', () => {
  const study = spindle();

  test.each([
    '40,3 +0,55/0',
    '40 +0,85/+0,3',
    '40,575 ±0,275',
    '[40,3 ; 40,85]',
    'B3 = 40,3..40,85 mm',
    'B3 min = 40,3 ; B3 max = 40,85',
    '40,85 maxi et 40,3 mini',
    '40,3 <= B3 <= 40,85',
    '40.3-40.85',
    '40,85/40,3',
    'min 40.3 max 40.85',
    'B3 min = 40,3 B3 max = 40,85',
    '40,3 min ; 40,85 max',
    'B3 = [40,3 ; 40,85]',
  ])('%s is right', (answer) => expect(markOf(study, 'size', answer).status).toBe('correct'));

  test.each([
    ['40,6 ±0,2', 0.5, ['too-narrow']],
    ['[40,3 ; 40,851]', 0.25, ['outside-requirement']],
    ['[40,05 ; 41,1]', 0, ['outside-requirement', 'swapped-limit']],
    ['40,6 ±0,275', 0, ['outside-requirement', 'off-centre']],
    ['impossible', 0, ['is-possible']],
    ['[40,5 ; 40,61]', 0.5, ['too-narrow']],
    ['[40,5 ; 40,6]', 0, ['too-narrow']],
    ['[40,3 ; 40,31]', 0.5, ['too-narrow']],
    ['40,6 ±0', 0, ['not-positive']],
    ['[-1 ; 40,85]', 0, ['not-positive']],
    ['40,5', 0, ['both-limits-needed']],
    ['B3 min = 41 ; B3 max = 40', 0, ['limits-crossed']],
    ['B1 = 30 ±0,1', 0, ['other-link']],
  ])('%s earns %d, by %j', (answer, score, codes) =>
    expect(markOf(study, 'size', answer)).toMatchObject({ score, codes }),
  );

  test("follows the student's own wrong equation", () => {
    expect(markOf(study, 'size', '[40,1 ; 40,85]', { lower: 'J min = B3 min - B1 min - B2 max' }).codes).toEqual([
      'carried-error',
    ]);
  });

  test('has one limit when the requirement has one', () => {
    const oneSided = spindle({ max: undefined }, {}, { size: questions.size });
    const answers = ['40,3 mini', 'au moins 40,3', '40,3', '40,3 +0,2/0', '40,5 min', '40,2 min', '40,3 max'];
    expect(answers.map((answer) => markOf(oneSided, 'size', answer).score)).toEqual([1, 1, 1, 1, 0.5, 0, 0]);
    // The nominal copied out, a limit far on the safe side, and one that no part can have.
    const guesses = ['40,6', '40,6 ±0,01', '42,3 min', '42,4 min', '1000', '-5', '0'];
    expect(guesses.map((answer) => markOf(oneSided, 'size', answer).score)).toEqual([0, 0, 0.5, 0, 0, 0, 0]);
  });

  test('has no solution when the others use the whole IT', () => {
    const spent = spindle({ max: 0.45 });
    expect(['impossible', '40,3 ±0'].map((answer) => markOf(spent, 'size', answer).score)).toEqual([1, 0]);
  });

  test('may be rounded to the micrometre when its limits never end', () => {
    // (0.2 + 40.1)/3 = 13.4333… and (1 + 39.85)/3 = 13.61666…
    const thirds = spindle({ chain: '3 B3 - B1 - B2' });
    expect(
      ['[13,434 ; 13,616]', '[13,433 ; 13,617]', '[13,44 ; 13,61]'].map(
        (answer) => markOf(thirds, 'size', answer).score,
      ),
    ).toEqual([1, 1, 0.5]);
  });
});
