/** A row as a dimension or as a requirement of the file format. */
import { KEYS, METHOD_KEYS, METHOD_KINDS } from '../../methods/keys.ts';
import type { MethodKind } from '../../methods/method.ts';
import type { Key } from '../../methods/parts/keys.ts';
import { formatNumber } from '../../notation/format.ts';
import type { Locale } from '../../notation/format.ts';
import { readSize } from '../../notation/read-size.ts';
import { limitOf } from '../../solver/chain.ts';
import { exact } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { DimensionEntry } from '../schema/dimension.ts';
import type { RequirementEntry } from '../schema/requirement.ts';
import type { Column } from './columns.ts';
import { sizeOfRow } from './row-size.ts';
import type { Row } from './row.ts';
import { signIn } from './signs.ts';

/** An object without its undefined values. */
export const defined = <T extends object>(entry: T): T =>
  Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined)) as T;

const textsOf = (row: Row, columns: Column[]): object =>
  Object.fromEntries(columns.map((column) => [column, row.measure(column)]));

/** Whether the row is a requirement: it has a chain, or `=` for its sign. */
export const isRequirement = (row: Row): boolean =>
  row.text('chain') !== undefined || (row.text('sign') ?? row.text('coefficient')) === '=';

/** The coefficient of a link, from its sign, its coefficient or both. */
export function coefficientOfRow(row: Row): Exact | undefined {
  const [sign, factor] = (['sign', 'coefficient'] as const).map((column) => {
    const word = row.text(column) ?? '';
    const way = signIn(word);
    if (way) return exact(way);
    if (word !== '' && !/\d/.test(word)) throw row.fault('not-a-sign', column);
    return row.value(column);
  });
  if (!sign || !factor) return sign ?? factor;
  // A coefficient that has its own minus sign is not turned round again.
  if (factor.lt(0) && sign.gt(0)) throw row.fault('not-a-sign', 'coefficient');
  return sign.mul(factor.abs());
}

/** How many times the link is in the chain. */
export function quantityOfRow(row: Row): Exact {
  const text = row.text('quantity') ?? '1';
  const [, digits] = /^[x×]? ?(\d{1,6})(?:[.,]0+)? ?[x×]?$/i.exec(text) ?? [];
  if (!digits) throw row.fault('not-a-quantity', 'quantity');
  return exact(Number(digits));
}

/** The dimension of a row, with the text of its size. */
export function dimensionOfRow(row: Row, size: string): DimensionEntry {
  const fixed = row.choice('fixed', { yes: 'oui x 1 true vrai y o', no: 'non 0 false faux n' });
  return defined({
    size,
    ...textsOf(row, [
      'label',
      'part',
      'process',
      'q',
      'sigma',
      'batch',
      'withinSigma',
      'weight',
      'cost',
      'minTolerance',
    ]),
    model: row.choice('model', {
      quadratic: 'quadratique normal normale',
      uniform: 'uniforme',
      centred: 'centre centered',
      'semi-quadratic': 'semiquadratique',
    }),
    fixed: fixed === 'yes' || undefined,
  });
}

function limitsOfRow(row: Row, lang: Locale): Pick<RequirementEntry, 'min' | 'max'> {
  const [min, max] = [row.measure('min'), row.measure('max')];
  const text = (min ?? max) ? undefined : sizeOfRow(row, lang);
  const size = text === undefined ? undefined : row.read('size', readSize, text);
  if (!size || size.bare || size.inertia) return { min, max };
  return { min: formatNumber(limitOf(size, 'min'), lang), max: formatNumber(limitOf(size, 'max'), lang) };
}

function settingOf(row: Row, key: Key): string | number | undefined {
  if (key.type === 'choice') return row.choice(key.name, key.options);
  if (key.type === 'number') return row.measure(key.name);
  const count = row.value(key.name)?.valueOf();
  if (count !== undefined && !(Number.isInteger(count) && count > 0))
    throw row.placed(key.name, { code: 'wrong-type', values: { text: row.text(key.name)!, types: ['int'] } });
  return count;
}

const METHOD_WORDS = Object.fromEntries(METHOD_KINDS.map((kind) => [kind, KEYS[kind].words])) as Record<
  MethodKind,
  string
>;

/** The requirement of a row. Its limits are its min and max, or those of its size. */
export function requirementOfRow(row: Row, lang: Locale): RequirementEntry {
  return defined({
    ...textsOf(row, ['label', 'chain']),
    ...limitsOfRow(row, lang),
    method: row.choice('method', METHOD_WORDS),
    ...Object.fromEntries(METHOD_KEYS.map((key) => [key.name, settingOf(row, key)])),
  });
}
