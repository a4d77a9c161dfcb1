/** The size of a row, well enough to guess what the row is. */
import { readSize } from '../../notation/read-size.ts';
import { attempt } from '../../notation/reading.ts';
import type { SheetRow } from '../../notation/sheet/sheet.ts';
import { glance, roughly, withRole } from './column-doubts.ts';
import type { LinkColumn } from './column-doubts.ts';
import type { Column } from './columns.ts';

/** The nominal, NaN if there is none, and the width of the tolerance, 0 if there is none. */
export function roughSize(row: SheetRow, columns: readonly LinkColumn[]): { nominal: number; width: number } {
  const text = (...roles: Column[]): string => glance(row, withRole(columns, ...roles));
  const value = (role: Column): number => roughly(text(role));
  const written = text('nominal', 'size');
  const tolerance = value('tolerance');
  const isPlain = !Number.isNaN(roughly(written)) && (text('tolerance') === '' || !Number.isNaN(tolerance));
  const reading = isPlain ? undefined : attempt(`${written} ${text('tolerance')}`, (typed) => readSize(typed));
  if (reading?.kind === 'read' && !reading.value.bare) {
    const { nominal, upper, lower } = reading.value;
    return { nominal: Number(nominal), width: Number(upper.sub(lower)) };
  }
  const widths = [
    2 * (value('half') || tolerance),
    value('width'),
    (value('upper') || 0) - (value('lower') || 0),
    (value('plus') || 0) + Math.abs(value('minus') || 0),
    value('max') - value('min'),
  ];
  return { nominal: written ? roughly(written) : (value('min') + value('max')) / 2, width: widths.find(Boolean) ?? 0 };
}
