/** The rows of one sheet of a workbook. A cell's reference is checked before any room is made for it. */
import { MAX_COLUMNS, TableError } from '../table.ts';
import { columnIndex, columnLetter, EMPTY_CELL, textCell } from './sheet.ts';
import type { Cell, Sheet, SheetRow } from './sheet.ts';
import { walk } from './workbook-parts.ts';

export interface CellStyle {
  cellOf(value: number): Cell;
  isStruck: boolean;
}

/** What the sheets of a workbook share. */
export interface Shared {
  strings: Cell[];
  styleOf(index: number): CellStyle;
  /** How many more cells and characters may be read: one long string can be used by every cell. */
  left: { cells: number; characters: number };
}

export const MAX_CELLS = 2_000_000;
const LAST_ROW = 200_000;
const REFERENCE = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/i;
const SUMMARY =
  /\b(?:SUM|SUMSQ|SUMPRODUCT|SUBTOTAL|AVERAGE|MEDIAN|STDEV[.A-Z]*|MIN|MAX|COUNTA?)\((?:\d+,)?\$?([A-Z]+)\$?\d+:\$?([A-Z]+)/;

export const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** Text as a workbook stores it, where `_x000D_` is a carriage return. */
export const storedText = (text: string): Cell =>
  textCell(text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))));

function placeOf(reference: string): { row: number; column: number } {
  const [, letters, digits] = REFERENCE.exec(reference) ?? [];
  if (!letters || !(Number(digits) >= 1)) throw new TableError('not-xlsx');
  return { row: Number(digits), column: columnIndex(letters) };
}

interface Stored {
  type: string;
  style: number;
  value?: string;
  formula?: string;
}

function cellOf({ type, style, value, formula }: Stored, shared: Shared): Cell {
  if (!value) {
    const isUncomputed = formula !== undefined && (value === undefined || type !== 'str');
    return isUncomputed ? { text: `=${formula}`, kind: 'uncomputed' } : EMPTY_CELL;
  }
  if (type === 'e') return { text: value, kind: 'error' };
  if (type === 'd') return { text: value, kind: 'date' };
  if (type === 'b') return { text: String(isTrue(value)) };
  if (type === 's') {
    const cell = shared.strings[Number(value)];
    if (!cell) throw new TableError('not-xlsx');
    return cell;
  }
  const isNumber = type === 'n' && value.trim() !== '' && Number.isFinite(Number(value));
  return isNumber ? shared.styleOf(style).cellOf(Number(value)) : storedText(value);
}

function spend({ left }: Shared, cells: number, characters = 0): void {
  left.cells -= cells;
  left.characters -= characters;
  if (left.cells < 0 || left.characters < 0) throw new TableError('too-many-cells', { limit: MAX_CELLS });
}

function put(row: SheetRow, column: number, cell: Cell, shared: Shared): void {
  spend(shared, Math.max(1, column + 1 - row.cells.length), cell.text.length);
  while (row.cells.length < column) row.cells.push(EMPTY_CELL);
  row.cells[column] = cell;
}

/** A merged cell stands in every filled row that it covers. A number also stands in every column; a title does not. */
function spread(range: string, rows: Map<number, SheetRow>, last: number, shared: Shared): void {
  const [from, to = from] = range.split(':').map((end) => (REFERENCE.test(end) ? placeOf(end) : undefined));
  const cell = from && rows.get(from.row)?.cells[from.column];
  if (!from || !to || !cell?.text) return;
  const lastColumn = cell.kind === 'number' ? Math.min(to.column, MAX_COLUMNS - 1) : from.column;
  for (let number = from.row; number <= Math.min(to.row, last); number++) {
    spend(shared, 1 + Math.max(0, lastColumn - from.column));
    const row = rows.get(number);
    for (let column = from.column; row && column <= lastColumn; column++)
      if (!row.cells[column]?.text) put(row, column, { ...cell, isCopy: true }, shared);
  }
}

/** The filled rows of a sheet's XML. Throws `TableError`. */
export function readWorksheet(xml: string, shared: Shared): Pick<Sheet, 'rows' | 'stray'> {
  const rows = new Map<number, SheetRow>();
  const merges: string[] = [];
  let place = { row: 0, column: -1 };
  let [isHidden, isPhonetic] = [false, false];
  let stored: Stored | undefined;
  let field: 'value' | 'formula' | undefined;
  let stray: string | undefined;

  function keep(written: Stored): void {
    const { row: number, column } = place;
    let cell = cellOf(written, shared);
    if (cell.text === '') return;
    if (number > LAST_ROW || column >= MAX_COLUMNS) {
      stray ??= columnLetter(column) + number;
      return;
    }
    const [, left, right] = SUMMARY.exec(written.formula?.slice(0, 200) ?? '') ?? [];
    if (left === columnLetter(column) && right === left) cell = { ...cell, isSummary: true };
    const row = rows.get(number) ?? { number, cells: [] };
    if (isHidden) row.aside = 'hidden';
    else if (shared.styleOf(written.style).isStruck) row.aside = 'struck';
    put(row, column, cell, shared);
    rows.set(number, row);
  }

  walk(xml, {
    open(name, attribute) {
      if (name === 'row') {
        place = { row: placeOf(`A${attribute('r') ?? place.row + 1}`).row, column: -1 };
        isHidden = isTrue(attribute('hidden')) || Number(attribute('ht')) === 0;
      } else if (name === 'c') {
        const reference = attribute('r');
        place = reference ? placeOf(reference) : { row: place.row, column: place.column + 1 };
        stored = { type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0) };
      } else if (name === 'mergeCell') merges.push(attribute('ref') ?? '');
      else if (name === 'rPh') isPhonetic = true;
      else if (stored && !isPhonetic && ['v', 't', 'f'].includes(name)) {
        field = name === 'f' ? 'formula' : 'value';
        stored[field] ??= '';
      }
    },
    text(text) {
      if (stored && field) stored[field] += text;
    },
    close(name) {
      field = undefined;
      if (name === 'rPh') isPhonetic = false;
      if (name !== 'c' || !stored) return;
      keep(stored);
      stored = undefined;
    },
  });
  const sorted = [...rows.values()].sort((a, b) => a.number - b.number);
  for (const range of merges) spread(range, rows, sorted.at(-1)?.number ?? 0, shared);
  return { rows: sorted, ...(stray && { stray }) };
}
