/** Reading the cells that a result depends on. */
import { TableError } from '../table.ts';
import { columnName } from './layout.ts';
import type { LaidColumn } from './layout.ts';
import type { Sheet, SheetRow } from './sheet.ts';

const FAULTS = { date: 'date-cell', error: 'error-cell', uncomputed: 'uncomputed-cell' } as const;

/** The text of a cell. Throws `TableError` for an error, a date or a formula without its result. */
export function cellText({ number, cells }: SheetRow, column: LaidColumn | undefined): string {
  const { text = '', kind } = cells[column?.index ?? -1] ?? {};
  if (!kind || kind === 'number') return text;
  throw new TableError(FAULTS[kind], { row: number, name: columnName(column!), text: text.slice(0, 40) });
}

const PLAIN = /^[+\-−±]?(\d*)(?:([.,])(\d+))?$/;

/**
 * A lone comma or point is a decimal mark, but `1,250` is refused where the other numbers say that it may be 1250:
 * they have decimal points and no decimal comma, or they are in the hundreds in a file that commas separate.
 */
export function checkThousands(sheet: Sheet, rows: readonly SheetRow[], columns: readonly LaidColumn[]): void {
  const suspects = new Map<string, { row: number; name: string; text: string }>();
  const certain = new Set<string>();
  for (const { number, cells } of rows) {
    for (const column of columns) {
      const cell = cells[column.index];
      const [text, whole = '', mark, decimals] = (cell && !cell.kind && PLAIN.exec(cell.text.trim())) || [];
      if (!mark) certain.add(whole.length === 3 && sheet.separator === ',' ? 'hundreds' : '');
      else if (!/^[1-9]\d{0,2}$/.test(whole) || decimals!.length !== 3) certain.add(mark);
      else if (!suspects.has(mark)) suspects.set(mark, { row: number, name: columnName(column), text: text! });
    }
  }
  for (const [mark, place] of suspects) {
    const other = mark === ',' ? '.' : ',';
    const isAgainst = certain.has(other) || (mark === ',' && (suspects.has('.') || certain.has('hundreds')));
    if (isAgainst && !certain.has(mark)) throw new TableError('thousands', place);
  }
}
