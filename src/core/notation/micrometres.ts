import { exact, type Exact } from '../solver/exact.ts';
import { formatNumber, type Locale, type NumberStyle } from './format.ts';

/** Millimetres as micrometres. */
export const toMicrometres = (value: Exact | number): Exact =>
  (typeof value === 'number' ? exact(value) : value).mul(1000);

/** A length in millimetres, printed in micrometres with its unit. */
export function micrometreText(value: Exact | number, lang: Locale, style: NumberStyle = {}): string {
  return `${formatNumber(toMicrometres(value), lang, { atMost: 1, ...style })}\u00a0µm`;
}
