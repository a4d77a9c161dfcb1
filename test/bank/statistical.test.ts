import { describe, expect, test } from 'vitest';
import { optionsOf } from '../../src/core/questions/choice/options.ts';
import { gradeAnswer } from '../../src/core/grading/grade.ts';
import { batchCpk } from '../../src/core/solver/batch.ts';
import { toleranceOf } from '../../src/core/solver/chain.ts';
import { solve } from '../../src/core/solver/solve.ts';
import { worstCaseTolerance } from '../../src/core/methods/worst-case/limits.ts';
import type { Study } from '../../src/core/study/study.ts';
import { exercise, SEEDS, STATISTICAL } from './bank.ts';

const variants = new Map(STATISTICAL.map((id) => [id, SEEDS.slice(0, 60).map(exercise(id))]));
const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)].sort();
const asked = (study: Study, id: string) => study.questions.find((question) => question.id === id)!;
const value = (study: Study, name: string): number => study.variables.get(name)!.valueOf();

test.each([
  ['valve-chosen-risk', 'verdict', ['met', 'too-large', 'too-small']],
  ['gear-screw-models', 'normal', ['dominant-link', 'normal']],
  ['shim-deliveries', 'monday', ['accepted']],
  ['shim-deliveries', 'wednesday', ['accepted', 'off-and-scattered', 'off-centre', 'too-scattered']],
  ['shim-deliveries', 'mix', ['accepted', 'too-scattered']],
  ['brake-from-one-box', 'verdict', ['both', 'met', 'too-large', 'too-small']],
  ['gearbox-two-conditions', 'pinion-method', ['worst-case']],
  ['gearbox-two-conditions', 'shaft-method', ['uniform']],
  ['sensor-air-gap', 'method', ['uniform']],
  ['idlers-measured-processes', 'method', ['sigma-known']],
])('the answers to %s, %s are %j', (id, questionId, answers) => {
  const right = variants.get(id)!.flatMap((study) => {
    const question = asked(study, questionId);
    return question.ask === 'choice' ? optionsOf(question, study).filter(({ correct }) => correct) : [];
  });
  expect(distinct(right.map((option) => option.id))).toEqual(answers);
});

describe('what an author wrote is true of every variant', () => {
  test('the gearmotor is impossible in the worst case and possible by the quadratic method', () => {
    for (const study of variants.get('gearmotor-two-methods')!) {
      const statuses = ['worst-case', 'quadratic'].map(
        (id) => gradeAnswer(asked(study, id), 'impossible', study).status,
      );
      expect(statuses).toEqual(['correct', 'wrong']);
    }
  });

  test.each([
    ['idlers-by-the-thousand', 'Ja'],
    ['gearmotor-two-methods', 'Ja'],
    ['pulley-short-run', 'Jc'],
    ['idlers-new-line', 'Ja'],
    ['sensor-air-gap', 'Ja'],
    ['idlers-measured-processes', 'Ja'],
  ])('the mid sizes of %s centre %s', (id, name) => {
    for (const study of variants.get(id)!) {
      const requirement = study.requirements.get(name)!;
      expect(solve(requirement).mean.valueOf()).toBe(requirement.min!.add(requirement.max!).div(2).valueOf());
    }
  });

  test('a statistical range that is asked for is narrower than the worst case, unless a link is meant to dominate', () => {
    const studies = [...variants].flatMap(([id, all]) => (id === 'gear-screw-models' ? [] : all));
    const asks = studies.flatMap(({ questions }) => questions.filter(({ ask }) => ask === 'value'));
    const chains = asks.flatMap(({ requirement }) => (requirement?.method.kind === 'statistical' ? [requirement] : []));
    expect(chains).not.toHaveLength(0);
    expect(chains.filter((chain) => solve(chain).tolerance.gte(worstCaseTolerance(chain.links)))).toEqual([]);
  });

  test('the limits of the idlers lie a round number of σ from the mean, since √(2 × 4² + 4 × 2²)/√12 = 2', () => {
    for (const study of variants.get('idlers-by-the-thousand')!)
      expect(solve(study.requirements.get('Ja')!).sigma!.valueOf()).toBeCloseTo(value(study, 'wide'), 9);
  });

  test('the first housings of the brake have a Cpk above 1', () => {
    for (const study of variants.get('brake-piston-length')!)
      expect(batchCpk(study.batches.get('L1')!, toleranceOf(study.dimensions.get('a1')!.size))).toBeGreaterThan(1);
  });
});
