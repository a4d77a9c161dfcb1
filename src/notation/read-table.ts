/** A table from the bytes of a file. Its content says what it is, as its name often does not. */
import { decodeText } from './decode-text.ts';
import { isInOtherCodePage } from './other-code-page.ts';
import { gridOfText, TableError, tableOf, tableOfJson } from './table.ts';
import type { Grid, KeyColumn, Table } from './table.ts';

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

async function sheetsOf(bytes: Uint8Array): Promise<Grid[]> {
  const { readWorkbook } = await import('./sheet/workbook.ts');
  return readWorkbook(bytes).map(({ rows, stray }) => {
    if (stray) throw new TableError('stray-cell', { text: stray });
    const grid: Grid = Array.from({ length: rows.at(-1)?.number ?? 0 }, () => []);
    for (const { number, cells } of rows)
      grid[number - 1] = cells.map(({ text, kind }) => (kind === 'date' ? new Date(0) : text));
    return grid;
  });
}

/** The sheets of a workbook; undefined when the file is text. Throws `TableError`. */
export async function workbookOf(bytes: Uint8Array): Promise<Grid[] | undefined> {
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) throw new TableError('not-xlsx');
  return startsWith(bytes, 0x50, 0x4b, 0x03, 0x04) ? sheetsOf(bytes) : undefined;
}

/** The text of a file that is not a workbook. Throws `TableError`. */
export function textOf(bytes: Uint8Array): string {
  if (isInOtherCodePage(bytes)) throw new TableError('other-code-page');
  return decodeText(bytes);
}

/** Reads CSV, XLSX (the first sheet that has the key column) or a JSON list of rows. Throws `TableError`. */
export async function readTable(bytes: Uint8Array, key: KeyColumn): Promise<Table> {
  const sheets = await workbookOf(bytes);
  if (!sheets) {
    const text = textOf(bytes);
    return /^\s*(?:\{|\[\s*[[{\]])/.test(text) ? tableOfJson(text, key) : tableOf(gridOfText(text, key), key);
  }
  for (const grid of sheets) {
    try {
      return tableOf(grid, key);
    } catch (error) {
      if (!(error instanceof TableError && error.code === 'no-header')) throw error;
    }
  }
  throw new TableError('no-header', { name: key[0]! });
}
