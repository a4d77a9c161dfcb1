/** The measurements of a batch as people paste or save them: a column, a row, subgroups, or an inspection report. */
import type { Exact } from '../../solver/exact.ts';
import { unitFactor } from '../decimal.ts';
import type { Unit } from '../decimal.ts';
import { MAX_FILE_BYTES } from '../decode-text.ts';
import { readNumber } from '../read-number.ts';
import { Unreadable } from '../reading.ts';
import { cellText, checkThousands } from '../sheet/cells.ts';
import { columnName, settledRows } from '../sheet/layout.ts';
import type { Choices } from '../sheet/layout.ts';
import { rowsOfGrid } from '../sheet/sheet.ts';
import type { Sheet, SheetRow } from '../sheet/sheet.ts';
import { unfenced } from '../sheet/text-sheet.ts';
import { TableError } from '../table.ts';
import { groupsOf } from './characteristics.ts';
import { isMeasured } from './column-values.ts';
import { areOneList } from './measurement-columns.ts';
import type { MeasurementColumn } from './measurement-roles.ts';
import { isNumeral, measurementGrid } from './measurement-grid.ts';
import { hasNumbers, layOutMeasurements } from './measurement-layout.ts';
import type { MeasurementLayout } from './measurement-layout.ts';

/** Numbers that may be the batch. When there are several series, the person picks one. */
export interface Series {
  kind: 'column' | 'row' | 'all';
  /** The number of the column or of the row, from 1. */
  place: number;
  /** The name of the sheet, in a workbook that has numbers on several. */
  sheet?: string;
  /** Its characteristic, or its header; empty when it has neither. */
  name: string;
  /** The values in the unit asked for. Throws `TableError`, naming the first row that cannot be read. */
  read(): Exact[];
}

const MAX_VALUES = 500_000;

/** The sheet of pasted text or of a text file. Throws `TableError`. */
export function measurementSheet(text: string): Sheet {
  if (text.length > MAX_FILE_BYTES) throw new TableError('file-too-large');
  const { grid, separator } = measurementGrid(unfenced(text.replace(/\r\n?/g, '\n')));
  return { name: '', rows: rowsOfGrid(grid), separator };
}

function unitOf(row: SheetRow, column: MeasurementColumn, units: MeasurementColumn | undefined): string {
  const ofRow = cellText(row, units).replace(/\.$/, '');
  const place = { row: row.number, name: columnName(ofRow ? units! : column), text: ofRow || (column.unit ?? '') };
  const factor = unitFactor(place.text || 'mm', 'mm');
  if (!factor) throw new TableError('unknown-unit', place);
  if (column.unit && !unitFactor(column.unit, 'mm')?.equals(factor))
    throw new TableError('units-disagree', { ...place, second: column.unit });
  return place.text;
}

/** Each row as many times as a table of frequencies counts it. */
function repeated(rows: SheetRow[], column: MeasurementColumn | undefined): SheetRow[] {
  if (!column) return rows;
  let total = 0;
  return rows.flatMap((row) => {
    const text = cellText(row, column);
    if (!/^\d+$/.test(text)) throw new TableError('not-a-count', { row: row.number, name: columnName(column), text });
    total += Number(text);
    if (total > MAX_VALUES) throw new TableError('too-many-rows', { limit: MAX_VALUES });
    return Array<SheetRow>(Number(text)).fill(row);
  });
}

