/** A number of a workbook, as its format shows it. */
import { format, getFormatInfo } from 'numfmt';
import type { Cell } from './sheet.ts';

/** The formats that a workbook names by number only. The others among them add nothing to the digits. */
const BUILT_IN: [from: number, to: number, pattern: string][] = [
  [9, 10, '0%'],
  [14, 17, 'yyyy-mm-dd'],
  [18, 21, 'hh:mm:ss'],
  [22, 22, 'yyyy-mm-dd hh:mm'],
  [27, 36, 'yyyy-mm-dd'],
  [45, 47, 'mm:ss'],
  [50, 58, 'yyyy-mm-dd'],
];
const MAX_PATTERN_LENGTH = 255;
const DIGIT_RUN = /\d[\d,]*(?:\.\d*)?|\.\d+/g;

export const builtInFormat = (id: number): string | undefined =>
  BUILT_IN.find(([from, to]) => id >= from && id <= to)?.[2];

/** A spreadsheet shows 15 digits; the rest is the noise of its own arithmetic. */
const plain = (value: number): string => String(Number(value.toPrecision(15)));

function shownNumber(value: number, pattern: string, isPercent: boolean): string {
  const shown = format(pattern, value)
    .replace(/\p{Sc}/gu, '')
    .trim();
  const runs = shown.match(DIGIT_RUN) ?? [];
  // An accountant's zero is a dash.
  if (runs.length === 0) return plain(value);
  // A number such as 12-345-678 is shown in pieces.
  if (runs.length > 1 && Number.isInteger(value) && value >= 0 && !isPercent) return shown;
  const digits = plain(Math.abs(value) * (isPercent ? 100 : 1));
  const missing = runs[0]!.replaceAll(',', '').split('.')[0]!.length - digits.split('.')[0]!.length;
  const text = shown.replace(runs[0]!, (runs[0]!.startsWith('0') ? '0'.repeat(Math.max(0, missing)) : '') + digits);
  // Brackets or red ink may stand for the minus sign.
  return value < 0 && !/[-−]/.test(text) ? `-${text.replace(/[()]/g, '').trim()}` : text;
}

/**
 * What turns a number into its cell. Leading zeros, a per cent sign, a sign or a unit in the format are kept. Rounding
 * is not: the sheet's own formulas use every digit.
 */
export function cellMaker(pattern = 'General'): (value: number) => Cell {
  const bare = (value: number): Cell => ({ text: plain(value), kind: 'number' });
  if (pattern.length > MAX_PATTERN_LENGTH || /^(?:General|@|(?:#,##)?0(?:\.[0#]+)?)$/i.test(pattern)) return bare;
  try {
    const { type, isDate, isPercent } = getFormatInfo(pattern);
    if (isDate) return (value) => ({ text: format(pattern, value, { throws: false }), kind: 'date' });
    if (['scientific', 'fraction', 'text', 'error'].includes(type)) return bare;
    return (value) => ({ text: shownNumber(value, pattern, isPercent), kind: 'number' });
  } catch {
    return bare;
  }
}
