/** What the authors of the exercises on fits, transfers and whole mechanisms wrote by hand, held against the solver. */
import { describe, expect, test } from 'vitest';
import { optionsOf } from '../../src/core/questions/choice/options.ts';
import { solutionOf } from '../../src/core/grading/explain.ts';
import { gradeAnswer } from '../../src/core/grading/grade.ts';
import { readSize } from '../../src/core/notation/read-size.ts';
import { toleranceOf, withSizes } from '../../src/core/solver/chain.ts';
import { floorsOf, widthWith } from '../../src/core/solver/share.ts';
import { budgetOf, solve } from '../../src/core/solver/solve.ts';
import { unknownLink } from '../../src/core/solver/unknown-link.ts';
import type { Study } from '../../src/core/study/study.ts';
import { DESIGN, exercise, SEEDS } from './bank.ts';

const variants = new Map(DESIGN.map((id) => [id, SEEDS.map(exercise(id))]));
const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)].sort();
const value = ({ variables }: Study, name: string): number => variables.get(name)!.valueOf();

test.each([...variants])('%s draws at least 120 different variants from 200 seeds', (_, all) => {
  expect(distinct(all.map(({ variables }) => [...variables.values()].join())).length).toBeGreaterThanOrEqual(120);
});

test('the milled slot cannot be transferred as drawn, and every other size or share can be found', () => {
  const hopeless = [...variants].flatMap(([id, all]) =>
    all.flatMap((study) =>
      study.questions
        .filter(({ ask }) => ask === 'allocation' || ask === 'dimension')
        .filter((question) => gradeAnswer(question, 'impossible', study).status === 'correct')
        .map((question) => `${id} ${question.id}`),
    ),
  );
  expect(hopeless).toEqual(SEEDS.map(() => 'milled-slot-transfer floor'));
});

test.each([
  ['pulley-bush-fits', 'verdict', ['met', 'too-large', 'too-small', 'both']],
  ['pulley-bush-fits', 'fit', ['interference']],
  ['drill-jig-fits', 'fit', ['interference', 'transition']],
  ['drill-jig-fits', 'verdict', ['met', 'too-large']],
])('over the variants of %s, %s has the answers %j', (id, questionId, answers) => {
  const right = variants.get(id)!.flatMap((study) => {
    const question = study.questions.filter((one) => one.ask === 'choice').find((one) => one.id === questionId)!;
    return optionsOf(question, study).flatMap((option) => (option.correct ? [option.id] : []));
  });
  expect(distinct(right)).toEqual(answers.toSorted());
});

describe('on every variant', () => {
  test('f6 and f7 alone suit the slide, with the clearances that the options quote', () => {
    for (const study of variants.get('slide-choose-fit')!) {
      const found = ['g7', 'f6', 'f7', 'f8', 'e7'].map((name) => {
        const size = readSize(`${value(study, 'width')} ${name}`);
        const { min, max, met } = solve(withSizes(study.requirements.get('Ja')!, new Map([['a2', size]])));
        return [min.valueOf(), max.valueOf(), met];
      });
      expect(found).toEqual([
        [0.009, 0.073, false],
        [0.025, 0.08, true],
        [0.025, 0.089, true],
        [0.025, 0.103, false],
        [0.05, 0.114, false],
      ]);
    }
  });

  test('Ja gives the frame its maximum and Jc its minimum, and Jb has at least 0.2 to spare', () => {
    for (const study of variants.get('rod-frame-shared')!) {
      const [a, b, c] = [...study.requirements.values()].map((requirement) => unknownLink(requirement, 'a2')!);
      expect([a!.min, b!.max, c!.max]).toEqual([undefined, undefined, undefined]);
      expect(a!.max!.gt(c!.min!)).toBe(true);
      expect(c!.min!.sub(b!.min!).valueOf()).toBe(value(study, 'slack'));
      expect(value(study, 'slack')).toBeGreaterThanOrEqual(0.2);
    }
  });

  test('the floors of the rear wheel overspend it in the worst case, and its tube meets Jb', () => {
    for (const { requirements } of variants.get('rear-wheel-problem')!) {
      const worst = { ...requirements.get('Ja')!, method: { kind: 'worst-case' as const } };
      expect(widthWith(worst, floorsOf(worst, ['a1', 'a2', 'a7'])).gt(budgetOf(worst)!)).toBe(true);
      expect(solve(requirements.get('Jb')!).met).toBe(true);
    }
  });

  test('any share of the slot keeps the height of the block inside its drawing', () => {
    for (const { requirements, dimensions } of variants.get('milled-slot-transfer')!)
      expect(budgetOf(requirements.get('C')!)!.lt(toleranceOf(dimensions.get('Cf1')!.size))).toBe(true);
  });

  test.each([
    ['circlip-groove-transfer', 'C'],
    ['milled-slot-transfer', 'C'],
    ['rear-wheel-problem', 'Ja'],
  ])('the mid sizes of %s centre %s', (id, name) => {
    for (const { requirements } of variants.get(id)!) {
      const requirement = requirements.get(name)!;
      expect(solve(requirement).mean.valueOf()).toBe(requirement.min!.add(requirement.max!).div(2).valueOf());
    }
  });
});

test('a solution says where the deviations of an ISO class come from, and of no other size', () => {
  const classed = (id: string) =>
    variants
      .get(id)![0]!
      .questions.flatMap((question) => solutionOf(question, variants.get(id)![0]!))
      .filter(({ code }) => code === 'value/class')
      .map(({ links }) => links!.toSorted());
  expect(classed('slide-choose-fit')).toEqual([['a1'], ['b1', 'b2']]);
  expect(classed('pin-shoulder-transfer')).toEqual([]);
});
