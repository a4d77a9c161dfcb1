import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { study } from '../../src/lessons/blocks/study.ts';
import { solve } from '../../src/core/solver/solve.ts';

// 40 +0.1/0, less 35.7 0/-0.1 and two washers of 2 ±0.05: from 40 - 39.8 to 40.1 - 39.5.
const roller = study('roller', 'fr');

test('a lesson prints solved values and sizes in its language', () => {
  expect([roller.number('Ja min'), roller.mm('Ja max'), roller.number('IT a3')]).toEqual(['0,2', '0,6\u00a0mm', '0,1']);
  expect(study('roller', 'en').size('a3')).toBe('35.7\u00a00/−0.1');
});

test('an equation colours each link as its part is on the drawing', () => {
  expect(roller.equation('Ja')).toBe(
    'J_{a} = \\htmlClass{link-0}{a_{1}} -\\htmlClass{link-1}{a_{2}} -\\htmlClass{link-2}{a_{3}} -\\htmlClass{link-3}{a_{4}}',
  );
});

test('a condition is written with the limits that it has', () => {
  expect(roller.condition('Ja')).toBe('0{,}2 \\leqslant J_{a} \\leqslant 0{,}6');
  expect(study('keyed-gear', 'en').condition('Ja')).toBe('J_{a} \\geqslant 0.5');
});

test('measured sizes replace the drawn ones', () => {
  expect(roller.with({ a1: 40.06, a3: 35.61 }).calculation('Ja')).toMatch(/= 0\{,\}45$/);
});

test('an unknown study, dimension or limit is an error', () => {
  expect(() => study('nowhere', 'fr')).toThrow(/"nowhere" is not one of: .*roller/);
  expect(() => roller.with({ a9: 1 })).toThrow('"a9" is not one of: a1, a2, a3, a4');
  expect(() => study('keyed-gear', 'fr').required('Ja', 'max')).toThrow('Ja has no max');
});

test('on a mechanism, conditions are named as in the exercises, and no link takes the J of its condition', () => {
  const requirements = readdirSync('content/studies')
    .map((file) => study(file.replace('.yaml', ''), 'en').study)
    .flatMap(({ mechanism, requirements }) => (mechanism ? [...requirements.values()] : []));
  expect(requirements.map(({ name }) => name)).toContain('Ja');
  for (const { name, links } of requirements) {
    expect(name).toMatch(/^(J[a-z]|C)$/);
    expect(links.filter((link) => link.name.startsWith('J'))).toEqual([]);
  }
});

const SOUND = [
  'roller',
  'check-valve',
  'check-valve-flange',
  't-slide',
  'blind-screw',
  'connecting-rod',
  'keyed-gear',
  'idler-gears',
  'bearing-shaft',
];

test.each(SOUND)('%s, which the lessons show as a sound design, meets its requirements', (name) => {
  const requirements = [...study(name, 'en').study.requirements.values()];
  expect(requirements.map((requirement) => solve(requirement).margin?.gte(0))).toEqual(requirements.map(() => true));
});
