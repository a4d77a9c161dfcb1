/** A first look at a column of measurements, good enough for a guess. */
import { splitUnit } from '../sheet/headers.ts';
import type { Cell, SheetRow } from '../sheet/sheet.ts';
import type { MeasurementColumn } from './measurement-roles.ts';
import * as words from './measurement-words.ts';

export const isMeasured = ({ role }: MeasurementColumn): boolean => role === 'value' || role === 'reading';
export const roughly = ({ text }: Cell): number => parseFloat(text.replaceAll(' ', '').replace(',', '.'));
export const cellsOf = (rows: readonly SheetRow[], { index }: MeasurementColumn): Cell[] =>
  rows.flatMap(({ cells }) => (cells[index]?.text ? [cells[index]] : []));

/** Whether sets of numbers lie too far apart to be sizes of one thing: by 5 %, and by five times their own spread. */
export function areApart(sets: readonly number[][]): boolean {
  const spans = sets
    .filter((set) => set.length > 1)
    .map((set) => set.toSorted((a, b) => a - b))
    .map((set) => ({ middle: set[set.length >> 1]!, spread: set.at(-1)! - set[0]! }))
    .sort((a, b) => a.middle - b.middle);
  if (spans.length < 2 || spans.length < sets.length / 2) return false;
  const gap = spans.at(-1)!.middle - spans[0]!.middle;
  return gap > 0.05 * Math.abs(spans[0]!.middle) && spans.every(({ spread }) => gap > 5 * spread);
}

/** Whether a header is surely that of a limit or a statistic. */
export const labelKind = (header: string): boolean => !!words.labelKind(splitUnit(header).words)?.isSure;
