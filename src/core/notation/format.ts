/** Numbers and sizes as text. Whatever is printed here reads back as the same value. */
import type { Size } from '../solver/chain.ts';
import { decimalPlaces, exact, isNegative } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';

/** The language decides the decimal mark and the words for limits. */
export type Locale = 'fr' | 'en';

export interface NumberStyle {
  /** Round to this many decimals and keep the trailing zeros. */
  decimals?: number;
  /** Round to at most this many decimals and trim the zeros. By default six, or more to keep four digits. */
  atMost?: number;
  /** A positive value shows its plus; zero never has a sign. */
  signed?: boolean;
}

function defaultDecimals(value: Exact): number {
  const needed = decimalPlaces(value);
  if (needed !== undefined && needed <= 9) return needed;
  return Math.max(6, 3 - Math.floor(Math.log10(Math.abs(value.valueOf()))));
}

/** A number with the language's decimal mark and a true minus sign. Halves round away from zero. */
export function formatNumber(number: Exact | number, lang: Locale, style: NumberStyle = {}): string {
  const value = typeof number === 'number' ? exact(number) : number;
  const decimals = style.decimals ?? style.atMost ?? defaultDecimals(value);
  const rounded = (2n * value.n * 10n ** BigInt(decimals) + value.d) / (2n * value.d);
  const digits = String(rounded).padStart(decimals + 1, '0');
  const whole = digits.slice(0, digits.length - decimals);
  const fraction = digits.slice(whole.length).replace(style.decimals === undefined ? /0+$/ : /$/, '');
  const sign = rounded === 0n ? '' : isNegative(value) ? '−' : style.signed ? '+' : '';
  return sign + whole + (fraction && (lang === 'fr' ? ',' : '.') + fraction);
}

/** A size on one line: `20 ±0,1`, `20 +0,1/−0,05`, `10 (0,1)`, `20 H7`. */
export function formatSize({ nominal, upper, lower, inertia, bare, fit }: Size, lang: Locale): string {
  const head = formatNumber(nominal, lang);
  if (inertia) return `${head}\u00a0(${formatNumber(inertia, lang)})`;
  if (bare) return head;
  if (fit) return `${head}\u00a0${fit}`;
  if (upper.equals(lower.neg())) return `${head}\u00a0±${formatNumber(upper, lang)}`;
  return `${head}\u00a0${[upper, lower].map((value) => formatNumber(value, lang, { signed: true })).join('/')}`;
}

/** A number shortened for display: in full when it has few decimals, otherwise to five decimals or four digits. */
export function forDisplay(value: Exact): Exact {
  if ((decimalPlaces(value) ?? Infinity) <= 6) return value;
  return exact(Math.abs(value.valueOf()) < 0.1 ? value.valueOf().toPrecision(4) : value.valueOf().toFixed(5));
}
