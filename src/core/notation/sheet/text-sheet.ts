/** A sheet from CSV, pasted cells, a Markdown table or a JSON list of rows. */
import Papa from 'papaparse';
import { MAX_COLUMNS, MAX_ROWS, TableError } from '../table.ts';
import { rowsOfGrid, textCell, widthOf } from './sheet.ts';
import type { Sheet, SheetRow } from './sheet.ts';

/** Finds the header among the rows of a sheet. */
export type FindHeader = (rows: readonly SheetRow[]) => SheetRow | undefined;

const SEPARATORS = ['\t', ';', '|', ','];
const MARKDOWN_RULE = /^\s*(?::?-{2,}:?\s*)?$/;

/** Text without the fences of a Markdown block of code. Their lines stay, so that rows keep their numbers. */
export const unfenced = (text: string): string => text.replace(/^```\w* *$/gm, '');

/** The cells of text under one separator, and the row of a quotation mark that is never closed. */
export function splitText(text: string, separator: string): { grid: string[][]; unclosed?: number } {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes' || code === 'InvalidQuotes');
  const unmarked = (cells: string[]): string[] =>
    cells.every((cell) => MARKDOWN_RULE.test(cell)) ? [] : cells.map((cell) => cell.replaceAll('**', '').trim());
  return { grid: separator === '|' ? data.map(unmarked) : data, unclosed: unclosed && (unclosed.row ?? 0) + 1 };
}

/** Values are full of commas and semicolons, so the header picks the separator. Without one, most rows must have it. */
function delimitedSheet(text: string, findHeader: FindHeader): Sheet {
  const present = SEPARATORS.filter((separator, index) => index === 0 || text.includes(separator));
  const attempts = present.map((separator) => {
    const { grid, unclosed } = splitText(text, separator);
    const rows = rowsOfGrid(grid);
    const header = findHeader(rows);
    const isCommon = 2 * rows.filter(({ cells }) => cells.length > 1).length >= rows.length;
    return { separator, rows, unclosed, score: header ? widthOf(header) : isCommon ? 0.5 : 0 };
  });
  const { separator, rows, unclosed } = attempts.sort((a, b) => b.score - a.score)[0]!;
  if (unclosed) throw new TableError('unclosed-quote', { row: unclosed });
  return { name: '', rows, separator };
}

function recordOf(row: unknown, index: number): Map<string, string> {
  const isPlain = (value: unknown): boolean => value === null || typeof value !== 'object';
  const values = isPlain(row) || Array.isArray(row) ? undefined : Object.values(row as object).flat();
  if (!values?.every(isPlain)) throw new TableError('not-rows', { row: index + 1 });
  return new Map(Object.entries(row as object).map(([name, value]) => [name, [value].flat().join(' ; ')]));
}

/** The keys are a header in row 0. A list as a value, such as several options, is joined with semicolons. */
function jsonSheet(text: string): Sheet {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    throw new TableError('not-json', { detail: (cause as Error).message });
  }
  if (!Array.isArray(data)) throw new TableError('not-rows', { row: 1 });
  const records = data.map(recordOf);
  const keys = [...new Set(records.flatMap((record) => [...record.keys()]))];
  if (records.length > MAX_ROWS) throw new TableError('too-many-rows', { limit: MAX_ROWS });
  if (keys.length > MAX_COLUMNS) throw new TableError('too-many-columns', { limit: MAX_COLUMNS });
  if (records.length === 0) throw new TableError('no-rows');
  const grid = [keys, ...records.map((record) => keys.map((key) => record.get(key) ?? ''))];
  return { name: '', isJson: true, rows: grid.map((cells, number) => ({ number, cells: cells.map(textCell) })) };
}

/** The sheet of text whose lines end in line feeds. Throws `TableError`. */
export const textSheet = (text: string, findHeader: FindHeader): Sheet =>
  /^\s*(?:\{|\[\s*[[{\]])/.test(text) ? jsonSheet(text) : delimitedSheet(unfenced(text), findHeader);
