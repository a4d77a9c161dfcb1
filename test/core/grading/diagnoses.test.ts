/** Answers of the bank that were once told something untrue. `claims/` checks the rest on random answers. */
import { expect, test } from 'vitest';
import { wordDiagnosis } from '../../../src/i18n/findings.ts';
import { solve } from '../../../src/core/solver/solve.ts';
import { exercise } from '../../bank/bank.ts';
import { markOf, studyOf } from '../../support/studies.ts';

const findingsOf = (id: string, question: string, answer: string, seed = 0): string[] =>
  markOf(exercise(id)(seed), question, answer).diagnoses.map(({ finding }) => finding);

test.each([
  ['pin-shoulder-transfer', 'tolerance-equation', 'IT Cf2 = IT C + IT Cf1', ['subtracted-tolerances/any']],
  ['pin-shoulder-transfer', 'tolerance-equation', 'IT C = IT Cf1 - IT Cf2', ['subtracted-tolerances']],
  ['idlers-by-the-thousand', 'sigma-equation', '√(a1²+a2²+a3²+a4²+a5²+a6²)', ['size-for-tolerance/root']],
  ['idlers-by-the-thousand', 'sigma-equation', 'IT a1/6', ['wrong-formula']],
  ['rod-pin-thread', 'reserve-equation', 'Jb = a2 + a4 - b3', []],
  ['rod-pin-thread', 'reserve-equation', 'Jb = b2 + b4 - a3', ['missing-link', 'extra-link/other']],
  ['roller-end-play', 'max-equation', 'a1 max + a2 min + a3 min + a4 min', ['wrong-sign/negative']],
])('%s, %s: %s is told %j', (id, question, answer, findings) => {
  expect(findingsOf(id, question, answer)).toEqual(findings);
});

test('two names with different sizes are not one dimension', () => {
  const { file } = exercise('rod-pin-thread')(0);
  const study = studyOf({ ...file, dimensions: { ...file.dimensions, a2: { size: '$frame ±0.1' } } });
  expect(markOf(study, 'reserve-equation', 'a2 + a4 - b3').links).toEqual(['b2', 'a2']);
});

test('the nominal given for a limit is told so, although a wrong limit of a washer gives it too', () => {
  const study = exercise('roller-end-play')(0);
  expect(findingsOf('roller-end-play', 'min', solve(study.requirements.get('Ja')!).nominal.toString())).toEqual([
    'missing-limit/value',
  ]);
});

test('an inverted Cpi is told so, although σ + δ gives nearly the same', () => {
  const told = Array.from({ length: 30 }, (_, seed) => {
    const { offset, variance, maxInertia } = exercise('spacers-measured')(seed).batches.get('L1')!;
    const inverse = Math.sqrt(variance.valueOf() + offset.valueOf() ** 2) / maxInertia!.valueOf();
    return Math.abs(inverse - 1) < 0.03 ? [] : findingsOf('spacers-measured', 'index', inverse.toFixed(2), seed);
  });
  expect([...new Set(told.flat())].filter((finding) => finding !== 'too-rounded')).toEqual(['inverted-ratio']);
});

test('one sentence names all the links that share a fault', () => {
  const study = exercise('roller-end-play')(0);
  const [found, other] = markOf(study, 'max-equation', 'a1 max - a2 max - a3 max - a4 max').diagnoses;
  expect([wordDiagnosis(found!, study, 'en').replace(/\s/g, ' '), other]).toEqual([
    'a2, a3 and a4 are subtracted, so Ja max needs their minimum.',
    undefined,
  ]);
});

test('an unknown name is answered with the names that the exercise has', () => {
  const study = exercise('rear-wheel-problem')(0);
  const sentence = wordDiagnosis(markOf(study, 'equation', 'Ja = a1 - z9').diagnoses[0]!, study, 'en');
  expect(sentence).toContain('a7');
  expect(sentence).not.toMatch(/J[ab]\d/);
});
