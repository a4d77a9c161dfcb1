import { describe, expect, test } from 'vitest';
import { knownMistakes } from '../../../src/core/questions/known-mistakes.ts';
import { gradeExercise } from '../../../src/core/grading/grade.ts';
import { kindOf } from '../../../src/core/questions/gradings.ts';
import { exercise, STATISTICAL } from '../../bank/bank.ts';
import { markOf, SPINDLE, studyOf } from '../../support/studies.ts';

const values = (...subjects: string[]): object => Object.fromEntries(subjects.map((of) => [of, { ask: 'value', of }]));
const uniform = (size: string): object => ({ size, model: 'uniform' });

describe('a result from one’s own accepted rounding', () => {
  // σA = 0.42/√12 = 0.12124, σB = 0.08083 and σX = 0.145717, so X max = 1.58287 and IT X = 1.16573.
  const chain = studyOf({
    dimensions: { A: uniform('20 ±0.21'), B: uniform('19 ±0.14') },
    requirements: Object.fromEntries(
      ['X', 'Y'].map((name) => [name, { chain: 'A - B', method: 'statistical', p: 4, max: 1.583 }]),
    ),
    questions: {
      ...values('sigma A', 'sigma X', 'X max', 'IT X', 'IT Y'),
      met: { ask: 'choice', of: 'X', about: 'met' },
    },
  });

  test.each([
    ['IT X', '1.160', {}, 0],
    ['IT X', '1.1685', { 'sigma X': '0.146' }, 1],
    ['X max', '1.580', { 'sigma X': '0.145' }, 1],
    ['IT X', '1.160', { 'sigma X': '0.145' }, 1],
    ['IT X', '1.160', { 'sigma X': '0.145', 'X max': '1.583' }, 1],
    ['IT X', '1.160', { 'sigma X': '0.146' }, 0],
    // 8·√(0.122² + 0.08083²) = 1.1708
    ['IT X', '1.171', { 'sigma A': '0.122' }, 1],
    ['met', 'too-large', { 'X max': '1.5838' }, 1],
    // 0.15 was not accepted, but rounded too far.
    ['IT X', '1.2', { 'sigma X': '0.15' }, 0.5],
    ['IT Y', '1.160', { 'sigma X': '0.145' }, 0],
  ])('%s = %s after %j earns %d', (id, answer, others, score) => {
    const mark = markOf(chain, id, answer, others);
    expect([mark.score, mark.codes.includes('own-rounding')]).toEqual([score, score === 1]);
  });

  // I1 = √(0.01² + 0.005²) = 0.011180, so Cpi = 4.472. The mix has I = √((I1² + 0.003²)/2) = 0.008185.
  // I3 = 0.030414, and √(0.03051² − 0.03²) = 0.00556.
  const batches = studyOf({
    dimensions: { a: '10 (0.05)' },
    batches: {
      L1: { of: 'a', mean: 10.01, sigma: 0.005 },
      L2: { of: 'a', mean: 10, sigma: 0.003 },
      L3: { of: 'a', mean: 10.03, sigma: 0.005 },
      M: { mix: { L1: 1, L2: 1 } },
    },
    questions: values('inertia L1', 'Cpi L1', 'inertia M', 'inertia L3', 'sigma L3'),
  });

  test.each([
    ['Cpi L1', '4.504'],
    ['inertia M', '0.00813'],
    ['sigma L3', '0.0056'],
  ])('%s = %s is right after the rounded inertias, and only then', (id, answer) => {
    const statusAfter = (others: object): string => markOf(batches, id, answer, others).status;
    expect([statusAfter({ 'inertia L1': '0.0111', 'inertia L3': '0.03051' }), statusAfter({}) === 'correct']).toEqual([
      'correct',
      false,
    ]);
  });

  test('lets no known mistake of the bank through', { timeout: 120_000 }, () => {
    const accepted = [
      ...STATISTICAL,
      'packing-blocks',
      'pump-deliveries',
      'spacers-measured',
      'two-suppliers-one-bin',
    ].flatMap((id) => {
      const study = exercise(id)(0);
      const numbers = study.questions.filter(({ ask }) => ask === 'value' || ask === 'measure');
      const keys = new Map(numbers.map((question) => [question.id, kindOf(question).key(question, study, 'en')]));
      return numbers.flatMap((question) =>
        knownMistakes(question, study)
          .filter(
            ({ answer }) =>
              gradeExercise(study, new Map(keys).set(question.id, answer)).marks.get(question.id)!.status === 'correct',
          )
          .map(({ code }) => `${id} ${question.id} ${code}`),
      );
    });
    expect(accepted).toEqual([]);
  });
});

