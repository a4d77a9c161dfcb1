/** Rows of measurements set apart by what was measured. */
import { columnName } from '../sheet/layout.ts';
import type { LaidColumn } from '../sheet/layout.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { TableError } from '../table.ts';
import { areApart, cellsOf, isMeasured, labelKind, roughly } from './column-values.ts';
import type { MeasurementColumn } from './measurement-roles.ts';
import { isNumber } from './measurement-header.ts';
import * as words from './measurement-words.ts';

/** The rows of each characteristic, by its name. A report may name it only on its first row. */
export function groupsOf<Row extends SheetRow>(
  rows: readonly Row[],
  columns: readonly LaidColumn[],
  textOf = (row: Row, { index }: LaidColumn): string => row.cells[index]?.text ?? '',
): Map<string, Row[]> {
  const keys = columns.filter(({ role }) => role === 'characteristic');
  let last: string[] = [];
  return Map.groupBy(rows, (row) => {
    last = keys.map((column, index) => textOf(row, column) || (last[index] ?? ''));
    return last.filter(Boolean).join(' ');
  });
}

/** A column says what was measured when its groups lie apart, when it crosses the parts, or when it names rows of readings. */
export function findCharacteristic(columns: MeasurementColumn[], rows: readonly SheetRow[]): void {
  const measured = columns.filter(isMeasured);
  const readings = measured.filter(({ role }) => role === 'reading');
  const judged = readings.length > 0 ? readings : measured.slice(0, 1);
  const others = columns.filter((column) => !isMeasured(column) && column.role !== 'unit' && column.role !== 'count');
  const keyOf = (row: SheetRow, keys: MeasurementColumn[]): string =>
    keys.map(({ index }) => row.cells[index]?.text).join('\n');
  const setsBy = (keys: MeasurementColumn[]): number[][] =>
    [...Map.groupBy(rows, (row) => keyOf(row, keys)).values()].map((group) =>
      judged.flatMap((column) => cellsOf(group, column).map(roughly)),
    );
  if (others.some(({ role }) => role === 'characteristic')) return;

  const free = others.filter(({ isChosen, header }) => !isChosen && !words.isCircumstance(header)).slice(0, 50);
  const namesRows = (column: MeasurementColumn): boolean => {
    const cells = cellsOf(rows, column);
    if (column.role !== 'label' || readings.length === 0 || cells.length < rows.length) return false;
    if (rows.length === 1) return !isNumber(cells[0]);
    return column.header
      ? cells.every(({ text }) => /^\D{3,}$/.test(text))
      : readings.length > rows.length && !cells.some(isNumber);
  };
  const isDerived = ({ header }: MeasurementColumn): boolean => labelKind(header) || words.isDeviation(header);
  const label = columns.find(({ role }) => role === 'label');
  const parts =
    columns.filter(({ role }) => role === 'label').findLast((column) => cellsOf(rows, column).every(isNumber)) ?? label;
  // Each part comes once under each word of the column.
  const crossesParts = (column: MeasurementColumn): boolean =>
    !!parts &&
    column !== parts &&
    !cellsOf(rows, column).some(isNumber) &&
    [parts, column].every((key) => 2 * setsBy([key]).length <= rows.length) &&
    setsBy([parts, column]).length === rows.length;
  const found =
    free.find(
      (column) => !isDerived(column) && (namesRows(column) || areApart(setsBy([column])) || crossesParts(column)),
    ) ?? free.find((column) => words.isNominal(column.header) && new Set(cellsOf(rows, column).map(roughly)).size > 1);
  if (found) found.role = 'characteristic';
}

/**
 * One name may still cover several characteristics: its nominal changes, its sizes fall into groups, or a column names
 * dimensions. Labels that come again under an unknown header may be parts or characteristics, which is a doubt.
 */
export function splitCharacteristics(columns: MeasurementColumn[], rows: readonly SheetRow[]): void {
  const measured = columns.find(isMeasured);
  const free = columns.filter(
    ({ role, isChosen, header }) =>
      (role === 'label' || role === 'ignored') && !isChosen && !words.isCircumstance(header),
  );
  if (!measured) return;
  for (const column of free.slice(0, 50)) {
    const { header, index } = column;
    const cells = cellsOf(rows, column);
    const textOf = (row: SheetRow): string => row.cells[index]?.text ?? '';
    const groups = [...groupsOf(rows, columns).values()];
    const splits = groups
      .map((group) => [...Map.groupBy(group.filter(textOf), textOf).values()])
      .filter((sets) => sets.length > 1);
    const isWords = cells.every(({ text, kind }) => !kind && /^\p{L}/u.test(text));
    const repeating = splits.find((sets) => 2 * sets.filter(({ length }) => length > 1).length > sets.length);
    const isNominal = words.isNominal(header) && column.role === 'ignored' && cells.every(isNumber);
    const isSplit = isNominal
      ? groups.some((group) => new Set(cellsOf(group, column).map(roughly)).size > 1)
      : isWords &&
        !labelKind(header) &&
        ((repeating && words.isDimension(header)) ||
          splits.some((sets) => areApart(sets.map((set) => cellsOf(set, measured).map(roughly)))));
    if (isSplit) column.role = 'characteristic';
    else if (repeating && isWords && column.role === 'label' && !words.isLabel(header)) {
      const again = repeating.find(({ length }) => length > 1)![1]!;
      const place = { name: columnName(column), row: again.number, text: textOf(again).slice(0, 40) };
      column.doubt ??= new TableError('repeated-labels', place);
    }
  }
}
