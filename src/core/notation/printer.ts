import type { Exact } from '../solver/exact.ts';
import { formatNumber, type Locale } from './format.ts';

type Print = (value: Exact | number, decimals?: number) => string;

/** Numbers in one language, alone or with a unit: in full, or to so many decimals. */
export function printer(lang: Locale): Record<'n' | 'mm' | 'um' | 'mrad', Print> {
  const n: Print = (value, decimals) => {
    if (Number.isFinite(value.valueOf())) return formatNumber(value, lang, { decimals });
    return value.valueOf() < 0 ? '−∞' : '∞';
  };
  const withUnit =
    (unit: string): Print =>
    (value, decimals) =>
      `${n(value, decimals)}\u00a0${unit}`;
  return { n, mm: withUnit('mm'), um: withUnit('µm'), mrad: withUnit('mrad') };
}

/** A capability index to two decimals. One that falls short never shows as 1.00. */
export const indexText = (index: number, conforms: boolean, lang: Locale): string =>
  printer(lang).n(conforms ? index : Math.min(index, 0.99), 2);
