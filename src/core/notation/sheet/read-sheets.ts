/** The sheets in the bytes of a file. Its content says what it is, as its name often does not. */
import { MAX_FILE_BYTES, startsWith } from '../decode-text.ts';
import { readableText } from '../other-code-page.ts';
import { TableError } from '../table.ts';
import type { Sheet } from './sheet.ts';

/** The sheets of a workbook, or the one sheet that `ofText` makes of a text file. Throws `TableError`. */
export async function readSheets(bytes: Uint8Array, ofText: (text: string) => Sheet): Promise<Sheet[]> {
  if (bytes.length > MAX_FILE_BYTES) throw new TableError('file-too-large');
  if (startsWith(bytes, 0x50, 0x4b, 0x03, 0x04)) return (await import('./workbook.ts')).readWorkbook(bytes);
  // The old binary workbook, which is also what holds an encrypted one; then PDF.
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0) || startsWith(bytes, 0x25, 0x50, 0x44, 0x46))
    throw new TableError('not-xlsx');
  const text = readableText(bytes, (encoding) => new TableError('other-code-page', { encoding }));
  // Some school software saves a web page under the name of a workbook.
  if (/^\s*<(?:\?xml|!doctype|html|table|meta)\b/i.test(text)) throw new TableError('not-xlsx');
  return [ofText(text)];
}
