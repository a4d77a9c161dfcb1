/** Numbers among the measurements that no label gives away: unfilled cells, tolerances, pasted statistics. */
import { unitFactor } from '../decimal.ts';
import { columnName } from '../sheet/layout.ts';
import type { LaidRow } from '../sheet/layout.ts';
import { TableError } from '../table.ts';
import { groupsOf } from './characteristics.ts';
import type { MeasurementColumn } from './measurement-roles.ts';
import { isNumber } from './measurement-header.ts';

interface Value {
  row: LaidRow;
  column: MeasurementColumn;
  /** In millimetres, as is `step`, the worth of its last digit. */
  size: number;
  step: number;
}
type Test = (value: Value) => boolean;

/** Limits above the parts, or statistics under them, take at most this many rows. */
const [HEAD, TAIL] = [4, 6];

function valuesOf(rows: readonly LaidRow[], columns: MeasurementColumn[], units?: MeasurementColumn): Value[] {
  const factors = new Map<string, number>();
  return rows.flatMap((row) =>
    columns.flatMap((column) => {
      const cell = row.cells[column.index];
      if (!isNumber(cell) || cell!.isCopy) return [];
      const plain = cell!.text.replaceAll(' ', '').replace(',', '.');
      const [, digits, decimals = '', own] = /^([+-]?\d*(?:\.(\d*))?(?:e[+-]?\d+)?)(.*)$/i.exec(plain)!;
      const unit = own || row.cells[units?.index ?? -1]?.text.replace(/\.$/, '') || column.unit || 'mm';
      if (!factors.has(unit)) factors.set(unit, Number(unitFactor(unit, 'mm') ?? NaN));
      const [size, step] = [Number(digits) * factors.get(unit)!, 10 ** -decimals.length * factors.get(unit)!];
      return Number.isFinite(size) ? [{ row, column, size, step }] : [];
    }),
  );
}

const median = (numbers: number[]): number => Float64Array.from(numbers).sort()[numbers.length >> 1]!;
const finest = (values: Value[]): number => values.reduce((least, { step }) => Math.min(least, step), Infinity);

/**
 * A size is wild when it is a quarter off the median and 20 times further from it than the parts usually are, so a
 * part that is merely out of tolerance is not. Deviations and form errors lie near zero and have long tails: 200 times.
 */
function wildness(values: Value[]): Test {
  const middle = median(values.map(({ size }) => size));
  const scatter = Math.max(median(values.map(({ size }) => Math.abs(size - middle))), finest(values));
  const reach = Math.max(Math.abs(middle) / 4, (Math.abs(middle) > 20 * scatter ? 20 : 200) * scatter);
  return ({ size }) => Math.abs(size - middle) > reach;
}

/** What stands above a tolerance at the top of a column is its nominal. */
function headOf(values: Value[], isWild: Test): Value[] {
  const isTolerance = (value: Value): boolean =>
    isWild(value) && value.size !== 0 && Math.abs(value.size) < Math.abs(values[0]!.size) / 10;
  return values.slice(0, values.slice(0, HEAD).findLastIndex(isTolerance) + 1);
}

/** Last values that are statistics of those above: set apart by an empty row, or a mean that looks computed. */
function tailOf(values: Value[], isWild: Test): Value[] {
  const hasGap = (at: number): boolean => at > 0 && values[at]!.row.number > values[at - 1]!.row.number + 1;
  for (let at = Math.max(3, values.length - TAIL); at < values.length; at++) {
    const [above, tail] = [values.slice(0, at), values.slice(at)];
    const sizes = Float64Array.from(above, ({ size }) => size).sort();
    const mean = sizes.reduce((sum, size) => sum + size) / at;
    const isMean: Test = ({ size, step }) => Math.abs(size - mean) <= Math.min(step, finest(above)) / 2 + 1e-9;
    const isExtreme: Test = ({ size }) => size === sizes[0] || size === sizes.at(-1);
    const [first, next] = tail as [Value, Value?];
    const isApart = hasGap(at) && tail.length < at && !above.some((_, index) => hasGap(index));
    if (isApart && (tail.some((value) => isMean(value) || isWild(value)) || (next && tail.every(isExtreme))))
      return tail;
    const isFiner = at >= 5 && first.step < finest(above) && !next;
    if (isMean(first) && (isFiner || (next && next.size !== 0 && isWild(next)))) return tail;
  }
  return [];
}

/** Puts a doubt on each row whose value does not belong to its series, unless the user has chosen for that row. */
export function doubtStrayValues(columns: readonly MeasurementColumn[], rows: readonly LaidRow[]): void {
  const having = (role: string): MeasurementColumn[] => columns.filter((column) => column.role === role);
  if (having('count').length > 0) return;
  const [[units], [label], readings] = [having('unit'), having('label'), having('reading')];
  const doubts = new Map<LaidRow, TableError>();
  const doubt = (block: Value[]): void => {
    for (const { row, column } of block.filter(({ row }) => !row.isChosen && !doubts.has(row))) {
      const place = { row: row.number, name: columnName(column), text: row.cells[column.index]!.text };
      const span = { first: block[0]!.row.number, last: block.at(-1)!.row.number };
      doubts.set(row, new TableError(block.length > 1 ? 'unlabelled-figures' : 'stray-value', { ...place, ...span }));
    }
  };
  const parts = rows.filter(({ role, isUsed }) => role === 'data' || isUsed);
  for (const group of groupsOf(parts, columns).values()) {
    const pools = group.length < 4 ? [readings] : readings.map((column) => [column]);
    for (const series of [...having('value').map((column) => [column]), ...pools]) {
      const values = valuesOf(group, series, units);
      const used = values.filter(({ row }) => row.isUsed);
      if (used.length < 3) continue;
      const isWild = wildness(used);
      const isUnlabelled: Test = ({ row }) => !row.cells[label?.index ?? -1]?.text;
      if (series.length === 1)
        for (const block of [headOf(values, isWild), tailOf(values, isWild)])
          if (block.every(isUnlabelled)) doubt(block);
      for (const value of used.filter(isWild)) doubt([value]);
    }
  }
  for (const [row, why] of doubts) Object.assign(row, { role: 'unclear', isUsed: false, isDoubtful: true, why });
}
