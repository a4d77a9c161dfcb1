import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { gradeExercise } from '../../../src/core/grading/grade.ts';
import { buildFeedback } from '../../../src/paper/build-feedback.ts';
import { FORK, studyOf } from '../../support/studies.ts';

const questions = {
  trace: { ask: 'trace', of: 'g' },
  chain: { ask: 'equation', of: 'g' },
  upper: { ask: 'equation', of: 'g max' },
  width: { ask: 'equation', of: 'IT g' },
  value: { ask: 'value', of: 'g max' },
  size: { ask: 'dimension', of: 'g', unknown: 'g3' },
  share: { ask: 'allocation', of: 'g', free: ['g1', 'g3'] },
  verdict: { ask: 'choice', of: 'g', about: 'met' },
};

const number = fc.constantFrom('0', '0,2', '2', '43,5', '1e-30', '1e30', '-1', '0,8');
const symbol = fc
  .tuple(
    fc.constantFrom('g', 'g1', 'g2', 'g3', 'g4'),
    fc.constantFrom('#', '# max', '# min', 'IT #', 'σ #', 'I #', '# moy', 'ITR #'),
  )
  .map(([name, form]) => form.replace('#', name));
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    symbol,
    number,
    fc
      .tuple(tie('expression'), fc.constantFrom('+', '-', '+', '-', '*', '/'), tie('expression'))
      .map((parts) => parts.join(' ')),
    fc
      .tuple(fc.constantFrom('√(#)', '(#)²', '2(#)', '(#)^12'), tie('expression'))
      .map(([form, inner]) => form.replace('#', inner)),
  ),
}));
const equation = fc
  .tuple(fc.array(expression, { minLength: 1, maxLength: 3 }), fc.constantFrom(' = ', ' = ', ' ≥ ', ' ≤ '))
  .map(([sides, relation]) => sides.join(relation));
const face = fc.constantFrom(
  '1.left',
  '1.right',
  '1.outer',
  '2.left',
  '2.right',
  '3.left',
  '3.right',
  '4.left',
  '4.right',
);
const answers = fc.record({
  trace: fc
    .array(
      fc.tuple(face, face).map((ends) => ends.join('>')),
      { maxLength: 4 },
    )
    .map((links) => links.join(';')),
  chain: equation,
  upper: equation,
  width: equation,
  value: fc.oneof(number, fc.string()),
  size: fc.tuple(number, fc.constantFrom(' ±', ' +', '..', ' min ; max '), number).map((parts) => parts.join('')),
  share: fc.tuple(number, number).map(([a, b]) => `g1 = ${a} ; g3 = ${b}`),
  verdict: fc.constantFrom('met', 'both', 'too-small', 'constructor', ''),
});

test.each(['worst-case', 'statistical'])(
  'under the %s method any answers get marks from 0 to 1, and a reason for each mark lost',
  async (method) => {
    const study = studyOf({ ...FORK, requirements: { g: { ...FORK.requirements.g, method } }, questions });
    await fc.assert(
      fc.property(answers, (typed) => {
        const { marks } = gradeExercise(study, new Map(Object.entries(typed)));
        for (const question of study.questions) {
          const { score, status, diagnoses } = buildFeedback(
            marks.get(question.id),
            typed[question.id],
            question,
            study,
            'fr',
          );
          expect(score >= 0 && score <= 1 && (score === 1) === (status === 'correct')).toBe(true);
          expect(score === 1 || diagnoses.length > 0).toBe(true);
          if (status !== 'unreadable')
            expect(diagnoses.map(({ text }) => text).join()).not.toMatch(/[{}]|undefined|NaN/);
        }
      }),
      { seed: 8, numRuns: 120 },
    );
  },
);
