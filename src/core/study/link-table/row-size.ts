/** The size of a row: one cell, a nominal with deviations or a tolerance, or a min and a max. */
import { formatSize } from '../../notation/format.ts';
import type { Locale } from '../../notation/format.ts';
import { normalise } from '../../notation/normalise.ts';
import { readNumber } from '../../notation/read-number.ts';
import { readSize, withPlusMinus } from '../../notation/read-size.ts';
import { limitOf, SIDES, sizeBetween, toleranceOf } from '../../solver/chain.ts';
import type { Size } from '../../solver/chain.ts';
import { ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { DEVIATIONS, NOMINALS } from './columns.ts';
import type { Column } from './columns.ts';
import type { Row } from './row.ts';

const WIDTH_COLUMNS: readonly Column[] = [...DEVIATIONS, 'min', 'max'];

const around = (nominal: Exact, half: Exact): Size => ({ nominal, upper: half.abs(), lower: half.abs().neg() });

/** A deviation or a width, which may be a percentage of the nominal. */
function lengthIn(row: Row, column: Column, nominal: Exact): Exact | undefined {
  const text = withPlusMinus(row.measure(column) ?? '').replace(
    column === 'half' || column === 'tolerance' ? /^±/ : /^$/,
    '',
  );
  const value = row.read(column, readNumber, text.replace(/ ?%$/, ''));
  return text.endsWith('%') ? value?.mul(nominal.abs()).div(100) : value;
}

/** The size in a cell. A unit that stands outside the cell covers all its numbers. */
function sizeIn(row: Row, column: Column): Size {
  const [text, scale] = [row.text(column)!, row.scaleOf(column)];
  if (scale.equals(1) || /\p{L}|"/u.test(text.replace(/^[Øø]/, ''))) return row.read(column, readSize)!;
  const { nominal, upper, lower, inertia, bare } = row.read(column, readSize, text)!;
  return {
    nominal: nominal.mul(scale),
    upper: upper.mul(scale),
    lower: lower.mul(scale),
    inertia: inertia?.mul(scale),
    bare,
  };
}

function fromDeviations(row: Row, nominal: Exact): Size | undefined {
  // Under “tol −” the sign is in the header, unless the cell has one of its own.
  const isSigned = /^[+-]/.test(normalise(row.text('minus') ?? ''));
  const upper = lengthIn(row, 'upper', nominal) ?? lengthIn(row, 'plus', nominal);
  const lower = lengthIn(row, 'lower', nominal) ?? lengthIn(row, 'minus', nominal)?.mul(isSigned ? 1 : -1);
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
  const tolerance = withPlusMinus(row.measure('tolerance') ?? '');
  const half = lengthIn(row, /^±.*%$/.test(tolerance) ? 'tolerance' : 'half', nominal);
  // A sheet may give the tolerance the sign of its nominal; any other sign is that of one deviation.
  const signed = nominal.lt(0) ? /^\+/ : /^[+-]/;
  if (half?.equals(0) === false && signed.test(withPlusMinus(normalise(row.text('half') ?? ''))))
    throw row.fault('signed-half', 'half');
  return [
    isExplicit(tolerance) && !/^±.*%$/.test(tolerance) ? joined('tolerance', tolerance) : undefined,
    fromDeviations(row, nominal),
    half && around(nominal, half),
  ];
}

/** The size as text for a study, or undefined when the row gives none. Two ways of giving it must agree. */
export function sizeOfRow(row: Row, lang: Locale): string | undefined {
  const cells = NOMINALS.filter((column) => row.text(column) !== undefined);
  const widths = WIDTH_COLUMNS.filter((column) => row.text(column) !== undefined);
  if (cells.length < 2 && widths.length === 0 && (!cells[0] || row.scaleOf(cells[0]).equals(1)))
    return cells[0] && row.text(cells[0]);

  const text = (size: Size): string => formatSize(size, lang).replace('\u00a0', ' ');
  const disagree = (first: Size, second: Size): Error =>
    row.fault('sizes-disagree', 'size', { first: text(first), second: text(second) });
  const written = cells.map((column) => sizeIn(row, column));
  const nominal = written.at(-1)?.nominal;
  if (written.every(({ bare }) => bare) && written.some((size) => !size.nominal.equals(nominal!)))
    throw disagree(written[0]!, written.at(-1)!);
  const forms = [
    ...written.filter(({ bare }) => !bare),
    ...(nominal ? formsAround(row, nominal) : []),
    fromLimits(row, nominal),
  ];
  const [first, ...others] = forms.filter((form) => form !== undefined);
  if (!first && !nominal) throw row.fault('empty-cell', NOMINALS.find((column) => row.has(column)) ?? 'min');

  const centre = nominal ?? first!.nominal;
  const width = lengthIn(row, 'width', centre);
  if (width?.lt(0)) throw row.placed('width', { code: 'must-not-be-negative', values: { value: width } });
  const isBareTolerance = !isExplicit(withPlusMinus(row.text('tolerance') ?? '±'));
  const unsure = isBareTolerance ? lengthIn(row, 'tolerance', centre) : undefined;
  const size = first ?? (width && around(centre, width.div(2)));
  if (!size) {
    if (unsure?.equals(0) === false) throw row.fault('tolerance-ambiguous', 'tolerance');
    return text(unsure ? around(centre, ZERO) : written[0]!);
  }
  const differs = (other: Size): boolean => SIDES.some((side) => !limitOf(other, side).equals(limitOf(size, side)));
  const other = others.find(differs);
  if (other) throw disagree(size, other);
  const whole = toleranceOf(size);
  if (width && !width.equals(whole)) throw disagree(size, around(centre, width.div(2)));
  if (unsure && !unsure.equals(whole) && !unsure.mul(2).equals(whole)) throw disagree(size, around(centre, unsure));
  return text(size);
}

/** Whether the row writes its nominal with a minus sign. */
export const hasNegativeNominal = (row: Row): boolean =>
  NOMINALS.some((column) => /^-[ 0.,]*[1-9]/.test(normalise(row.text(column) ?? '')));

/**
 * The length of a link whose direction is the sign of its nominal. Unequal deviations could be those of the length
 * or those of its negative: they are the length's once the user has confirmed the column, and are refused until then.
 */
export function unsignedSize(row: Row, size: string, lang: Locale): string {
  const { nominal, upper, lower, ...rest } = row.read('nominal', readSize, size)!;
  const column = NOMINALS.find((each) => row.text(each))!;
  const isAsDrawn = row.text('min') === undefined && !upper.equals(lower.neg());
  if (isAsDrawn && !row.isConfirmed(column)) throw row.fault('negative-length', column);
  const deviations = isAsDrawn ? { upper, lower } : { upper: lower.neg(), lower: upper.neg() };
  return formatSize({ ...rest, nominal: nominal.neg(), ...deviations }, lang).replace('\u00a0', ' ');
}
