/** The size of a row: one cell, a nominal with deviations or a tolerance, or a min and a max. */
import { formatSize } from '../../notation/format.ts';
import type { Locale } from '../../notation/format.ts';
import { normalise } from '../../notation/normalise.ts';
import { readSize, withPlusMinus } from '../../notation/read-size.ts';
import { limitOf, SIDES, sizeBetween } from '../../solver/chain.ts';
import type { Size } from '../../solver/chain.ts';
import { ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Column } from './columns.ts';
import type { Row } from './row.ts';

const WIDTH_COLUMNS: readonly Column[] = [
  'upper',
  'lower',
  'plus',
  'minus',
  'half',
  'tolerance',
  'width',
  'min',
  'max',
];

const around = (nominal: Exact, half: Exact): Size => ({ nominal, upper: half.abs(), lower: half.abs().neg() });

function fromDeviations(row: Row, nominal: Exact): Size | undefined {
  // Under “tol −” the sign is in the header, unless the cell has one of its own.
  const isSigned = /^[+-]/.test(normalise(row.text('minus') ?? ''));
  const upper = row.value('upper') ?? row.value('plus');
  const lower = row.value('lower') ?? row.value('minus')?.mul(isSigned ? 1 : -1);
  if (!upper && !lower) return undefined;
  const size = { nominal, upper: upper ?? ZERO, lower: lower ?? ZERO };
  // Twice the same deviation is a forgotten minus sign far more often than an exact size.
  if (size.lower.gt(size.upper) || (size.lower.equals(size.upper) && !size.upper.equals(0)))
    throw row.fault('deviations-reversed', 'lower', { upper: size.upper, lower: size.lower });
  return size;
}

function fromLimits(row: Row, nominal: Exact | undefined): Size | undefined {
  const [min, max] = [row.value('min'), row.value('max')];
  if (!min && !max) return undefined;
  if (!min || !max) throw row.fault('empty-cell', min ? 'max' : 'min');
  if (min.gt(max)) throw row.placed('min', { code: 'limits-reversed', values: { min, max } });
  return sizeBetween(min, max, nominal);
}

/** `±0,1`, `+0,1/−0,05` or `H7` beside a nominal; a number alone does not say whether it is the whole width. */
const isExplicit = (text: string): boolean => /^[^\d.,]|[/+-]/.test(text.replace(/e-\d/i, ''));

function formsAround(row: Row, nominal: Exact): (Size | undefined)[] {
  const head = formatSize({ nominal, upper: ZERO, lower: ZERO, bare: true }, 'en');
  const joined = (column: Column, tail: string): Size | undefined => row.read(column, readSize, `${head} ${tail}`);
  const [half, tolerance] = [row.measure('half'), withPlusMinus(row.measure('tolerance') ?? '')];
  return [
    isExplicit(tolerance) ? joined('tolerance', tolerance) : undefined,
    fromDeviations(row, nominal),
    half === undefined ? undefined : joined('half', `±${withPlusMinus(half).replace(/^±/, '')}`),
  ];
}

/** The size as text for a study, or undefined when the row gives none. Two ways of giving it must agree. */
export function sizeOfRow(row: Row, lang: Locale): string | undefined {
  const cells = (['size', 'nominal'] as const).filter((column) => row.text(column) !== undefined);
  if (cells.length < 2 && WIDTH_COLUMNS.every((column) => row.text(column) === undefined))
    return cells[0] && row.measure(cells[0]);

  const written = cells.map((column) => row.read(column, readSize)!);
  const nominal = written.at(-1)?.nominal;
  const forms = [
    ...written.filter(({ bare }) => !bare),
    ...(nominal ? formsAround(row, nominal) : []),
    fromLimits(row, nominal),
  ];
  const [first, ...others] = forms.filter((form) => form !== undefined);
  const text = (size: Size): string => formatSize(size, lang).replace('\u00a0', ' ');
  if (first) {
    const differs = (size: Size): boolean => SIDES.some((side) => !limitOf(size, side).equals(limitOf(first, side)));
    const other = others.find(differs);
    if (other) throw row.fault('sizes-disagree', 'size', { first: text(first), second: text(other) });
    return text(first);
  }
  if (!nominal) return undefined;
  const width = row.value('width');
  if (width?.lt(0)) throw row.placed('width', { code: 'must-not-be-negative', values: { value: width } });
  if (width) return text(around(nominal, width.div(2)));
  if (row.value('tolerance')?.equals(0) === false) throw row.fault('tolerance-ambiguous', 'tolerance');
  return text(row.text('tolerance') ? around(nominal, ZERO) : written[0]!);
}
