import { describe, expect, it } from 'vitest';
import { UNREADABLE } from '../../../src/i18n/unreadable.ts';
import { phrase } from '../../../src/i18n/phrase.ts';
import { formatSize } from '../../../src/core/notation/format.ts';
import { readSize } from '../../../src/core/notation/read-size.ts';
import { attempt } from '../../../src/core/notation/reading.ts';
import { sizeTex } from '../../../src/core/notation/tex.ts';
import { exact, ratio } from '../../../src/core/solver/exact.ts';
import { withoutHalfMicrometre } from '../../../src/core/solver/iso286/classes.ts';
import { sizeStep, standardTolerance } from '../../../src/core/solver/iso286/grades.ts';
import { processFloor } from '../../../src/core/solver/process-grades.ts';

const micrometres = ({ upper, lower }) => [upper, lower].map((value) => value.mul(1000).valueOf());

describe('a class gives the deviations of published tables', () => {
  it.each([
    ['20 H7', 21, 0],
    ['Ø20 H7', 21, 0],
    ['20h11', 0, -130],
    ['20 e8', -40, -73],
    ['20E8', 73, 40],
    ['20 mm g6', -7, -20],
    ['30 H7', 21, 0],
    ['30,001 H7', 25, 0],
    ['500 A11', 2050, 1650],
    ['45 c11', -130, -290],
    ['8 cd9', -56, -92],
    ['25 js7', 10.5, -10.5],
    ['25 Js13', 165, -165],
    ['100 j6', 13, -9],
    ['100 J7', 22, -13],
    ['2 j8', 8, -6],
    ['40 k6', 18, 2],
    ['40 k8', 39, 0],
    ['3 K7', 0, -10],
    ['25 K7', 6, -15],
    ['25 K8', 10, -23],
    ['200 M6', -8, -37],
    ['300 M6', -9, -41],
    ['3 N9', -4, -29],
    ['8 N9', 0, -36],
    ['25 P7', -14, -35],
    ['8 P9', -15, -51],
    ['70 s6', 78, 59],
    ['70 S7', -48, -78],
    ['25 t6', 54, 41],
    ['25 U7', -40, -61],
    ['16 v6', 50, 39],
    ['20 y7', 84, 63],
    ['450 z8', 1197, 1100],
    ['50 zc9', 387, 325],
    ['10 h01', 0, -0.4],
    ['120 H18', 5400, 0],
    ['20 H7 (+0,021/0)', 21, 0],
    ['25 js7 (±0,01)', 10, -10],
  ])('%s is %d and %d µm', (text, upper, lower) => {
    expect(micrometres(readSize(text))).toEqual([upper, lower]);
  });
});

describe('a class that cannot be used is refused by name', () => {
  it.each([
    ['20 Q7', 'unknown-class', 'Q7'],
    ['20 H19', 'unknown-class', 'H19'],
    ['20 Za7', 'unknown-class', 'Za7'],
    ['24 t6', 'class-not-at-size', 't6'],
    ['14 V7', 'class-not-at-size', 'V7'],
    ['18 y6', 'class-not-at-size', 'y6'],
    ['1 a11', 'class-not-at-size', 'a11'],
    ['1 B11', 'class-not-at-size', 'B11'],
    ['1 h14', 'class-not-at-size', 'h14'],
    ['1 N9', 'class-not-at-size', 'N9'],
    ['20 K9', 'class-not-at-size', 'K9'],
    ['20 M2', 'class-not-at-size', 'M2'],
    ['20 j8', 'class-not-at-size', 'j8'],
    ['20 J9', 'class-not-at-size', 'J9'],
    ['20 fg6', 'class-not-at-size', 'fg6'],
    ['500,1 H7', 'class-off-tables', 'H7'],
    ['0 H7', 'class-off-tables', 'H7'],
    ['20 H7 (+0,025/0)', 'class-disagrees', 'H7'],
    ['20 H7/g6', 'fit-as-size', 'H7/g6'],
  ])('%s: %s', (text, code, name) => {
    const { cause } = attempt(text, readSize);
    expect(cause.code).toBe(code);
    for (const lang of ['fr', 'en']) expect(phrase(UNREADABLE[cause.code], cause.values, [], { lang })).toContain(name);
  });
});

it('looks a size in inches up at its length in millimetres', () => {
  // 2 in is 50.8 mm, where IT7 is 30 µm.
  expect(readSize('2 H7', 'in').upper.equals(ratio(30, 25_400))).toBe(true);
});

it('prints a class, which reads back as the same size', () => {
  const size = readSize('Ø12,5 g6');
  expect(formatSize(size, 'fr')).toBe('12,5\u00a0g6');
  expect(readSize(formatSize(size, 'fr'))).toEqual(size);
  expect(sizeTex(size, 'en')).toBe('12.5\\,\\mathrm{g6}');
});

it('drops the half micrometre of js in grades 7 to 11 only', () => {
  expect(micrometres(withoutHalfMicrometre(readSize('25 js7')))).toEqual([10, -10]);
  expect(micrometres(withoutHalfMicrometre(readSize('5 JS11')))).toEqual([37, -37]);
  for (const text of ['25 js6', '25 js9', '25 H7']) expect(withoutHalfMicrometre(readSize(text))).toBeUndefined();
});

it('finds the step of a size and the width of a coarse grade there', () => {
  expect(sizeStep(exact(30))).toEqual({ over: 18, upTo: 30 });
  expect(standardTolerance(exact(30), 14).valueOf()).toBe(0.52);
});

it('gives a process its finest grade as a floor', () => {
  expect(processFloor('grinding', exact(40)).valueOf()).toBe(0.011);
  expect(processFloor('milling', exact(40)).valueOf()).toBe(0.039);
  expect(processFloor('turning', exact(600))).toBeUndefined();
});
