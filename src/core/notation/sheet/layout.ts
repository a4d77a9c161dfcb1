/**
 * What each column and row of a sheet is taken for. A reader first guesses a layout, which the user may see and
 * change, and only then reads the values. Whatever it cannot guess safely is a doubt, which stops the reading.
 */
import { fold } from '../normalise.ts';
import { MAX_COLUMNS, MAX_ROWS, TableError } from '../table.ts';
import { columnIndex, columnLetter, widthOf } from './sheet.ts';
import type { Sheet, SheetRow } from './sheet.ts';
import type { FindHeader } from './text-sheet.ts';

/** What the user says of a file, as plain data. */
export interface Choices {
  /** A name, or a number from 1. */
  sheet?: string | number;
  /** The number of the header row; 0 when there is none. */
  header?: number;
  /** Each column by its index from 0, its letter or its header. A later choice replaces an earlier one. */
  columns?: { column: number | string; role: string }[];
  /** Ranges of row numbers to use or to leave out. A later choice replaces an earlier one. */
  rows?: { from: number; to: number; isUsed: boolean }[];
}

export type RowRole =
  | 'title'
  | 'header'
  | 'data'
  | 'limit'
  | 'required'
  | 'total'
  | 'note'
  | 'unit'
  | 'hidden'
  | 'struck'
  | 'unclear'
  | 'staff'
  | 'not-a-student'
  | 'other-table';

/** What a row seems to be, and whether that is too unsure to act on. */
export interface RowGuess {
  role: RowRole;
  isDoubtful?: boolean;
  /** What to tell the user, when the role alone does not say it. */
  why?: TableError;
}

export interface LaidRow extends SheetRow, RowGuess {
  isUsed: boolean;
  isChosen?: boolean;
}

export interface LaidColumn<Role extends string = string> {
  index: number;
  /** As it is written, joined to the line under it when the header takes two. */
  header: string;
  role: Role | 'ignored';
  /** The unit that the header, or a title, gives its cells. */
  unit?: string;
  isChosen?: boolean;
  /** Why the user must say what the column is. */
  doubt?: TableError;
}

/** A sheet cut at its header. */
export interface Frame {
  sheets: readonly Sheet[];
  sheet: Sheet;
  /** Why the user must say which sheet is meant. */
  doubt?: TableError;
  header?: SheetRow;
  above: SheetRow[];
  below: SheetRow[];
  /** The header of each column, up to the last one that holds anything. */
  names: string[];
}

export interface Layout<Role extends string = string> extends Pick<Frame, 'sheets' | 'sheet' | 'doubt' | 'header'> {
  columns: LaidColumn<Role>[];
  /** Every filled row of the sheet. */
  rows: LaidRow[];
}

function chosenSheet(sheets: readonly Sheet[], wanted: string | number): Sheet {
  const named = typeof wanted === 'string' ? sheets.find(({ name }) => fold(name) === fold(wanted)) : undefined;
  const sheet = named ?? sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  throw new TableError('no-such-sheet', { text: String(wanted), names: sheets.map(({ name }) => name || '1') });
}

/** With no known word in it, a header is the first widest row without a digit or an address, above rows with some. */
function likelyHeader(rows: readonly SheetRow[]): SheetRow | undefined {
  const first = rows.findIndex(({ cells }) => cells.some(({ text }) => /^\W*\d|@/.test(text)) && cells.length > 1);
  return rows.slice(0, Math.max(first, 0)).findLast((row) => widthOf(row) >= widthOf(rows[first]!) - 1);
}

