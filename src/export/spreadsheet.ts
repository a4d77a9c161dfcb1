/** Rows as CSV or XLSX. Text stays text, whatever it begins with, and numbers stay numbers. */
import Papa from 'papaparse';
import { formatNumber } from '../core/notation/format.ts';
import type { Locale } from '../core/notation/format.ts';

export type Cell = string | number | undefined;

export interface Sheet {
  /** At most 31 characters, without : \ / ? * [ ]. */
  name: string;
  /** The first is the header. */
  rows: Cell[][];
}

function csvCell(cell: Cell, lang: Locale): string {
  if (typeof cell === 'number') return formatNumber(cell, lang, { atMost: 15 }).replace('−', '-');
  // A spreadsheet runs a cell that starts with one of these; an apostrophe before it makes it text.
  return (cell ?? '').replace(/^(?=\s*'*[=+\-@])/, "'");
}

/** CSV as the language's spreadsheets open it: UTF-8 with a mark, and in French semicolons and decimal commas. */
export function csvOf(rows: readonly Cell[][], lang: Locale): string {
  const cells = rows.map((row) => row.map((cell) => csvCell(cell, lang)));
  return `\ufeff${Papa.unparse(cells, { delimiter: lang === 'fr' ? ';' : ',' })}\r\n`;
}

/** A workbook with a bold, frozen header on each sheet. */
export async function xlsxOf(sheets: readonly Sheet[]): Promise<Blob> {
  const { default: writeWorkbook } = await import('write-excel-file/universal');
  return writeWorkbook(
    sheets.map(({ name, rows }) => ({
      sheet: name,
      stickyRowsCount: 1,
      columns: (rows[0] ?? []).map((_, column) => ({
        width: Math.min(50, 3 + rows.reduce((widest, row) => Math.max(widest, String(row[column] ?? '').length), 5)),
      })),
      data: rows.map((row, index) =>
        row.map((value) => {
          if (value === undefined) return null;
          if (typeof value === 'number') return { value, type: Number };
          return { value, type: String, format: '@', ...(index === 0 && { fontWeight: 'bold' as const }) };
        }),
      ),
    })),
  ).toBlob();
}