function valuesOf(
  { sheet, columns: all }: MeasurementLayout,
  rows: SheetRow[],
  columns: MeasurementColumn[],
  unit: Unit,
): Exact[] {
  checkThousands(sheet, rows, columns);
  const units = all.find(({ role }) => role === 'unit');
  // Measurements repeat, and a file may hold a hundred thousand.
  const known = new Map<string, Exact>();
  const read = (row: SheetRow, column: MeasurementColumn): { value: Exact; row: number; text: string } => {
    const text = cellText(row, column);
    const place = { row: row.number, text: text.slice(0, 40) };
    if (!isNumeral(text)) throw new TableError('not-a-measurement', place);
    const whole = /\d$/.test(text) && (units || column.unit) ? `${text} ${unitOf(row, column, units)}` : text;
    try {
      if (!known.has(whole)) known.set(whole, readNumber(whole, unit));
    } catch (cause) {
      if (!(cause instanceof Unreadable)) throw cause;
      throw new TableError(cause.code === 'mixed-separators' ? 'several-marks' : 'not-a-measurement', place);
    }
    return { value: known.get(whole)!, ...place };
  };
  const found = repeated(
    rows,
    all.find(({ role }) => role === 'count'),
  ).flatMap((row) =>
    columns
      .filter(({ index }) => row.cells[index]?.text && !row.cells[index].isCopy)
      .map((column) => read(row, column)),
  );
  if (found.length === 0) throw new TableError('no-numbers');
  if (found.length === 1) throw new TableError('one-number', { row: found[0]!.row, text: found[0]!.text });
  return found.map(({ value }) => value);
}

/** The series that a layout offers, at least one. Throws `TableError`. */
export function seriesOf(layout: MeasurementLayout, unit: Unit = 'mm'): Series[] {
  const { columns } = layout;
  const [used, measured] = [settledRows(layout), columns.filter(isMeasured)];
  if (measured.length === 0 || used.length === 0) {
    const counter = columns.find(
      ({ role, index }) => role === 'label' && layout.rows.some(({ cells }) => isNumeral(cells[index]?.text ?? '')),
    );
    throw counter && measured.length === 0
      ? new TableError('only-numbering', { column: counter.index + 1 })
      : new TableError('no-numbers');
  }
  const keys = columns.filter(({ role }) => role === 'characteristic');
  const readings = measured.filter(({ role }) => role === 'reading');
  return [...groupsOf(used, keys, cellText)].flatMap(([key, rows]) => {
    const series = (kind: Series['kind'], place: number, name: string, taken: MeasurementColumn[]): Series[] =>
      rows.some(({ cells }) => taken.some(({ index }) => cells[index]?.text))
        ? [{ kind, place, name, read: () => valuesOf(layout, rows, taken, unit) }]
        : [];
    // Each column of readings is offered too, as they may be different sizes after all.
    const isOffered = (column: MeasurementColumn): boolean =>
      column.role === 'value' ||
      (keys.length === 0 && !column.isChosen && rows.filter(({ cells }) => cells[column.index]?.text).length > 1);
    const singles = measured.filter(isOffered);
    const nameOf = ({ header }: MeasurementColumn): string =>
      key && measured.length > 1 ? `${key} · ${header}` : key || header;
    const apart = singles.flatMap((column) => series('column', column.index + 1, nameOf(column), [column]));
    const pooled = rows.length === 1 ? series('row', rows[0]!.number, key, readings) : series('all', 0, key, readings);
    return areOneList(readings) ? [...pooled, ...apart] : [...apart, ...pooled];
  });
}

/** The layout of the chosen sheet, or of each visible sheet that has numbers. Throws `TableError`. */
export function measurementLayouts(sheets: readonly Sheet[], choices: Choices = {}): MeasurementLayout[] {
  const numbers = sheets.flatMap((sheet, index) => (!sheet.isHidden && hasNumbers(sheet) ? [index + 1] : []));
  if (choices.sheet !== undefined || numbers.length < 2) return [layOutMeasurements(sheets, choices)];
  if (choices.header !== undefined || choices.columns?.length || choices.rows?.length)
    throw new TableError('several-sheets', { names: numbers.map((number) => sheets[number - 1]!.name) });
  return numbers.map((number) => layOutMeasurements([sheets[number - 1]!]));
}

/** The series of every layout, with their sheet when there are several. Throws `TableError`. */
export function allSeries(layouts: readonly MeasurementLayout[], unit: Unit = 'mm'): Series[] {
  if (layouts.length === 1) return seriesOf(layouts[0]!, unit);
  const measured = layouts.filter(
    ({ columns, rows }) => columns.some(isMeasured) && rows.some((row) => row.isUsed || row.isDoubtful),
  );
  if (measured.length === 0) throw new TableError('no-numbers');
  return measured.flatMap((layout) =>
    seriesOf(layout, unit).map((series) => ({ ...series, sheet: layout.sheet.name })),
  );
}