/** The sheet that holds the table, cut at its header. `holds` tells such a sheet. Throws `TableError`. */
export function frameOf(
  sheets: readonly Sheet[],
  choices: Choices,
  findHeader: FindHeader,
  {
    holds = ({ rows }: Sheet): boolean => !!findHeader(rows),
    maxRows = MAX_ROWS,
    maxColumns = MAX_COLUMNS,
    guessHeader = likelyHeader,
  } = {},
): Frame {
  const holding = sheets.length > 1 && choices.sheet === undefined ? sheets.filter(holds) : [];
  const shown = holding.filter(({ isHidden }) => !isHidden);
  const sheet =
    choices.sheet === undefined
      ? (shown[0] ?? holding[0] ?? sheets.find(({ rows, stray }) => rows.length > 0 || stray) ?? sheets[0]!)
      : chosenSheet(sheets, choices.sheet);
  if (sheet.stray) throw new TableError('stray-cell', { text: sheet.stray });

  const { rows } = sheet;
  const isGiven = choices.header !== undefined && !sheet.isJson;
  const found = (): SheetRow | undefined => (sheet.isJson ? rows[0] : (findHeader(rows) ?? guessHeader(rows)));
  const header = isGiven ? rows.find(({ number }) => number === choices.header) : found();
  if (isGiven && choices.header !== 0 && !header) throw new TableError('no-such-row', { row: choices.header! });
  const start = header ? rows.indexOf(header) : -1;
  const width = rows.slice(Math.max(start, 0)).reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (rows.length - start - 1 > maxRows) throw new TableError('too-many-rows', { limit: maxRows });
  if (width > maxColumns) throw new TableError('too-many-columns', { limit: maxColumns });
  return {
    sheets,
    sheet,
    doubt: shown.length > 1 ? new TableError('several-sheets', { names: shown.map(({ name }) => name) }) : undefined,
    header,
    above: rows.slice(0, Math.max(start, 0)),
    below: rows.slice(start + 1),
    names: Array.from({ length: width }, (_, index) => header?.cells[index]?.text.trim() ?? ''),
  };
}

/** The roles that the user gave, by the index of the column. A capital letter is a column's before it is a header. */
export function chosenRoles<Role extends string>(
  names: readonly string[],
  { columns = [] }: Choices,
  roles: readonly Role[],
): Map<number, Role | 'ignored'> {
  const allowed = [...roles, 'ignored' as const];
  const indexOf = (column: string | number): number => {
    if (typeof column === 'number') return column;
    const lettered = /^[A-Z]{1,2}$/.test(column) ? columnIndex(column) : Infinity;
    return lettered < names.length ? lettered : names.findIndex((name) => fold(name) === fold(column));
  };
  return new Map(
    columns.map(({ column, role: text }) => {
      const [index, role] = [indexOf(column), allowed.find((each) => fold(each) === fold(text))];
      const known = names.map((name, at) => `${columnLetter(at)} ${name}`.trim());
      if (!(index in names)) throw new TableError('no-such-column', { text: String(column), names: known });
      if (!role) throw new TableError('no-such-role', { text, names: allowed });
      return [index, role];
    }),
  );
}

/** Whether a row repeats the header, as on each page of a report. */
export const isHeaderAgain = ({ header }: Frame, { cells }: SheetRow): boolean =>
  header?.cells.length === cells.length && cells.every(({ text }, at) => text.trim() === header.cells[at]!.text.trim());

/**
 * The header again, after an empty row or a heading, starts another table, whose rows are doubts. Leaving out a header
 * that has no heading says that the table goes on.
 */
function doubtOtherTables(frame: Frame, rows: LaidRow[]): void {
  let [hasData, why]: [boolean, TableError?] = [false];
  for (const [index, row] of rows.entries()) {
    const above = rows[index - 1];
    if (hasData && above && isHeaderAgain(frame, row)) {
      const isHeaded = widthOf(above) === 1 && above.role !== 'data' && !/\bpage\b/i.test(rowLabel(above));
      if (!isHeaded && above.number === row.number - 1) continue;
      const span = { row: row.number, first: (isHeaded ? above : row).number, last: rows.at(-1)!.number };
      why = row.isChosen && !isHeaded ? undefined : new TableError('rows-of-second-table', span);
      for (const each of isHeaded ? [above, row] : [row])
        Object.assign(each, { role: 'other-table', isDoubtful: false });
    } else if (why && !row.isChosen && (row.isUsed || row.isDoubtful))
      Object.assign(row, { role: 'other-table', isUsed: false, isDoubtful: true, why });
    hasData ||= row.isUsed;
  }
}

