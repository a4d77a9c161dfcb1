/**
 * Exact numbers as the props of an island. A chain that is read while the site is built spares the browser the script
 * that reads studies, which does not fit in a lesson's budget beside the charts.
 */
import Fraction from 'fraction.js';
import { useMemo } from 'preact/hooks';

/** A value in JSON, with each exact number written `{ "fraction": "1/10" }`. */
export type Packed<Value> = string & { readonly unpacked?: Value };

export const pack = <Value>(value: Value): Packed<Value> =>
  JSON.stringify(value, (_, item: unknown) => (item instanceof Fraction ? { fraction: item.toFraction() } : item));

const revive = (_: string, item: { fraction?: string } | null): unknown =>
  item?.fraction ? new Fraction(item.fraction) : item;

/** The value again, unpacked once. */
export function useUnpacked<Value>(packed: Packed<Value>): Value {
  return useMemo(() => JSON.parse(packed, revive) as Value, [packed]);
}
