import { describe, expect, test } from 'vitest';
import { optionsOf } from '../../src/core/questions/choice/options.ts';
import { gradeAnswer } from '../../src/core/grading/grade.ts';
import { facesOf } from '../../src/core/solver/mechanism.ts';
import { solve } from '../../src/core/solver/solve.ts';
import type { Study } from '../../src/core/study/study.ts';
import { ARITHMETIC, exercise, SEEDS } from './bank.ts';

const variants = new Map(ARITHMETIC.map((id) => [id, SEEDS.map(exercise(id))]));
const studies = [...variants.values()].map(([first]) => first!);
const requirements = studies.flatMap((study) => [...study.requirements.values()].map((one) => ({ ...one, study })));
const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)].sort();

describe('the exercises of the first four lessons', () => {
  test('are four to a lesson', () => {
    const counts = Object.entries(Object.groupBy(studies, ({ file }) => file.lesson!)).map(([lesson, of]) => [
      lesson,
      of!.length,
    ]);
    expect(Object.fromEntries(counts)).toEqual({
      'functional-dimensioning': 4,
      'minimal-chain': 4,
      'worst-case': 4,
      'sharing-tolerance': 4,
    });
  });

  test('ask each kind of question only once it has been taught', () => {
    const asked = (lesson: string): string[] =>
      distinct(
        studies
          .filter(({ file }) => file.lesson === lesson)
          .flatMap(({ questions }) => questions.map(({ ask }) => ask)),
      );
    expect(asked('functional-dimensioning')).toEqual(['choice', 'value']);
    expect(asked('minimal-chain')).toEqual(['choice', 'equation', 'trace', 'value']);
    expect(asked('worst-case')).toEqual(['choice', 'equation', 'trace', 'value']);
    expect(asked('sharing-tolerance')).toEqual(['allocation', 'choice', 'dimension', 'equation', 'trace', 'value']);
  });

  test('use eight mechanisms, both axes, and chains of two to eight links', () => {
    expect(
      distinct(studies.flatMap(({ mechanism }) => (mechanism ? [JSON.stringify(mechanism.title)] : []))),
    ).toHaveLength(8);
    const axes = requirements.flatMap(({ route, study }) =>
      route ? [facesOf(study.mechanism!).get(route.from)!.axis] : [],
    );
    expect(distinct(axes)).toEqual(['horizontal', 'vertical']);
    expect(distinct(requirements.map(({ links }) => links.length))).toEqual([2, 3, 4, 5, 6, 8]);
  });

  test('include one-sided and two-sided conditions, an interference and coefficients', () => {
    expect(requirements.some(({ min, max }) => min && !max)).toBe(true);
    expect(requirements.some(({ min, max }) => min && max)).toBe(true);
    expect(requirements.some(({ max }) => max?.lt(0))).toBe(true);
    expect(requirements.some(({ links }) => links.some(({ coefficient }) => coefficient.equals(-0.5)))).toBe(true);
  });

  test('list sizes outside each chain that is to be traced', () => {
    const spare = studies.flatMap(({ questions, dimensions }) =>
      questions
        .filter((question) => question.ask === 'trace')
        .map(
          ({ route }) =>
            [...route.linkNames.values()].filter((name) => dimensions.has(name)).length - route.steps.length,
        ),
    );
    expect(spare).not.toHaveLength(0);
    expect(Math.min(...spare)).toBeGreaterThan(0);
  });

  test('are impossible in two cases, on every variant, and otherwise on none', () => {
    const hopeless = (study: Study): string =>
      study.questions
        .filter(({ ask }) => ask === 'allocation' || ask === 'dimension')
        .filter((question) => gradeAnswer(question, 'impossible', study).status === 'correct')
        .map(({ id }) => id)
        .join();
    const found = [...variants].map(([id, all]) => [id, distinct(all.map(hopeless))] as const);
    expect(found.filter(([, ids]) => ids.some(Boolean))).toEqual([
      ['counterbored-screw', ['counterbore']],
      ['shaft-end-float', ['share']],
    ]);
  });
});

describe.each([...variants])('%s', (_, all) => {
  const { file } = all[0]!;

  test('draws at least 120 different variants from 200 seeds', () => {
    expect(distinct(all.map(({ variables }) => [...variables.values()].join())).length).toBeGreaterThanOrEqual(120);
  });

  test('has its title, its statement and the label of every size in both languages', () => {
    for (const text of [file.title, file.statement, ...Object.values(file.dimensions).map(({ label }) => label)])
      expect(Object.keys(text ?? {})).toEqual(['fr', 'en']);
  });
});

describe('an answer that the solver derives changes with the variant', () => {
  test.each([
    ['roller-end-play', 'verdict', ['both', 'met', 'too-large', 'too-small']],
    ['gear-key-and-screw', 'verdict', ['met', 'too-small']],
    ['valve-clamping', 'fit', ['interference', 'transition']],
    ['laminator-rolls', 'dominant', ['a1', 'a3', 'a4']],
  ])('%s, %s', (id, questionId, answers) => {
    const right = variants.get(id)!.flatMap((study) => {
      const question = study.questions.filter((one) => one.ask === 'choice').find((one) => one.id === questionId)!;
      return optionsOf(question, study).flatMap((option) => (option.correct ? [option.id] : []));
    });
    expect(distinct(right)).toEqual(answers);
  });
});

describe('what an author wrote is true of every variant', () => {
  const solved = (study: Study, name: string) => solve(study.requirements.get(name)!);

  test('a screw 10 mm longer bottoms, and the original does not', () => {
    for (const study of variants.get('cover-screw-reserves')!) {
      expect(solved(study, 'Ja').nominal.valueOf()).toBeGreaterThan(0);
      expect(solved(study, 'Ja').nominal.valueOf()).toBeLessThan(10);
    }
  });

  test('the valve on the bench is clamped by the amount that its explanation gives', () => {
    for (const study of variants.get('valve-on-the-bench')!)
      expect(solved(study, 'Js').nominal.valueOf()).toBe(-study.variables.get('grip')!.valueOf());
  });

  test.each(['idler-gears-budget', 'shaft-end-float'])('the mid sizes of %s centre its condition', (id) => {
    for (const study of variants.get(id)!) {
      const { min, max } = study.requirements.get('Ja')!;
      expect(solved(study, 'Ja').mean.valueOf()).toBe(min!.add(max!).div(2).valueOf());
    }
  });

  test('the two slides said to conform are inside their limits, and the two others are not', () => {
    for (const { variables, dimensions } of variants.get('slide-inspection')!) {
      const { nominal, lower, upper } = dimensions.get('a2')!.size;
      const deviations = ['width', 'inside', 'onLimit', 'under'].map((name) => variables.get(name)!.sub(nominal));
      expect(deviations.map((by) => by.gte(lower) && by.lte(upper))).toEqual([false, true, true, false]);
    }
  });
});