/**
 * Every row with its role. `guess` is asked about those under the header; the user's word comes before it. With
 * `isOneWhole`, a second table is a doubt, since two must not be read as one.
 */
export function layRows(
  frame: Frame,
  choices: Choices,
  guess: (row: SheetRow, index: number) => RowGuess,
  isOneWhole = false,
): LaidRow[] {
  const said = choices.rows ?? [];
  const last = frame.sheet.rows.at(-1)?.number ?? 0;
  const beyond = said.find(({ from }) => from > last);
  if (beyond) throw new TableError('no-such-row', { row: beyond.from });
  const laid = (row: SheetRow, index: number): LaidRow => {
    const seen: RowGuess = isHeaderAgain(frame, row) ? { role: 'header' } : guess(row, index);
    const counts = seen.role === 'data' || seen.isDoubtful;
    const { role, isDoubtful, why }: RowGuess = row.aside && counts ? { role: row.aside, isDoubtful: true } : seen;
    const choice = said.findLast(({ from, to }) => row.number >= from && row.number <= to);
    const isUsed = choice?.isUsed ?? role === 'data';
    return { ...row, role, why, isUsed, isChosen: !!choice, isDoubtful: isDoubtful && !choice };
  };
  const below = frame.below.map(laid);
  if (isOneWhole) doubtOtherTables(frame, below);
  return [
    ...frame.above.map((row): LaidRow => ({ ...row, role: 'title', isUsed: false })),
    ...(frame.header ? [{ ...frame.header, role: 'header' as const, isUsed: false }] : []),
    ...below,
  ];
}

/** A column as a message names it: by its header, or else by its letter. */
export const columnName = ({ header, index }: LaidColumn): string => header || columnLetter(index);

/** The headers of the columns that are not used. */
export const ignoredHeaders = ({ columns }: Layout): string[] =>
  columns.flatMap(({ role, header }) => (role === 'ignored' && header ? [header] : []));

/** Whether a row under the header plays no part in the result. */
export const isLeftOut = ({ isUsed, role }: LaidRow): boolean =>
  !isUsed && role !== 'title' && role !== 'header' && role !== 'unit' && role !== 'required';

/** The doubt on a line of words between the rows of data. */
export const headingDoubt = (row: SheetRow): TableError =>
  new TableError('heading-row', { row: row.number, text: rowLabel(row) });

/** The first words of a row, by which a message names it. */
export const rowLabel = ({ cells }: SheetRow): string =>
  (cells.find(({ text }) => text)?.text.trim() ?? '').slice(0, 40);

const ROW_DOUBTS = {
  hidden: 'hidden-row',
  struck: 'struck-row',
  total: 'total-row',
  'other-table': 'second-table',
} as const;

/** The rows to read, once nothing is left in doubt. Throws `TableError`. */
export function settledRows({ doubt, columns, rows }: Layout): LaidRow[] {
  const first = doubt ?? columns.find((column) => column.doubt)?.doubt;
  if (first) throw first;
  const row = rows.find(({ isDoubtful }) => isDoubtful);
  const code = ROW_DOUBTS[row?.role as keyof typeof ROW_DOUBTS] ?? 'doubtful-row';
  if (row) throw row.why ?? new TableError(code, { row: row.number, text: rowLabel(row) });
  return rows.filter(({ isUsed }) => isUsed);
}

/** In CSV, a cell past the header shows that a value was cut at a separator, and that the others have moved. */
export function checkRowLengths({ sheet, header, columns, rows }: Layout): void {
  if (!header || !(sheet.separator === ',' || sheet.separator === ';')) return;
  const beyond = columns.slice(header.span).filter(({ isChosen }) => !isChosen);
  const long = rows.find(({ isUsed, cells }) => isUsed && beyond.some(({ index }) => cells[index]?.text));
  if (long) throw new TableError('row-too-long', { row: long.number });
}
