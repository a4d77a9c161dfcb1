import { describe, expect, test } from 'vitest';
import { addCondition } from '../../src/editor/source/condition.ts';
import { conditionBetween } from '../../src/editor/source/condition.ts';
import { keysAt } from '../../src/editor/source/data.ts';
import { addQuestion, changeKind } from '../../src/editor/source/questions.ts';
import type { Kind } from '../../src/editor/source/questions.ts';
import { edited } from '../../src/editor/source/source.ts';
import { canVary, vary } from '../../src/editor/source/vary.ts';
import { chainExercise, mechanismExercise } from '../../src/editor/start/templates.ts';
import { checkFindings, faultFinding } from '../../src/editor/state/findings.ts';
import { BUNDLED_MECHANISMS } from '../../src/ui/pick/bundled-mechanisms.ts';
import { checkExercise } from '../../src/core/grading/check/check-exercise.ts';
import { KINDS } from '../../src/i18n/editor.ts';
import { solve } from '../../src/core/solver/solve.ts';
import { parseStudy } from '../../src/core/study/parse-study.ts';
import { mechanismSchema } from '../../src/core/study/schema/mechanism.ts';
import { StudyError } from '../../src/core/study/study-error.ts';
import { readYaml } from '../../src/core/study/yaml-source.ts';

const parse = (text: string) => parseStudy(text, BUNDLED_MECHANISMS);
const mechanismOf = (id: string) => mechanismSchema.parse(readYaml(BUNDLED_MECHANISMS.read(id)).data);
const findings = (text: string, variants = 10) =>
  checkFindings(checkExercise(parse(text).variant, variants), parse(text).file, 'en');
const varied = (text: string, ...names: string[]) =>
  names.reduce((last, name) => edited(last, (source) => vary(source, name, parse(last).variant())), text);

const ROLLER = mechanismExercise('roller', mechanismOf('roller'), { from: '1.inner-right', to: '4.right' }, 'en');
const CONDITIONS = BUNDLED_MECHANISMS.names().flatMap((id) =>
  [...BUNDLED_MECHANISMS.read(id).matchAll(/^#.* from (\S+) to (\S+) /gm)].map(([, from, to]) => ({
    id,
    from: from!,
    to: to!,
  })),
);

describe('a starting point', () => {
  test('on the roller has the drawn sizes, with the widened gap closed to 0.4', () => {
    const { dimensions, requirements } = parse(ROLLER).file;
    expect(['a1', 'a2', 'a3', 'a4'].map((name) => dimensions[name]!.size)).toEqual([
      '45 ±0.1',
      '4 ±0.05',
      '36.6 ±0.1',
      '4 ±0.05',
    ]);
    expect(requirements.Ja).toMatchObject({ from: '4.right', to: '1.inner-right', min: 0.1, max: 0.7 });
    expect(dimensions).toHaveProperty('a5');
  });

  test.each(CONDITIONS)('on $id from $from to $to is sound and met', ({ id, ...span }) => {
    const text = mechanismExercise(id, mechanismOf(id), span, 'fr');
    expect(findings(text)).toEqual([]);
    expect(solve(parse(text).variant().requirements.get('Ja')!).met).toBe(true);
  });

  test.each(['fr', 'en'] as const)('of a plain chain is sound in %s', (lang) =>
    expect(findings(chainExercise(lang))).toEqual([]),
  );

  test('takes a second condition under other names', () => {
    const mechanism = mechanismOf('roller');
    const condition = conditionBetween(mechanism, { from: '1.right', to: '6.left' }, ['Ja']);
    const study = parse(edited(ROLLER, (source) => addCondition(source, mechanism, condition, 'en'))).variant();
    expect(
      study.requirements
        .get('Jb')!
        .links.map(({ name }) => name)
        .sort(),
    ).toEqual(['b1', 'b5', 'b6']);
  });

  test.each(Object.keys(KINDS) as Kind[])('takes a question of the kind %s, added or changed into', (kind) => {
    const study = parse(ROLLER).variant();
    const text = edited(ROLLER, (source) => {
      addQuestion(source, kind, 'en', study);
      changeKind(source, 'q4', kind, 'en', study);
    });
    const asks = parse(text)
      .variant()
      .questions.map(({ ask }) => ask);
    expect(asks.slice(4)).toEqual(Array(2).fill(kind === 'options' ? 'choice' : kind));
    expect(findings(text)).toEqual([]);
  });
});

