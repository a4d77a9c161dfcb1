import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { wordFileError } from '../../../src/i18n/file-errors.ts';
import { parseStudy } from '../../../src/core/study/parse-study.ts';
import { FORK, SPINDLE } from '../../support/studies.ts';

function messageOf(text, library?, lang = 'en') {
  try {
    parseStudy(text, library);
  } catch (error) {
    return wordFileError(error, 'f.yaml', lang);
  }
  return 'no error';
}
const file = (base, change) => stringify({ format: 1, ...base, ...change });
const requirement = (change) => file(SPINDLE, { requirements: { J: { ...SPINDLE.requirements.J, ...change } } });
const question = (q, base = SPINDLE) => file(base, { questions: { q } });
const contacts = (list, parts = {}) =>
  file(FORK, { mechanism: { parts: { ...FORK.mechanism.parts, ...parts }, contacts: list } });
const HEAD = 'format: 1\ndimensions:\n  a: 10 ±0.1\n';

test.each([
  [
    `${HEAD}requirements:\n  J:\n    chain: a\n    minimun: 1`,
    /^f.yaml, line 7, requirements.J.minimun: Unknown key “minimun”.* min, max/,
  ],
  [`${HEAD}requirements:\n  J: { chain: a, min: 0,1 }`, /line 5: .*“0,1”.*two keys/],
  [`${HEAD}requirements:\n  J: { chain: a, min: 0,1, max: 0,1 }`, /two keys/],
  [`${HEAD}  b: { size: 20 ±0,1, fixed: true }`, /line 4: .*“20 ±0,1”/],
  [`${HEAD}variables:\n  t: [0,05, 0,1]`, /line 5: .*“0,05”/],
  [`${HEAD}  a: 12`, /line 4: The key “a” appears twice/],
  [`${HEAD}  b: twelve`, /line 4, dimensions.b.size: “twelve” is not a size/],
  [`${HEAD}  b:`, /dimensions.b: The value is empty/],
  [`${HEAD}  b: { sise: 3 }`, /Unknown key “sise”.* size/],
  [`${HEAD}  b: { size: 3, model: gaussian }`, /“gaussian” is not allowed.* uniform/],
  [`${HEAD}  b: { size: 3, fixed: oui }`, /Received “oui”, where true or false is expected/],
  [`${HEAD}  b: { size: 3, weight: 0 }`, /greater than zero/],
  [`${HEAD}  b: $width`, /Unknown variable \$width/],
  [`${HEAD}  2b: 3`, /“2b” cannot be a name/],
  [`${HEAD}  b: [1, 2`, /not valid YAML/],
  [`${HEAD}title: { fr: Jeu, de: Spiel }`, /Unknown key “de”.* fr, en/],
  ['dimensions: { a: 1 }', /format is missing/],
  ['format: 2\nnovelty: true', /format 2.*update/],
  ['', /does not hold a study/],
  [`${HEAD}# ${'x'.repeat(1_000_000)}`, /limit of 1 MB/],
  [`a: ${'['.repeat(100_000)}`, /nesting is over the limit/],
  [
    `a: &a [1, 1]\n${[...'bcdefghijklmnop'].map((key, i) => `${key}: &${key} [${`*${'abcdefghijklmnop'[i]}, `.repeat(9)}]`).join('\n')}`,
    /alias/,
  ],
  [requirement({ chain: 'B3 - B9' }), /“B9” is not a known name/],
  [requirement({ chain: 'B3 * B1' }), /never multiplied/],
  [requirement({ chain: 'B3 - 2' }), /constant −2/],
  [requirement({ chain: 'B3 - B3' }), /no link is left/],
  [requirement({ min: 2 }), /min \(2\) is above max \(1\)/],
  [requirement({ p: 4 }), /“p”.*method: statistical/],
  [requirement({ from: '1.left' }), /either by chain, or by from and to/],
  [question({ ask: 'essay' }), /“essay” is not allowed.* trace/],
  [question({ ask: 'value', of: 'J max', free: ['B1'] }), /Unknown key “free”.* within/],
  [question({ ask: 'trace', of: 'J' }), /from and to/],
  [question({ ask: 'value', of: 'sigma J' }), /needs the method statistical/],
  [question({ ask: 'dimension', of: 'J', unknown: 'B4' }), /B4 is not a link of J/],
  [question({ ask: 'dimension', of: 'J' }), /“unknown” is missing/],
  [contacts([['1.left', '2.lft']]), /no face 2.lft.* 2.left, 2.right/],
  [contacts([['1.left', '3.left']]), /drawn at 0 and at 6/],
  [contacts([['2.right', '3.left']]), /No chain for g.* 3.right to 1.right.* parts 3 and 2/],
  [contacts(FORK.mechanism.contacts.slice(1)), /only way round crosses the deformable part 4/],
  [
    contacts([...FORK.mechanism.contacts, ['1.left', '6.a'], ['6.b', '3.left']], { 6: { faces: { a: 0, b: 6 } } }),
    /two equally short chains.*2.right>2.left.*6.b>6.a/,
  ],
  [file(FORK, { dimensions: { g1: 50, g3: 43 } }), /The link g2, from 2.right to 2.left, is missing/],
])('fault %# is explained', (text, message) => {
  expect(messageOf(text)).toMatch(message);
});

test('a fault in a shared mechanism is placed in that file, in French too', () => {
  const library = {
    names: () => ['fork'],
    read: () => 'parts:\n  1: { faces: { left: 0 } }\ncontacts:\n  - [1.left, 2.left]',
  };
  expect(messageOf('format: 1\nmechanism: fork', library, 'fr')).toMatch(
    /^f.yaml, mécanisme fork, ligne 4, .*La face 2.left n’existe pas/,
  );
  expect(messageOf('format: 1\nmechanism: ../fork', library)).toMatch(/Unknown mechanism “..\/fork”.* fork/);
});

test('a size that YAML would take for a list is read as written', () => {
  const { dimensions } = parseStudy(`${HEAD}  b: [19,9 ; 20,1]\n  constructor: 1e-3`).variant();
  expect([dimensions.get('b').size.upper.valueOf(), dimensions.get('constructor').size.nominal.valueOf()]).toEqual([
    0.1, 0.001,
  ]);
});

test.each([
  [`title: ${'['.repeat(33)}${']'.repeat(33)}`, /line 2: The nesting is over the limit of 32 levels/],
  [`title:\n${'- '.repeat(100_000)}a`, /line 3: The nesting is over/],
  [`title: ${'['.repeat(31)}${']'.repeat(31)}`, /line 2, title: /],
  ['title: a\n---\ntitle: b', /line 3: A second YAML document/],
  ['dimensions:\n  a: 1\n  b: 2\n  "a": 3', /line 5: The key “a” appears twice/],
])('the limits of YAML are named, case %#', (text, message) => {
  expect(messageOf(`format: 1\n${text}`)).toMatch(message);
});

test('no-break spaces that break the YAML are read as spaces, and others are kept', () => {
  expect(parseStudy('format:\u00a01\ndimensions:\n\u00a0\u00a0a: 10').file.dimensions).toHaveProperty('a');
  expect(parseStudy(`${HEAD}title: 10\u00a0mm`).file.title).toBe('10\u00a0mm');
});
