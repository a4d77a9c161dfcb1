import type { Exact } from '../solver/exact.ts';
import { formatNumber, type Locale, type NumberStyle } from './format.ts';

/** A length and its unit, joined by a no-break space. */
export function lengthText(value: Exact | number, lang: Locale, style?: NumberStyle): string {
  return `${formatNumber(value, lang, style)}\u00a0mm`;
}
