/** What each column of measurements is taken for. */
import { fold } from '../normalise.ts';
import { splitUnit } from '../sheet/headers.ts';
import type { Cell, SheetRow } from '../sheet/sheet.ts';
import { TableError } from '../table.ts';
import { findCharacteristic, splitCharacteristics } from './characteristics.ts';
import { areApart, cellsOf, isMeasured, labelKind, roughly } from './column-values.ts';
import { isMistyped, isNumber } from './measurement-header.ts';
import type { MeasurementColumn } from './measurement-roles.ts';
import * as words from './measurement-words.ts';

const NOT_A_LENGTH = /[([] ?(?:°[CF]?|deg\p{L}*|m?rad|k?g|N|s|min|h|bar|[kM]?Pa|V|HRC|%) ?[)\]]$/iu;
const DATE = /^\d+([-/.])\d\d?\1\d+$/;

function ownRole(column: MeasurementColumn, cells: Cell[], isAlone: boolean): MeasurementColumn['role'] {
  const { header, index } = column;
  if (cells.length === 0 || words.isPeople(header)) return 'ignored';
  if (words.isUnit(header)) return 'unit';
  const numbers = cells.filter((cell) => (isNumber(cell) && !DATE.test(cell.text)) || cell.kind === 'error');
  const isNumeric =
    numbers.length > 0 &&
    (isAlone || 2 * cells.filter((cell) => isNumber(cell) || isMistyped(cell)).length >= cells.length);
  if (words.isCharacteristic(header) && !isAlone) return 'characteristic';
  if (!isNumeric) return index === 0 || (words.isLabel(header) && !words.isCircumstance(header)) ? 'label' : 'ignored';
  if (isAlone || words.isValue(header) || !numbers.every(({ text }) => /^\d+$/.test(text))) return 'value';
  const counts = cells.length > 1 && cells.every((cell, at) => roughly(cell) === roughly(cells[0]!) + at);
  if (words.isCount(header) && index > 0) return 'count';
  return words.isLabel(header) || (counts && (index === 0 || roughly(cells[0]!) === 1)) ? 'label' : 'value';
}

/** Beside the measurements, a report gives their limits, their statistics, and what is not a length. */
function dropCompanions(columns: MeasurementColumn[]): void {
  const tests: ((header: string) => boolean)[] = [
    (header) => NOT_A_LENGTH.test(header) || /^temp/i.test(header),
    (header) => (!!labelKind(header) || /^[+\-±/]+$/.test(header)) && !words.isDeviation(header),
    (header) => words.isDeviation(header),
    words.isMovingRange,
    (header) => words.isCentreLine(header) && columns.some((column) => words.isControlLimit(column.header)),
    (header) => /^[rs]$/i.test(header) && columns.filter((column) => /\d$/.test(column.header)).length > 1,
  ];
  for (const test of tests) {
    const values = columns.filter(({ role, isChosen }) => role === 'value' && !isChosen);
    const dropped = values.filter(({ header }) => test(header));
    if (dropped.length < columns.filter(isMeasured).length) for (const column of dropped) column.role = 'ignored';
  }
}

/** Whether columns are one list cut in pieces: they have the same header, or each has an hour or a day. */
export const areOneList = (columns: readonly MeasurementColumn[]): boolean =>
  columns.length > 1 &&
  (columns.every(({ header }) => words.isMoment(header)) ||
    columns.every(({ header }) => header !== '' && fold(header) === fold(columns[0]!.header)));

/** Such columns, those headed X1, X2, X3 and those with no header are readings of one size, unless their values say otherwise. */
function poolReadings(columns: MeasurementColumn[], rows: readonly SheetRow[]): void {
  const values = columns.filter(({ role, isChosen }) => role === 'value' && !isChosen);
  const stemOf = ({ header }: MeasurementColumn): string => fold(splitUnit(header).words).replace(/[ #°]*\d+$/, '');
  const numbered = values.filter(({ header }) => header === '' || /\d$/.test(splitUnit(header).words));
  const pool = areOneList(values) ? values : numbered.filter((column) => stemOf(column) === stemOf(numbered[0]!));
  const sets = pool.map((column) => cellsOf(rows, column).map(roughly));
  if (pool.length > 1 && !(pool[0]!.header && areApart(sets))) for (const column of pool) column.role = 'reading';
}

/** Whether a column holds the figures of a block of statistics beside the table, whose labels are on its left. */
const isSideBlock = ({ index }: MeasurementColumn, columns: MeasurementColumn[], left: Cell[]): boolean =>
  columns.slice(0, index).some(isMeasured) &&
  left.length > 0 &&
  2 * left.filter(({ text }) => labelKind(text)).length >= left.length;

/** Gives a role to each column that the user has not chosen, from its header and the rows of parts. */
export function guessColumns(columns: MeasurementColumn[], rows: readonly SheetRow[]): void {
  const cells = columns.map((column) => cellsOf(rows, column));
  const isAlone = cells.filter(({ length }) => length > 0).length === 1;
  for (const column of columns) if (!column.isChosen) column.role = ownRole(column, cells[column.index]!, isAlone);
  dropCompanions(columns);
  poolReadings(columns, rows);
  for (const column of columns.filter(({ isChosen }) => !isChosen)) {
    const { index, header, role } = column;
    const [row] = rows.filter(({ cells }) => cells[index]?.text);
    // Beside readings, a count is the size of the subgroup.
    if (role === 'count' && columns.some((other) => other.role === 'reading')) column.role = 'ignored';
    if (role === 'value' && isSideBlock(column, columns, cells[index - 1] ?? [])) column.role = 'ignored';
    if (row && words.isSwitch(header)) {
      column.role = 'ignored';
      column.doubt = new TableError('unknown-column', { name: header, row: row.number, text: row.cells[index]!.text });
    }
  }
  findCharacteristic(columns, rows);
  splitCharacteristics(columns, rows);
}