describe('printed constants', () => {
  const studyWith = (model: string): ReturnType<typeof studyOf> =>
    studyOf({
      dimensions: { A: { size: '20 ±1.5', model }, B: { size: '10 ±2', model } },
      requirements: { X: { chain: 'A - B', method: 'statistical' } },
      questions: { formula: { ask: 'equation', of: 'sigma X' }, ...values('IT X') },
    });

  test.each([
    ['uniform', ['/3.46', '/3.464', '/3.4641', '/3.46410162', '/3.4641016151377544', '/(2*1.73205)', '*0.2887'], true],
    ['uniform', ['/3.5', '/3.47', '/3.45', '/3.465', '/3.4642', '*0.29'], false],
    ['semi-quadratic', ['/5.07', '/5.072', '/5.071', '/5.0718', '*0.197'], true],
    ['semi-quadratic', ['/5', '/5.1', '/5.08', '/5.073'], false],
  ])('under %s, %j are right: %s', (model, factors, isRight) => {
    const marks = factors.map((factor) => markOf(studyWith(model), 'formula', `√(ITA² + ITB²)${factor}`));
    expect(marks.map(({ status }) => status === 'correct')).toEqual(factors.map(() => isRight));
  });

  test('give a right value too', () => {
    // 6 × 5 is 8.660 over 2√3 and 8.671 over 3.46; it is 5.915 over 5.0718 and 5.917 over 5.07.
    const scores = (model: string, ...answers: string[]): number[] =>
      answers.map((answer) => markOf(studyWith(model), 'IT X', answer).score);
    expect(scores('uniform', '8.660', '8.671', '8.665')).toEqual([1, 1, 0]);
    expect(scores('semi-quadratic', '5.915', '5.918', '5.919')).toEqual([1, 1, 0]);
  });
});

describe('rounding too far earns half', () => {
  // σ = √(0.2² + 0.05² + 0.4²)/6 = 0.075 around 0.625. Cp J = 0.825/0.45 = 1.833, and T needs B3 from 13.4333 to 13.6167.
  const study = studyOf({
    dimensions: SPINDLE.dimensions,
    requirements: {
      J: { chain: 'B3 - B1 - B2', method: 'statistical', min: 0, max: 0.825 },
      T: { chain: '3 B3 - B1 - B2', min: 0.2, max: 1 },
      S: { chain: 'B3 - B1 - B2', method: 'statistical', min: 0, max: 0.85 },
    },
    questions: {
      ...values('J mean', 'sigma J', 'Cp J', 'outside S', 'B2 min'),
      size: { ask: 'dimension', of: 'T', unknown: 'B3' },
    },
  });

  test.each([
    ['J mean', '0.63', true],
    ['J mean', '0.62', true],
    ['sigma J', '0.08', true],
    ['Cp J', '1.8', true],
    // Beyond z = 3 lie 0.135 %.
    ['outside S', '0.1', true],
    ['size', '[13.43 ; 13.62]', true],
    ['J mean', '0.6', false],
    ['J mean', '0.64', false],
    ['sigma J', '0.07', false],
    ['sigma J', '0.1', false],
    ['Cp J', '2', false],
    ['outside S', '0', false],
    ['outside S', '0.2', false],
    ['B2 min', '10', false],
    ['size', '[13.42 ; 13.62]', false],
  ])('%s = %s: %s', (id, answer, isRounded) => {
    const { score, codes } = markOf(study, id, answer);
    expect([score, codes.includes('too-rounded')]).toEqual([isRounded ? 0.5 : 0, isRounded]);
  });
});
