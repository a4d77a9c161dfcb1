import { formatNumber } from '../core/notation/format.ts';
import type { Language } from './language.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** Below this the normal tail has no digit left to show. */
const SMALLEST_POWER = 12;

const tenToMinus = (power: number): string => `10⁻${String(power).replace(/\d/g, (digit) => SUPERSCRIPTS[+digit]!)}`;

/** A share from 0 to 1 as a percentage, to a fixed number of decimals. */
export function formatPercent(share: number, lang: Language, decimals = 0): string {
  return withPercent(formatNumber(Number((share * 100).toPrecision(12)), lang, { decimals }), lang);
}

const withPercent = (number: string, lang: Language): string => number + (lang === 'fr' ? '\u00a0%' : '%');

/** A share from 0 to 1, in the unit that suits it: `0.135%`, `31.7 ppm`, `9.87 × 10⁻¹⁰`, `< 10⁻¹²`. */
export function formatShare(share: number, lang: Language, digits = 3): string {
  const rounded = (value: number): number => Number(value.toPrecision(digits));
  const text = (value: number): string => formatNumber(rounded(value), lang, { atMost: 12 });
  if (share > 0.99 && share < 1) {
    // 99.997 % must not round to 100 %: keep two digits of what is missing.
    const atMost = Math.min(8, -1 - Math.floor(Math.log10(1 - share)));
    return withPercent(formatNumber(Math.min(share * 100, 100 - 1e-8), lang, { atMost }), lang);
  }
  if (share === 0 || rounded(share) >= 1e-4) return withPercent(text(share * 100), lang);
  if (rounded(share) >= 1e-6) return `${text(share * 1e6)}\u00a0ppm`;
  if (share < 10 ** -SMALLEST_POWER) return `<\u00a0${tenToMinus(SMALLEST_POWER)}`;
  const [mantissa, exponent] = share.toExponential(digits - 1).split('e');
  return `${text(Number(mantissa))}\u00a0×\u00a0${tenToMinus(-Number(exponent))}`;
}

const COUNTS = { fr: new Intl.NumberFormat('fr'), en: new Intl.NumberFormat('en') };

/** A whole number with its thousands apart: `10 000`, `10,000`. */
export function formatCount(count: number, lang: Language): string {
  // French groups digits with a narrow space, which is hard to see in the labels of a chart.
  return COUNTS[lang].format(count).replaceAll('\u202f', '\u00a0');
}
