/** Results as the workbench prints them. */
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { WORKBENCH } from '../../i18n/workbench.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { limitOf } from '../../core/solver/chain.ts';
import type { Requirement, Size } from '../../core/solver/chain.ts';
import { decimalPlaces } from '../../core/solver/exact.ts';
import type { Exact } from '../../core/solver/exact.ts';

/**
 * A length: in full when it has few decimals, else to four decimals, or more so that a small one does not show as zero.
 */
export function figure(value: Exact, lang: Language, signed = false): string {
  if ((decimalPlaces(value) ?? Infinity) <= 6) return formatNumber(value, lang, { signed });
  const atMost = Math.max(4, 1 - Math.floor(Math.log10(Math.abs(value.valueOf()))));
  return formatNumber(value, lang, { atMost, signed });
}

/** A range as text: `0.3 to 0.65`. */
export const rangeText = ({ min, max }: { min: Exact; max: Exact }, lang: Language): string =>
  say(WORKBENCH.range, lang, { min: figure(min, lang), max: figure(max, lang) });

/** How a size was read. */
export function limitsText(size: Size, lang: Language): string {
  if (size.inertia) return `I ≤ ${figure(size.inertia, lang)}`;
  return size.bare
    ? say(WORKBENCH.bare, lang)
    : rangeText({ min: limitOf(size, 'min'), max: limitOf(size, 'max') }, lang);
}

/** The limits of a requirement as text: `0.05 ≤ Jb ≤ 0.25`. */
export const requiredText = ({ name, min, max }: Requirement, lang: Language): string =>
  [min && figure(min, lang), name, max && figure(max, lang)].filter(Boolean).join('\u00a0≤\u00a0');
