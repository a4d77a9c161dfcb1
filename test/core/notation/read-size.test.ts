import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSize } from '../../../src/core/notation/format.ts';
import { readSize } from '../../../src/core/notation/read-size.ts';
import { attempt } from '../../../src/core/notation/reading.ts';
import { limitOf } from '../../../src/core/solver/chain.ts';
import { ratio } from '../../../src/core/solver/exact.ts';

const limits = (text) => ['min', 'max'].map((side) => limitOf(readSize(text), side).valueOf());

test.each([
  ...[
    '20 ±0,1',
    '20+/-0.1',
    '20 +-0,1',
    '20±,1',
    '20 ± 0,1 mm',
    '20 mm ±0,1',
    '20 ±100 µm',
    '20 (±0,1) mm',
    'Ø20 ±0,1',
    '[19,9 ; 20,1]',
    '[19.9, 20.1]',
    '[19,9;20,1] mm',
    '19,9..20,1',
    '19.9..20.1',
    '19,9-20,1',
    '20.1/19.9',
    '20 (±0,1)',
    '20 ±1e-1',
  ].map((text) => [text, 19.9, 20.1]),
  ...[
    '20 +0,1/-0,05',
    '20 +0,1 -0,05',
    '20 -0,05/+0,1',
    '20+0.1-0.05',
    '20 +0,1 / −0,05',
    '20 (+0,1 ; -0,05)',
    '20 +100/-50 µm',
    '20 0,1/-0,05',
  ].map((text) => [text, 19.95, 20.1]),
  ...['20 0/-0,1', '20 +0/-0,1', '20 0 -0,1', '20 -0,1', '20 -0,1 0'].map((text) => [text, 19.9, 20]),
  ['25 -0,007/-0,020', 24.98, 24.993],
  ['60 (+0,045 -0,000)', 60, 60.045],
  ['60,000 0/-0,1', 59.9, 60],
  ['12,500 0 -0,1', 12.4, 12.5],
  ['1 250 ±0,5', 1249.5, 1250.5],
  ['1 250 0/-0,5', 1249.5, 1250],
  ['0 ±0,02', -0.02, 0.02],
  ['-5 ±0,1', -5.1, -4.9],
  ['10..12', 10, 12],
  ['20 ±0', 20, 20],
  ['20', 20, 20],
])('%s runs from %d to %d', (text, min, max) => {
  expect(limits(text)).toEqual([min, max]);
});

test('a number in brackets is an inertia, and only a bare number has no tolerance yet', () => {
  expect(readSize('10 (0.1)').inertia.valueOf()).toBe(0.1);
  expect([readSize('10').bare, readSize('10 ±0').bare]).toEqual([true, undefined]);
});

test.each([
  ['[20,1 ; 19,9]', 'limits-reversed'],
  ['1.250,5 ±0,1', 'mixed-separators'],
  ['20 ±', 'not-a-size'],
  ['20 ±-0,1', 'not-a-size'],
  ['20 0,1', 'not-a-size'],
  ['20/3', 'not-a-size'],
  ['twenty', 'not-a-size'],
])('%s is refused as %s', (text, code) => {
  expect(attempt(text, readSize).cause.code).toBe(code);
});

test('a printed size reads back with the same nominal and deviations', async () => {
  const deviation = fc.integer({ min: -900, max: 900 });
  await fc.assert(
    fc.property(fc.nat(2_000_000), deviation, deviation, fc.constantFrom('fr', 'en'), (nominal, a, b, lang) => {
      const size = {
        nominal: ratio(nominal, 1000),
        upper: ratio(Math.max(a, b), 1000),
        lower: ratio(Math.min(a, b), 1000),
      };
      const read = readSize(formatSize(size, lang));
      expect(['nominal', 'upper', 'lower'].map((key) => read[key].equals(size[key]))).toEqual([true, true, true]);
    }),
    { seed: 5, numRuns: 400 },
  );
});