describe('varying a size', () => {
  test('draws its nominal and its tolerance, and lengthens the housing with it', () => {
    expect(parse(varied(chainExercise('en'), 'a2')).file).toMatchObject({
      variables: {
        nomA2: { from: 20, to: 30, step: 1 },
        tolA2: { from: 0.05, to: 0.1, step: 0.01 },
        nomA1: '40.4 + (nomA2 - 25)',
      },
      dimensions: { a1: { size: '$nomA1 ±0.1' }, a2: { size: '$nomA2 ±$tolA2' } },
    });
  });

  test.each(['a1 a2 a3 a4 a5', 'a3 a2 a4 a1', 'a2 a1 a3'])('of the roller, in the order %s, keeps the gap', (order) => {
    const text = varied(ROLLER, ...order.split(' '));
    const results = Array.from({ length: 20 }, (_, seed) => solve(parse(text).variant(seed).requirements.get('Ja')!));
    expect(new Set(results.map(({ nominal }) => nominal.valueOf()))).toEqual(new Set([0.4]));
    expect(new Set(results.map(({ max }) => max.valueOf())).size).toBeGreaterThan(3);
    expect(results.filter(({ met }) => !met)).toEqual([]);
  });

  const study = (dimensions: string, requirements: string) =>
    `format: 1\ndimensions: { ${dimensions} }\nrequirements: { ${requirements} }\n`;

  test('keeps every gap that it is in, whatever the coefficients', () => {
    const { variant } = parse(
      varied(study('d: 20 h7, e: 10.5, f: 11', 'J: { chain: e - d/2 }, K: { chain: f - e }'), 'd'),
    );
    const studies = [1, 2, 3, 4].map(variant);
    expect(
      studies.flatMap(({ requirements }) => [...requirements.values()].map((one) => solve(one).nominal.valueOf())),
    ).toEqual(Array(8).fill(0.5));
    expect(new Set(studies.map(({ variables }) => variables.get('nomD')!.valueOf())).size).toBeGreaterThan(1);
  });

  test('leaves the nominal alone when only a bought part could follow', () => {
    const text = varied(study('a: 20.3 +0.1/0, b: { size: 20 ±0.1, fixed: true }', 'J: { chain: a - b }'), 'a');
    expect(keysAt(readYaml(text).data, ['variables'])).toEqual(['tolA']);
    expect(parse(text).file.dimensions.a!.size).toBe('20.3 +$tolA/0');
  });

  test.each([
    ['20', true],
    ['Ø20 H7', true],
    ['$a 0/-0,05', true],
    ['$a ±$b', false],
    ['$a H7', false],
    ['$a +0.3/+0.1', false],
    ['19.9 to 20.1', false],
    ['[19,9 ; 20,1]', false],
    ['', false],
  ])('“%s” is offered: %s', (size, expected) => expect(canVary(size)).toBe(expected));
});

describe('a finding', () => {
  const chain = chainExercise('en');

  test.each([
    ['15 ±0.05', '15', 'dimensions a3 size', 'needs the tolerance of a3'],
    ['Does it?', 'Over $gap?', 'statement', '$gap'],
    ['of: Ja min', 'of: Ja min, within: 5', 'questions q3', 'A common mistake'],
  ])('after “%s” becomes “%s” is at %s', (old, next, path, words) => {
    const [first] = findings(chain.replace(old, next));
    expect(first!.path.join(' ')).toBe(path);
    expect(first!.text).toContain(words);
  });

  test('in some variants only names one that has it', () => {
    const text = `${chain.replace('15 ±0.05', '$w ±0.05')}variables:\n  w: [15, -1]\n`;
    const { seed, text: words } = findings(text, 20).find(({ path }) => path[1] === 'a3')!;
    expect(parse(text).variant(seed).variables.get('w')!.valueOf()).toBe(-1);
    expect(words).toMatch(/affects \d+ of 20 variants/);
  });

  test('of the file is worded without its keys', () => {
    const error = new StudyError('min-above-max', ['requirements', 'Ja', 'min'], { min: 0.5, max: 0.2 });
    expect(faultFinding(error, 'fr').text).toBe('Le mini, 0,5, dépasse le maxi, 0,2.');
  });
});
