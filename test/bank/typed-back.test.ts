/** Whatever a lesson or a worked solution shows can be typed back, as text or as its TeX, and is marked right. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bankFiles, loadStudy } from '../../src/files/load-study.ts';
import { formulaScope, namingOf } from '../../src/core/grading/answer-scope.ts';
import { hintsOf, solutionOf } from '../../src/core/grading/explain.ts';
import { calculationOf, equationOf } from '../../src/core/grading/formula/formula.ts';
import { gradeAnswer } from '../../src/core/grading/grade.ts';
import { subjectOf } from '../../src/core/grading/subject.ts';
import { readClauses } from '../../src/core/notation/answer/statements.ts';
import { quantitiesIn } from '../../src/core/notation/expression.ts';
import { formatSize } from '../../src/core/notation/format.ts';
import { parseTokens } from '../../src/core/notation/parse-equation.ts';
import { printEquation } from '../../src/core/notation/print-equation.ts';
import { sameQuantity } from '../../src/core/notation/symbols.ts';
import { equationTex, quantityTex, sizeTex } from '../../src/core/notation/tex.ts';
import { ONE } from '../../src/core/solver/exact.ts';

const LANGUAGES = ['fr', 'en'];
const spellings = (equation) =>
  LANGUAGES.flatMap((lang) => [printEquation(equation, lang), equationTex(equation, { lang })]);
const expectRight = (question, answer, study) =>
  expect({ answer, ...gradeAnswer(question, answer, study) }).toMatchObject({ answer, status: 'correct' });

describe.each([...bankFiles()])('the solutions of %s', (_, path) => {
  const studies = [0, 1, 2].map((seed) => loadStudy(path).variant(seed));
  const shown = (question, study) =>
    [...hintsOf(question, study), ...solutionOf(question, study)].flatMap(({ equations = [] }) => equations);

  test('have no formula that reads as other symbols', () => {
    const [study] = studies;
    for (const question of study.questions.filter(subjectOf)) {
      const asked = { name: subjectOf(question), aspect: question.aspect ?? 'size' };
      for (const equation of shown(question, study)) {
        const expected = equation.sides.flatMap(quantitiesIn);
        // The z of a normal table is no quantity of the exercise, and is skipped as the student's own working.
        if (expected[0]?.name === 'z') continue;
        // P and d are read only where they are asked for, which a verdict's solution does not do.
        const aspect = expected.find((one) => ['outside', 'parallelism'].includes(one.aspect))?.aspect ?? asked.aspect;
        for (const typed of spellings(equation)) {
          const { clauses } = readClauses(typed, formulaScope({ ...asked, aspect }, [], namingOf(study)));
          const read = clauses.flatMap(({ sides }) =>
            sides.flatMap((side) => parseTokens(side).sides.flatMap(quantitiesIn)),
          );
          expect({ typed, read }).toEqual({ typed, read: expected });
        }
      }
    }
  });

  test('earn full marks when they are typed back', () => {
    for (const study of studies) {
      for (const question of study.questions) {
        const steps = solutionOf(question, study);
        const equations = steps.flatMap((step) => step.equations ?? []);
        const asked = { name: subjectOf(question), aspect: question.aspect };
        const own = equations.filter(
          ({ sides: [first] }) => first.kind === 'symbol' && sameQuantity(first.quantity, asked),
        );
        const answers = {
          equation: () => own.flatMap(spellings),
          value: () =>
            own
              .filter(({ sides }) => sides.at(-1).kind === 'number')
              .slice(-1)
              .flatMap(spellings),
          dimension: () =>
            steps
              .flatMap(({ sizes = [] }) => sizes.filter(({ name }) => name === question.unknown))
              .flatMap(({ name, size }) => [
                `${name} = ${formatSize(size, 'fr')}`,
                `${quantityTex({ name, aspect: 'size' }, { lang: 'en' })} = ${sizeTex(size, 'en')}`,
              ]),
          allocation: () =>
            steps
              .filter(({ code }) => /^share\/(?:equal|floored|weighted)$/.test(code))
              .flatMap((step) => [0, 1, 2, 3].map((at) => step.equations.map((one) => spellings(one)[at]).join('\n'))),
        }[question.ask === 'measure' ? 'value' : question.ask]?.();
        for (const answer of answers ?? []) expectRight(question, answer, study);
        if (question.ask === 'equation' || question.ask === 'value') expect(answers.length).toBeGreaterThan(0);
      }
    }
  });
});

describe('the formulas of the lessons', () => {
  const lessonStudies = readdirSync('content/studies').map((name) => [
    name,
    loadStudy(`content/studies/${name}`).variant(),
  ]);
  const aspectsOf = ({ method }) => [
    'size',
    'max',
    'min',
    'mean',
    'tolerance',
    ...({ statistical: ['sigma'], inertial: ['inertia'] }[method.kind] ?? []),
  ];
  const asking = (ask, requirement, aspect) => ({ id: 'q', points: ONE, hints: [], ask, requirement, aspect });

  test.each(lessonStudies)('on %s earn full marks when they are typed back', (_, study) => {
    for (const requirement of study.requirements.values()) {
      for (const aspect of aspectsOf(requirement)) {
        for (const typed of spellings(equationOf(requirement, aspect)))
          expectRight(asking('equation', requirement, aspect), typed, study);
        if (aspect === 'size') continue;
        for (const typed of spellings(calculationOf(requirement, aspect)))
          expectRight(asking('value', requirement, aspect), typed, study);
      }
    }
  });

  test('earn full marks in the exercises on the same chain', () => {
    const chainOf = ({ route, links }) =>
      route && JSON.stringify([route.steps.map(({ from, to }) => [from, to]), links.map(({ name }) => name)]);
    const requirements = lessonStudies.flatMap(([, study]) => [...study.requirements.values()]);
    let count = 0;
    for (const path of bankFiles().values()) {
      const study = loadStudy(path).variant(0);
      for (const question of study.questions.filter(
        ({ ask, requirement }) => ask === 'equation' && requirement.route,
      )) {
        const { requirement, aspect } = question;
        const isAlike = (other) =>
          chainOf(other) === chainOf(requirement) &&
          (aspect === 'size' || [other, requirement].every(({ method }) => method.kind === 'worst-case'));
        for (const other of requirements.filter(isAlike)) {
          count++;
          for (const typed of spellings(equationOf(other, aspect))) expectRight(question, typed, study);
        }
      }
    }
    expect(count).toBeGreaterThan(15);
  });

  test('that are written by hand for a named condition use symbols that can be typed', () => {
    const [, study] = lessonStudies.find(([name]) => name === 'roller.yaml');
    const scope = formulaScope({ name: 'Ja', aspect: 'size' }, ['a1', 'a2', 'a3', 'a4'], namingOf(study));
    const formulas = LANGUAGES.flatMap((lang) =>
      readdirSync(`content/${lang}/lessons`).flatMap((name) =>
        [
          ...readFileSync(`content/${lang}/lessons/${name}`, 'utf8').matchAll(
            /(?<![$\\])\$([^$`{\n][^$`\n]*)\$(?![${])/g,
          ),
        ].map(([, tex]) => tex),
      ),
    ).filter((tex) => /J_\{?a/.test(tex));
    expect(formulas.length).toBeGreaterThan(0);
    for (const typed of formulas) {
      const words = readClauses(typed, scope).clauses.flatMap(({ sides }) =>
        sides.flat().filter(({ kind }) => kind === 'word'),
      );
      expect({ typed, unknown: words.map(({ text }) => text).filter((text) => !/^a\d$/.test(text)) }).toEqual({
        typed,
        unknown: [],
      });
    }
  });
});
