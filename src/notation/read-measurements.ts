/** The measurements of a batch as people paste or save them: a column, a row, or a table under a title and a header. */
import type { Exact } from '../solver/exact.ts';
import { UNIT } from './decimal.ts';
import type { Unit } from './decimal.ts';
import { MAX_FILE_BYTES } from './decode-text.ts';
import { isNumeral, MeasurementError, measurementGrid } from './measurement-grid.ts';
import { fold, normalise } from './normalise.ts';
import { readNumber } from './read-number.ts';
import { Unreadable } from './reading.ts';
import { TableError } from './table.ts';
import type { Grid } from './table.ts';

/** Numbers that may be the batch. When there are several series, the person picks one. */
export interface Series {
  kind: 'column' | 'row' | 'all';
  /** The number of the column or of the row, from 1. */
  place: number;
  /** The number of the sheet, in a workbook that has numbers on several. */
  sheet?: number;
  /** Its header; empty when it has none. */
  name: string;
  /** The values in the unit asked for. Throws `MeasurementError`, naming the first row that cannot be read. */
  read(): Exact[];
}

interface Cell {
  row: number;
  text: string;
  isDate: boolean;
}

const HEADER_UNIT = new RegExp(`(?:^|[([/_,] ?|\\b(?:en|in) | (?=[µu]m|mm))(${UNIT}) ?[)\\]]?$`, 'iu');
/** A cell of the row of units that some instruments write under the header. */
const UNIT_CELL = new RegExp(`^[([]?(?:(${UNIT})|-)[)\\]]?$`, 'iu');
const SUMMARY =
  /^(?:moy(?:enne)?|mean|average|total|somme|sum|ecart.type|sigma|std|sd|m(?:in|ax)(?:i|imum)?|cible|target)\b/;

const isNumber = ({ text, isDate }: Cell): boolean => !isDate && isNumeral(text);
const filled = (cells: readonly (Cell | undefined)[]): Cell[] => cells.filter((cell): cell is Cell => !!cell?.text);

