/** Tables as people save them: any separator, empty rows, a title above the header, headers in either language. */
import Papa from 'papaparse';
import { fold } from './normalise.ts';
import { CodedError } from './reading.ts';

export type TableErrorCode =
  | 'not-json'
  | 'not-rows'
  | 'other-code-page'
  | 'not-xlsx'
  | 'xlsx-too-large'
  | 'too-many-cells'
  | 'stray-cell'
  | 'unclosed-quote'
  | 'no-header'
  | 'column-twice'
  | 'row-too-long'
  | 'date-cell'
  | 'no-rows'
  | 'too-many-rows'
  | 'too-many-columns'
  | 'no-size-column'
  | 'no-sign-column'
  | 'no-tolerance-column'
  | 'one-deviation-column'
  | 'total-row'
  | 'empty-cell'
  | 'not-a-sign'
  | 'name-twice'
  | 'deviations-reversed'
  | 'tolerance-ambiguous'
  | 'sizes-disagree'
  | 'no-answer-column'
  | 'no-student';

/** A table that cannot be used. */
export class TableError extends CodedError<TableErrorCode> {}

/** Rows of cells, from the top of the file. A date is what a spreadsheet made of a value. */
export type Grid = (string | Date)[][];

export interface Table {
  header: string[];
  /** Each with its number in the file, from 1, and as many cells as the header. */
  rows: { number: number; cells: Grid[number] }[];
}

/** The column that marks the header row, with its spellings, the usual one first. */
export type KeyColumn = readonly string[];

export const MAX_ROWS = 10_000;
export const MAX_COLUMNS = 500;

function checkSize(rows: number, columns: number): void {
  if (rows > MAX_ROWS) throw new TableError('too-many-rows', { limit: MAX_ROWS });
  if (columns > MAX_COLUMNS) throw new TableError('too-many-columns', { limit: MAX_COLUMNS });
}

const isEmpty = (cell: string | Date): boolean => typeof cell === 'string' && fold(cell) === '';

/** The index of the column that has one of these headers, whatever its case and accents; the earlier spelling wins. */
export function columnOf(header: readonly (string | Date)[], spellings: KeyColumn): number {
  const folded = header.map((cell) => fold(String(cell)));
  return spellings.map((spelling) => folded.indexOf(fold(spelling))).find((index) => index >= 0) ?? -1;
}

const width = (row: Grid[number] = []): number => row.filter((cell) => !isEmpty(cell)).length;

/** A title may be the very word of the key column, so the header is the first such row with more than one cell. */
function headerIndex(grid: Grid, key: KeyColumn): number {
  const index = grid.findIndex((row) => width(row) > 1 && columnOf(row, key) >= 0);
  return index >= 0 ? index : grid.findIndex((row) => columnOf(row, key) >= 0);
}

/** The table under the row that holds the key column. */
export function tableOf(grid: Grid, key: KeyColumn): Table {
  const start = headerIndex(grid, key);
  if (start < 0) throw new TableError('no-header', { name: key[0]! });
  const names = grid[start]!.map((cell) => String(cell).trim());
  const header = names.slice(0, names.findLastIndex(Boolean) + 1);
  checkSize(grid.slice(start + 1).filter((cells) => !cells.every(isEmpty)).length, header.length);
  const seen = new Set<string>();
  for (const name of header.filter(Boolean)) {
    if (seen.has(name)) throw new TableError('column-twice', { name });
    seen.add(name);
  }

  const rows = grid.flatMap((cells, index) => {
    const isHeaderAgain = header.every((name, column) => name === String(cells[column]).trim());
    if (index <= start || cells.every(isEmpty) || isHeaderAgain) return [];
    if (!cells.slice(header.length).every(isEmpty)) throw new TableError('row-too-long', { row: index + 1 });
    return [{ number: index + 1, cells: header.map((_, column) => cells[column] ?? '') }];
  });
  if (rows.length === 0) throw new TableError('no-rows');
  return { header, rows };
}

/** The cells of CSV or pasted text. Values are full of commas and semicolons, so the header alone picks the separator. */
export function gridOfText(text: string, key: KeyColumn): Grid {
  const attempts = ['\t', ';', ',', '|'].map((delimiter) => {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
    return { data, errors, columns: width(data[headerIndex(data, key)]) };
  });
  const { data, errors } = attempts.sort((a, b) => b.columns - a.columns)[0]!;
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes' || code === 'InvalidQuotes');
  if (unclosed) throw new TableError('unclosed-quote', { row: (unclosed.row ?? 0) + 1 });
  return data;
}

/** The table of a JSON list of rows. A list as a value, such as several options, is joined with semicolons. */
export function tableOfJson(text: string, key: KeyColumn): Table {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    throw new TableError('not-json', { detail: (cause as Error).message });
  }
  if (!Array.isArray(data)) throw new TableError('not-rows', { row: 1 });
  const records = data.map((row: unknown, index) => {
    const isPlain = (value: unknown): boolean => value === null || typeof value !== 'object';
    const isRecord =
      !isPlain(row) &&
      !Array.isArray(row) &&
      Object.values(row as object)
        .flat()
        .every(isPlain);
    if (!isRecord) throw new TableError('not-rows', { row: index + 1 });
    return new Map(Object.entries(row as object).map(([name, value]) => [name, [value].flat().join(' ; ')]));
  });
  const header = [...new Set(records.flatMap((record) => [...record.keys()]))];
  checkSize(records.length, header.length);
  if (records.length === 0) throw new TableError('no-rows');
  if (columnOf(header, key) < 0) throw new TableError('no-header', { name: key[0]! });
  return {
    header,
    rows: records.map((record, index) => ({ number: index + 1, cells: header.map((name) => record.get(name) ?? '') })),
  };
}
