/** A table from the bytes of a file. Its content says what it is, as its name often does not. */
import { unzipSync } from 'fflate';
import { decodeText } from './decode-text.ts';
import { isInOtherCodePage } from './other-code-page.ts';
import { gridOfText, TableError, tableOf, tableOfJson } from './table.ts';
import type { Grid, KeyColumn, Table } from './table.ts';

const MAX_UNZIPPED_MEGABYTES = 20;

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

function cellOf(value: unknown): Grid[number][number] {
  if (value instanceof Date) return value;
  // A spreadsheet shows 15 digits; the rest is the noise of its own arithmetic.
  return typeof value === 'number' ? String(Number(value.toPrecision(15))) : String(value ?? '');
}

async function sheetsOf(bytes: Uint8Array): Promise<Grid[]> {
  const { default: readWorkbook } = await import('read-excel-file/universal');
  try {
    let size = 0;
    unzipSync(bytes, {
      filter({ originalSize }) {
        size += originalSize;
        return false;
      },
    });
    if (size > MAX_UNZIPPED_MEGABYTES * 1e6) throw new TableError('xlsx-too-large', { limit: MAX_UNZIPPED_MEGABYTES });
    const sheets = await readWorkbook(bytes.slice().buffer, { trim: false });
    return sheets.map(({ data }) => data.map((row) => row.map(cellOf)));
  } catch (cause) {
    throw cause instanceof TableError ? cause : new TableError('not-xlsx');
  }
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
