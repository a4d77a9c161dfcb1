/** Where the header of measurements is, under titles and facts that may hold numbers too. */
import { HEADER_ROWS } from '../sheet/headers.ts';
import { widthOf } from '../sheet/sheet.ts';
import type { Cell, SheetRow } from '../sheet/sheet.ts';
import { isNumeral } from './measurement-grid.ts';
import { isCharacteristic, isFact, isLabel, isValue, labelKind } from './measurement-words.ts';

export const isNumber = (cell: Cell | undefined): boolean => !!cell && cell.kind !== 'date' && isNumeral(cell.text);

/** `1O,2` or `#N/A` at the top of a column is a value gone wrong, not a header. */
export const isMistyped = ({ text, kind }: Cell): boolean =>
  kind === 'error' ||
  kind === 'uncomputed' ||
  (/^[+-]?[\d.,]/.test(text) && !/\p{L}{2}|σ/u.test(text)) ||
  /^(?:#?n\/?a|nan|-?inf(?:inity)?)$/i.test(text);

export const filled = ({ cells }: SheetRow): Cell[] => cells.filter(({ text }) => text);

/** Whether a row has words only. */
export const isText = (row: SheetRow): boolean => !row.cells.some(isNumber) && !filled(row).every(isMistyped);

/** Whether a row numbers the columns under it, as in `Subgroup;1;2;3`. */
function isNumbering(row: SheetRow, next: SheetRow | undefined): boolean {
  const numbers = row.cells.filter(isNumber);
  if (!next || numbers.length < 2 || numbers.some(({ text }, index) => text !== String(index + 1))) return false;
  const [{ text: corner }] = row.cells as [Cell];
  const isOverDecimals = numbers.length > 2 && next.cells.some(({ text }) => /\d[.,]\d/.test(text));
  return corner === '' || isLabel(corner) || isCharacteristic(corner) || isOverDecimals;
}

/** The header by its shape: narrower rows above it are titles. */
function shapedHeader(rows: readonly SheetRow[]): number {
  const isTitle = (row: SheetRow): boolean => widthOf(row) < width && !isNumber(filled(row)[0]);
  const width = rows.reduce((most, row) => (row.cells.some(isNumber) ? Math.max(most, widthOf(row)) : most), 0);
  const widest = rows.findIndex((row) => !isTitle(row));
  const first = rows.findIndex((row) => !isText(row));
  // In a lone column a title is as wide as the header, which is then the last line of text, unless that line is a
  // value with a word before it.
  if (width === 1) return first > 1 && /\d[.,]\d+$/.test(filled(rows[first - 1]!)[0]!.text) ? first - 2 : first - 1;
  const at = isText(rows[widest]!) ? widest : first - 1;
  return at >= 0 && widthOf(rows[at]!) > 1 ? at : -1;
}

/** The last row of known headers before the first part; or else the row that has the shape of a header. */
export function findHeader(all: readonly SheetRow[]): SheetRow | undefined {
  const rows = all.slice(0, HEADER_ROWS);
  if (!rows.some(({ cells }) => cells.some(isNumber))) return undefined;
  // Minitab numbers its columns C1, C2… above their names.
  const [top, next] = rows as [SheetRow, SheetRow?];
  if (next && isText(next) && filled(top).every(({ text }) => /^C\d+(?:-[TD])?$/.test(text))) return next;
  const shaped = shapedHeader(rows);
  let found = shaped;
  for (const [index, row] of rows.entries()) {
    if (index <= shaped) continue;
    if (isNumbering(row, rows[index + 1])) return row;
    const [{ text: label }] = filled(row) as [Cell];
    const isKnown = ({ text }: Cell): boolean =>
      isValue(text) || isCharacteristic(text) || (text.length > 1 && isLabel(text));
    const isWords = isText(row) && !row.cells.some(({ text }) => /^\d/.test(text));
    if (isWords && widthOf(row) > 1 && (isFact(label) ? filled(row).slice(1) : filled(row)).some(isKnown))
      found = index;
    if (!isText(row) && !(isFact(label) || label.endsWith(':') || labelKind(label))) break;
  }
  return rows[found];
}
