import { expect, test } from 'vitest';
import * as maillon from '../../src/node/library/index.ts';

const { allocate, grade, MaillonError, solve } = maillon;

const GAP = `format: 1
variables: { b: [19.7] }
dimensions:
  A: { size: 20 ±0.1, weight: 3 }
  B: $b ±0.05
requirements:
  J: { chain: A - B, min: 0.1, max: 0.5 }
questions:
  upper: { ask: equation, of: J max }
  value: { ask: value, of: J max, points: 3 }
`;

function thrownBy(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test('the entry point exports three functions and one error', () => {
  expect(Object.keys(maillon).sort()).toEqual(['MaillonError', 'allocate', 'grade', 'solve']);
});

test('solve gives plain data, also from text with a byte-order mark and Windows line ends', () => {
  const J = { chain: { A: 1, B: -1 }, nominal: 0.3, mean: 0.3, min: 0.15, max: 0.45, tolerance: 0.3 };
  for (const text of [GAP, `\ufeff${GAP.replaceAll('\n', '\r\n')}`])
    expect(solve(text)).toStrictEqual({
      unit: 'mm',
      requirements: { J: { ...J, margin: 0.05, met: true, warnings: [] } },
    });
});

test('allocate shares a budget of 0.4 by weight, or equally', () => {
  const rest = { limitedBy: { A: 'J', B: 'J' }, warnings: [] };
  expect(allocate(GAP)).toStrictEqual({ tolerances: { A: 0.3, B: 0.1 }, ...rest });
  expect(allocate(GAP, { by: 'equal' })).toStrictEqual({ tolerances: { A: 0.2, B: 0.2 }, ...rest });
});

test('grade weights the marks by their points, and a question left out is blank', () => {
  expect(grade(GAP, { value: '0,45' }, { seed: 12 })).toMatchObject({
    seed: '12',
    score: 0.75,
    questions: { upper: { status: 'blank', score: 0 }, value: { status: 'correct', score: 1 } },
  });
});

test('a fault in the text is a MaillonError with its code, its line and a message in the language asked for', () => {
  const text = GAP.replace('weight', 'colour');
  const error = thrownBy(() => solve(text, { lang: 'fr' }));
  expect(error).toBeInstanceOf(MaillonError);
  expect(error).toMatchObject({ code: 'unknown-key', line: 4, message: expect.stringContaining('est inconnue') });
  expect(() => solve(text)).toThrow('Unknown key “colour”');
});

test.each([
  ['no-requirement', () => solve('format: 1')],
  ['no-requirement', () => allocate('format: 1')],
  ['no-questions', () => grade(GAP.replace(/questions[^]*/, ''), {})],
  ['no-limit', () => allocate(GAP.replace(', min: 0.1, max: 0.5', ''))],
  ['impossible', () => allocate(GAP.replace('±0.1,', '±0.3, fixed: true,'))],
  ['unknown-mechanism', () => solve(`${GAP}mechanism: ../roller-end-play`)],
  ['file-too-large', () => solve(`${GAP}#${'x'.repeat(1e6)}`)],
])('a study that cannot be used is refused with the code %s', (code, work) => {
  expect(thrownBy(work)).toMatchObject({ name: 'MaillonError', code });
});

test.each([
  ['must be a string of YAML', () => solve(Buffer.from(GAP) as never)],
  ['lang must be one of fr, en', () => solve(GAP, { lang: 'de' as never })],
  ['seed must be', () => solve(GAP, { seed: NaN })],
  ['by must be one of', () => allocate(GAP, { by: 'price' as never })],
  ['round must be one of', () => allocate(GAP, { round: 'up' as never })],
  ['one of upper, value; received "valeu"', () => grade(GAP, { valeu: '0.45' })],
  ['"value" must be a string', () => grade(GAP, { value: 0.45 as never })],
  ['must be an object', () => grade(GAP, new Map([['value', '0.45']]) as never)],
])("a caller's slip is a TypeError that says: %s", (message, work) => {
  expect(thrownBy(work)).toMatchObject({ name: 'TypeError', message: expect.stringContaining(message) });
});
