import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber } from '../../../src/core/notation/format.ts';
import { readNumber } from '../../../src/core/notation/read-number.ts';
import { attempt } from '../../../src/core/notation/reading.ts';
import { exact, ratio, roundTo } from '../../../src/core/solver/exact.ts';

test.each([
  ...[
    '0,35',
    '0.35',
    ',35',
    '+0,35',
    '35e-2',
    '3,5E-1',
    '350 µm',
    '350μm',
    '350 um',
    '0,35 mm',
    '0,7/2',
    '700/2 µm',
    '０，３５',
    ' 0,35\u00a0mm ',
    '0,\u200b35',
    '3,5×10⁻¹',
    '0,3 mm + 50 µm',
    '0{,}35',
  ].map((text) => [text, 0.35]),
  ...['-0,35', '−0,35', '–0,35', '—0,35', '‑0,35', '- 0,35'].map((text) => [text, -0.35]),
  ['1 250,5', 1250.5],
  ['1\u202f250,5', 1250.5],
  ['1,250', 1.25],
  ['0,000 5', 0.0005],
  ['10²', 100],
  ['-0', 0],
  ['1 in', 25.4],
  ['√0,25', 0.5],
])('%j is read as %d', (text, value) => {
  expect(readNumber(text).equals(exact(value))).toBe(true);
});

test('a study in inches converts millimetres', () => {
  expect(readNumber('12,7 mm', 'in').valueOf()).toBe(0.5);
});

test.each([
  ['1.250,5', 'mixed-separators'],
  ['1,2,3', 'mixed-separators'],
  ['abc', 'not-a-number'],
  ['12 5', 'not-a-number'],
  ['0,3 kg', 'not-a-number'],
  ['±0,1', 'not-a-number'],
  ['1/0', 'division-by-zero'],
  ['1e999', 'number-out-of-range'],
  ['((((((((9^9)^9)^9)^9)^9)^9)^9)^9)', 'too-complex'],
  ['1'.repeat(2001), 'too-long'],
])('%.30s is refused as %s', (text, code) => {
  expect(attempt(text, readNumber).cause.code).toBe(code);
});

test('an empty field is blank, not zero', () => {
  expect(['', ' \u00a0', '\u200b'].map((text) => attempt(text, readNumber).kind)).toEqual(['blank', 'blank', 'blank']);
});

test.each([
  [1.005, { decimals: 2 }, '1,01'],
  [-0.001, { decimals: 2 }, '0,00'],
  [1050, {}, '1050'],
  [0, { signed: true }, '0'],
  [0.1, { signed: true }, '+0,1'],
  [-2.5, { atMost: 0 }, '−3'],
])('%d with %o prints as %s', (value, style, text) => {
  expect(formatNumber(value, 'fr', style)).toBe(text);
});

test('a printed number reads back as itself in both languages', async () => {
  await fc.assert(
    fc.property(fc.integer(), fc.nat(9), fc.constantFrom('fr', 'en'), (digits, places, lang) => {
      const value = ratio(digits, 10 ** places);
      expect(readNumber(formatNumber(value, lang)).equals(value)).toBe(true);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('a number cut to some decimals is the nearest one, with a half taken away from zero and no sign on zero', async () => {
  await fc.assert(
    fc.property(
      fc.integer({ min: -3000, max: 3000 }),
      fc.constantFrom(3, 8, 200, 7000),
      fc.nat(3),
      (n, d, decimals) => {
        const nearest = roundTo(ratio(n, d), ratio(1, 10 ** decimals));
        const text = formatNumber(ratio(n, d), 'en', { decimals, signed: true });
        expect(readNumber(text).equals(nearest)).toBe(true);
        expect(/^[+−]/.test(text)).toBe(!nearest.equals(0));
      },
    ),
    { seed: 5, numRuns: 500 },
  );
});
