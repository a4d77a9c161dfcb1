import * as fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/core/notation/evaluate.ts';
import { parseEquation } from '../../../src/core/notation/parse-equation.ts';
import { areEqual, expand, valueAt } from '../../../src/core/notation/polynomial.ts';
import { printEquation } from '../../../src/core/notation/print-equation.ts';
import { readSize } from '../../../src/core/notation/read-size.ts';
import { attempt } from '../../../src/core/notation/reading.ts';
import { Names } from '../../../src/core/notation/symbols.ts';
import { equationTex } from '../../../src/core/notation/tex.ts';
import { ratio } from '../../../src/core/solver/exact.ts';

const USUAL = ['Ja', 'A1', 'A3', "a69'"];
const parse = (text, names = USUAL) => parseEquation(text, { names: new Names(names), unit: 'mm' });
const reading = (text, names?) => printEquation(parse(text, names), 'en').replaceAll('\u00a0', ' ');
const form = (text) => expand(parse(text).sides[0]);

test.each([
  ...['A3', 'a3', 'A_3', 'A₃', 'A_{3}', 'Ａ３'].map((text) => [text, 'A3']),
  ...[
    'A3 max',
    'A3max',
    'A3maxi',
    'A3 Maxi',
    'A3_max',
    'A_{3 \\max}',
    'A_{3,max}',
    'max(A3)',
    'A3(max)',
    'A_3^{max}',
    'A_{3\\,\\text{maxi}}',
    'A3,max',
  ].map((text) => [text, 'A3 max']),
  ...['ITa3', 'IT a3', 'IT(a3)', 'IT_a3', 'IT_{A3}', 'it A₃'].map((text) => [text, 'IT A3']),
  ...['2a1', '2*a1', '2×a1', '2·a1', '2 A1', '2 x A1', '2\\cdot A_1'].map((text) => [text, '2 × A1']),
  ['a69’ mini', "a69' min"],
  ['0,5(a1+a3)', '0.5 × (A1 + A3)'],
  ['\\frac{A1+A3}{2}', '((A1 + A3)/(2))'],
  ['A3 - A1 >= 200 µm', 'A3 − A1 ≥ 0.2'],
  ['racine(ITa1^2 + ITa3²)', '√(IT A1² + IT A3²)'],
  ['= A3 - A1', 'A3 − A1'],
])('%s is read as %s', (text, printed) => {
  expect(reading(text)).toBe(printed);
});

test.each([
  ['a12', ['a', 'a1', 'a12'], 'a12'],
  ['2e-1', ['e'], '2 × e − 1'],
  ['2e-1', ['a'], '0.2'],
  ['2E1', ['E1'], '2 × E1'],
  ['IT1 + IT IT1', ['IT1'], 'IT1 + IT IT1'],
  ['a + A', ['a', 'A'], 'a + A'],
  ['amini = a1mini', ['a', 'a1'], 'a min = a1 min'],
  ['2mm', ['mm'], '2 × mm'],
  ['tmax + imin', ['t', 'i'], 't max + i min'],
  ['t max - i min', ['t', 'i'], 't max − i min'],
])('%s with the names %j is %s', (text, names, printed) => {
  expect(reading(text, names)).toBe(printed);
});

test.each([
  ['A3 - A9', 'unknown-name'],
  ['A12', 'unknown-name'],
  ['A3 A1', 'unexpected'],
  ['A3 -', 'incomplete'],
  ['A3 - (A1', 'unclosed-bracket'],
  ['A3 - A1)', 'unexpected'],
  [`${'('.repeat(900)}A1${')'.repeat(900)}`, 'too-complex'],
  ['√'.repeat(1500), 'too-complex'],
])('%.20s is refused as %s', (text, code) => {
  expect(attempt(text, parse).cause.code).toBe(code);
});

test('a name that differs from two others by case alone is not guessed', () => {
  expect(attempt('ja', (text) => parse(text, ['Ja', 'JA'])).cause.code).toBe('ambiguous-name');
});

describe('exact algebra', () => {
  test.each([
    ['A1/3 + A1/6', '0,5 A1'],
    ['√12', '2√3'],
    ['A1/(2√3)', 'A1/2√3'],
    ['A1/(2√3)', '√3*A1/6'],
    ['2/(1+√3)', '√3 - 1'],
    ['√(4A1² + 4A3²)', '2√(A3² + A1²)'],
    ['(A1 + A3)²', 'A1² + 2A1*A3 + A3²'],
  ])('%s equals %s', (a, b) => expect(areEqual(form(a), form(b))).toBe(true));

  test.each([
    ['A1/3', '0,3333333333 A1'],
    ['√(A1² + A3²)', 'A1 + A3'],
  ])('%s is not %s', (a, b) => expect(areEqual(form(a), form(b))).toBe(false));
});

describe('on random input', () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('A1', 'A3 max', 'IT A1', '2', '0,5'),
      fc.tuple(tie('expression'), fc.constantFrom(' + ', ' - ', '*'), tie('expression')).map((parts) => parts.join('')),
      tie('expression').map((inner) => `(${inner})/3`),
      tie('expression').map((inner) => `(-(${inner}))`),
    ),
  }));
  const valueOf = ({ name, aspect }) => ratio(name.charCodeAt(1) + aspect.length, 7);

  test('expanding, printing and reading back keep the value, and the TeX is valid', async () => {
    await fc.assert(
      fc.property(expression, fc.constantFrom('fr', 'en'), (text, lang) => {
        const equation = parse(text);
        const value = evaluate(equation.sides[0], valueOf);
        expect(valueAt(form(printEquation(equation, lang)), valueOf).equals(value)).toBe(true);
        expect(katex.renderToString(equationTex(equation, { lang }))).toContain('katex');
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  test('any text is read or refused with a cause', async () => {
    const piece = fc.oneof(
      fc.constantFrom(...'()[]{}+-*/^=≥√²,.;_ \\±', 'A1', 'max', 'IT', '0', '12', 'e', 'µm', '\\frac', '..'),
      fc.string({ unit: 'grapheme', maxLength: 1 }),
    );
    await fc.assert(
      fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
        for (const read of [readSize, (text) => parse(text).sides.map((side) => expand(side))]) {
          expect(['read', 'blank', 'unreadable']).toContain(attempt(pieces.join(''), read).kind);
        }
      }),
      { seed: 7, numRuns: 3000 },
    );
  });
});