/** `1O,2` or `#N/A` at the top of a column is a value gone wrong, not a header. */
const isMistyped = ({ text }: Cell): boolean =>
  (/^[+-]?[\d.,]/.test(text) && !/\p{L}{2}/u.test(text)) || /^(?:#[\w/]+[!?]|#?n\/?a|nan|-?inf(?:inity)?)$/i.test(text);

function valuesOf(cells: readonly Cell[], header: string, unit: Unit): Exact[] {
  const headerUnit = HEADER_UNIT.exec(header)?.[1] ?? '';
  // Measurements repeat, and a file may hold a hundred thousand.
  const known = new Map<string, Exact>();
  return cells.map(({ row, text, isDate }) => {
    const place = { row, text: text.slice(0, 40) };
    if (isDate) throw new MeasurementError('date-cell', { row });
    try {
      if (!known.has(text) && isNumeral(text))
        known.set(text, readNumber(/\d$/.test(text) ? `${text} ${headerUnit}` : text, unit));
    } catch (cause) {
      if (!(cause instanceof Unreadable)) throw cause;
      if (cause.code === 'mixed-separators') throw new MeasurementError('several-marks', place);
    }
    const value = known.get(text);
    if (!value) throw new MeasurementError('not-a-measurement', place);
    return value;
  });
}

/** The header, if there is one, and the rows under it. Narrower rows above a header are titles. */
function bodyOf(rows: Cell[][]): { header: Cell[]; body: Cell[][] } {
  const widthOf = (row: Cell[]): number => filled(row).length;
  const isText = (row: Cell[]): boolean => !row.some(isNumber) && !filled(row).every(isMistyped);
  const isTitle = (row: Cell[], width: number): boolean => widthOf(row) < width && !isNumber(filled(row)[0]!);
  const width = rows.reduce((most, row) => (row.some(isNumber) ? Math.max(most, widthOf(row)) : most), 0);
  const widest = rows.findIndex((row) => !isTitle(row, width));
  const first = rows.findIndex((row) => !isText(row));
  // In a lone column a title is as wide as the header, which is then the last line of text, unless that line is a
  // value with a word before it.
  const lone = first > 1 && /\d[.,]\d+$/.test(filled(rows[first - 1]!)[0]!.text) ? first - 1 : first;
  let start = width === 1 ? lone : isText(rows[widest]!) ? widest + 1 : first;
  const above = rows[start - 1] ?? [];
  let header = width > 1 && widthOf(above) === 1 ? [] : above;
  if (header.length > 0 && filled(rows[start]!).every(({ text }) => UNIT_CELL.test(text))) {
    const units = rows[start++]!.map(({ text }) => UNIT_CELL.exec(text)?.[1]);
    header = header.map((cell, column) =>
      units[column] ? { ...cell, text: `${cell.text} (${units[column]})` } : cell,
    );
  }
  const isHeaderAgain = (row: Cell[]): boolean =>
    row.every(({ text }, column) => text === (header[column]?.text ?? ''));
  return { header, body: rows.slice(start).filter((row) => !isHeaderAgain(row)) };
}

function seriesOf(grid: Grid, unit: Unit): Series[] {
  const rows = grid
    .map((cells, index) =>
      cells.map((cell) => ({ row: index + 1, text: normalise(String(cell)), isDate: cell instanceof Date })),
    )
    .filter((row) => filled(row).length > 0);
  if (!rows.some((row) => row.some(isNumber))) return [];
  const { header, body } = bodyOf(rows);
  const width = body.reduce((most, row) => Math.max(most, row.length), 0);
  const labelOf = (row: Cell[]): Cell | undefined =>
    filled(row)
      .slice(0, 1)
      .find((cell) => !isNumber(cell) && !isMistyped(cell));

  const series = (kind: Series['kind'], place: number, name: string, cells: Cell[]): Series => ({
    kind,
    place,
    name,
    read() {
      const used = new Set(cells.map(({ row }) => row));
      const summary = body.map(labelOf).find((label) => label && used.has(label.row) && SUMMARY.test(fold(label.text)));
      if (summary) throw new MeasurementError('summary-row', { row: summary.row, text: summary.text.slice(0, 40) });
      const values = valuesOf(cells, name, unit);
      if (values.length < 2) throw new MeasurementError('one-number', { row: cells[0]!.row, text: cells[0]!.text });
      return values;
    },
  });

  const isSideways = body.length === 1 || (header.length === 0 && width > body.length + 1 && body.every(labelOf));
  if (isSideways && body.some((row) => row.filter(isNumber).length > 1)) {
    return body
      .filter((row) => row.some(isNumber))
      .map((row) => series('row', row[0]!.row, labelOf(row)?.text ?? '', filled(row).slice(labelOf(row) ? 1 : 0)));
  }

  const everyColumn = Array.from({ length: Math.min(width, 200) }, (_, column) =>
    filled(body.map((row) => row[column])),
  );
  const numeric = everyColumn.flatMap((cells, column) => (cells.some(isNumber) ? [{ cells, column }] : []));
  const columns = numeric.map(({ cells, column }) => series('column', column + 1, header[column]?.text ?? '', cells));
  if (numeric.length === 1 && everyColumn.filter((cells) => cells.length > 0).length > 1) {
    const { cells, column } = numeric[0]!;
    if (cells.length > 1 && cells.every(({ text }, index) => Number(text) === Number(cells[0]!.text) + index))
      throw new MeasurementError('only-numbering', { column: column + 1 });
  }
  if (numeric.length < 2 || header.length > 0) return columns;
  // With no header, a block of numbers may be one batch written over several lines.
  return [...columns, series('all', 0, '', filled(body.flatMap((row) => row.slice(numeric[0]!.column))))];
}

function found(series: Series[]): Series[] {
  if (series.length === 0) throw new MeasurementError('no-numbers');
  return series;
}

/** The series of numbers in pasted text, at least one. Throws `MeasurementError`. */
export function readMeasurements(text: string, unit: Unit = 'mm'): Series[] {
  if (text.length > MAX_FILE_BYTES) throw new MeasurementError('file-too-large');
  return found(seriesOf(measurementGrid(text.replace(/\r\n?/g, '\n')), unit));
}

/** The series of numbers in a text file or in a workbook. Throws `MeasurementError`. */
export async function readMeasurementFile(bytes: Uint8Array, unit: Unit = 'mm'): Promise<Series[]> {
  if (bytes.length > MAX_FILE_BYTES) throw new MeasurementError('file-too-large');
  const { textOf, workbookOf } = await import('./read-table.ts');
  let sheets: Grid[] | undefined;
  try {
    sheets = await workbookOf(bytes);
    if (!sheets) return readMeasurements(textOf(bytes), unit);
  } catch (cause) {
    if (!(cause instanceof TableError)) throw cause;
    const code = cause.code === 'xlsx-too-large' || cause.code === 'other-code-page' ? cause.code : 'not-xlsx';
    throw new MeasurementError(code, { limit: Number(cause.values.limit) });
  }

  const bySheet = sheets.map((grid) => seriesOf(grid, unit));
  const isOnSeveral = bySheet.filter((series) => series.length > 0).length > 1;
  return found(
    bySheet.flatMap((series, index) => series.map((one) => (isOnSeveral ? { ...one, sheet: index + 1 } : one))),
  );
}
