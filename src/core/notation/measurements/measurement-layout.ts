/** What each column and row of measurements is taken for: parts, or limits, statistics and notes. */
import { normalise } from '../normalise.ts';
import { splitUnit, statedUnits, unitInCell } from '../sheet/headers.ts';
import { chosenRoles, frameOf, isHeaderAgain, layRows } from '../sheet/layout.ts';
import type { Choices, Layout } from '../sheet/layout.ts';
import { EMPTY_CELL } from '../sheet/sheet.ts';
import type { Cell, Sheet, SheetRow } from '../sheet/sheet.ts';
import { isMeasured } from './column-values.ts';
import { guessColumns } from './measurement-columns.ts';
import { MEASUREMENT_ROLES } from './measurement-roles.ts';
import type { MeasurementColumn, MeasurementRole } from './measurement-roles.ts';
import { findHeader, isNumber, isText } from './measurement-header.ts';
import { ownGuess, rowGuesser } from './measurement-rows.ts';
import { doubtStrayValues } from './stray-values.ts';

export type MeasurementLayout = Layout<MeasurementRole>;

const MAX_GRID_CELLS = 5_000_000;

/** Whether a sheet has a number in it. */
export const hasNumbers = ({ rows }: Sheet): boolean => rows.some(({ cells }) => cells.some(isNumber));

const normalised = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => (cell.text ? { ...cell, text: normalise(cell.text) } : cell)),
  })),
});

const NOT_MEASURED = /^N[./]?M\.?$/;

/** Minitab writes a missing value as a star, and an inspector as NM among numbers. Both are empty cells. */
const unstarred = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.flatMap((row, at) => {
    const isMissing = ({ text }: Cell, index: number): boolean =>
      text === '*' ||
      (NOT_MEASURED.test(text) &&
        (isNumber(sheet.rows[at - 1]?.cells[index]) || (index > 0 && row.cells.some(isNumber))));
    if (!row.cells.some(isMissing)) return [row];
    const cells = row.cells.map((cell, index) => (isMissing(cell, index) ? EMPTY_CELL : cell));
    const length = cells.findLastIndex(({ text }) => text) + 1;
    return length > 0 ? [{ ...row, cells: cells.slice(0, length) }] : [];
  }),
});

/** The layout of one sheet: the chosen one, or the first that has numbers. Throws `TableError`. */
export function layOutMeasurements(written: readonly Sheet[], choices: Choices = {}): MeasurementLayout {
  const sheets = written.map((sheet) => unstarred(sheet.separator === undefined ? normalised(sheet) : sheet));
  const maxColumns = Math.floor(MAX_GRID_CELLS / Math.max(1, ...sheets.map(({ rows }) => rows.length)));
  const frame = frameOf(sheets, choices, findHeader, {
    holds: hasNumbers,
    maxRows: Infinity,
    maxColumns,
    guessHeader: () => undefined,
  });
  const { header, names, below } = frame;
  const under = header && below[0] && isText(below[0]) ? below[0].cells.map(({ text }) => unitInCell(text)) : [];
  const isUnits =
    under.length > 0 &&
    (under.some(Boolean)
      ? below[0]!.cells.every(({ text }) => text.length <= 12)
      : below[0]!.cells.every(({ text }) => /^-*$/.test(text)));
  // Without a header, the lines of words before the first number are titles.
  const start = header
    ? Number(isUnits)
    : Math.max(
        0,
        below.findIndex((row) => !isText(row)),
      );
  const chosen = chosenRoles(names, choices, MEASUREMENT_ROLES);
  const columns = names.map((name, index): MeasurementColumn => {
    const unit = (isUnits ? under[index] : undefined) ?? splitUnit(name).unit;
    return { index, header: name, role: chosen.get(index) ?? 'ignored', unit, isChosen: chosen.has(index) };
  });

  const body = below.slice(start).filter((row) => !isHeaderAgain(frame, row));
  const own = new Map(body.map((row) => [row, ownGuess(row, columns)]));
  const isLeftOut = ({ number }: SheetRow): boolean | undefined =>
    choices.rows?.findLast(({ from, to }) => number >= from && number <= to)?.isUsed === false;
  guessColumns(
    columns,
    body.filter((row) => !own.get(row) && !isLeftOut(row)),
  );
  const guess = rowGuesser(columns, body, own);
  const rows = layRows(
    frame,
    choices,
    (row, index) => (index < start ? { role: header ? 'header' : 'title' } : guess(row)),
    !columns.some(({ role }) => role === 'characteristic'),
  );

  const stated = statedUnits(rows.filter(({ role }) => role === 'title' || role === 'note')).find(
    ({ clause }) => !/\btol/.test(clause),
  );
  if (!columns.some(({ role }) => role === 'unit'))
    for (const column of columns.filter(isMeasured)) column.unit ??= stated?.unit;
  if (stated?.row.role === 'note' && columns.some((column) => isMeasured(column) && column.unit === stated.unit))
    stated.row.role = 'unit';
  doubtStrayValues(columns, rows);
  // Each sheet has series of its own, so there is none to choose between.
  return { ...frame, doubt: undefined, columns, rows };
}
