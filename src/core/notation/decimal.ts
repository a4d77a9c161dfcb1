/** Decimal numbers and units of length, as people write them. A lone comma or point is always decimal. */
import { exact } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { Unreadable } from './reading.ts';

/** The unit of a study. */
export type Unit = 'mm' | 'in';

/** An unsigned number without exponent. It takes every separator that follows, so that `1.250,5` is seen whole. */
export const DIGITS = String.raw`(?:[1-9]\d{0,2}(?: \d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,](?:\d{3}(?: \d{3})*(?: \d{1,2}(?![\d.,/]))?(?!\d)|\d+))*`;

const MAX_DIGITS = 30;

/** The value of text that matches `DIGITS`, times a power of ten. */
export function readDecimal(text: string, exponent = 0): Exact {
  const plain = text.replaceAll(' ', '').replaceAll(',', '.');
  if (plain.indexOf('.') !== plain.lastIndexOf('.')) throw new Unreadable('mixed-separators', { text });
  if (plain.length > MAX_DIGITS || Math.abs(exponent) > MAX_DIGITS)
    throw new Unreadable('number-out-of-range', { text });
  return exact(`${plain}e${exponent}`);
}

const MICROMETRES: [spellings: string, micrometres: number][] = [
  ['mm|mill?im[eè]tres?|mill?imeters?', 1000],
  ['[µu]m|µ|microns?|microm[eè]tres?|micrometers?', 1],
  ['cm', 10_000],
  [`inch|inches|in|po|pouces?|"|''`, 25_400],
  ['thous?|mils?', 25.4],
];
const UNIT_TESTS = MICROMETRES.map(([spellings, size]) => [new RegExp(`^(?:${spellings})$`, 'i'), size] as const);

/** The pattern of every unit of length that can be read. */
export const UNIT_SPELLING = `(?:${MICROMETRES.map(([spellings]) => spellings).join('|')})`;
/** The pattern of a unit of length as a whole word. */
export const UNIT = `${UNIT_SPELLING}(?![\\p{L}\\d])`;

/** The value of a written unit in the study's unit; undefined for a word that is not a unit. */
export function unitFactor(word: string, unit: Unit): Exact | undefined {
  const size = UNIT_TESTS.find(([test]) => test.test(word))?.[1];
  return size === undefined ? undefined : exact(size).div(unit === 'in' ? 25_400 : 1000);
}

/** What a millimetre is worth in a study's unit. */
export const millimetreIn = (unit: Unit): Exact => unitFactor('mm', unit)!;
