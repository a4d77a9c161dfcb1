/**
 * Exact numbers and maps as the props of an island. Studies are read while the site is built, because the script that
 * reads them does not fit in a lesson's budget beside the charts.
 */
import Fraction from 'fraction.js';
import { useMemo } from 'preact/hooks';

/** A value in JSON. An exact number is written `{ "$fraction": "1/10" }`, and a map `{ "$map": [[key, value]] }`. */
export type Packed<Value> = string & { readonly unpacked?: Value };

function replace(_: string, item: unknown): unknown {
  if (item instanceof Fraction) return { $fraction: item.toFraction() };
  return item instanceof Map ? { $map: [...item] } : item;
}

function revive(_: string, item: { $fraction?: string; $map?: [unknown, unknown][] } | null): unknown {
  if (item?.$fraction) return new Fraction(item.$fraction);
  return item?.$map ? new Map(item.$map) : item;
}

export const pack = <Value>(value: Value): Packed<Value> => JSON.stringify(value, replace);

export const unpack = <Value>(packed: Packed<Value>): Value => JSON.parse(packed, revive) as Value;

/** The value of a packed prop, which stays the same object from one render to the next. */
export function useUnpacked<Value>(packed: Packed<Value>): Value {
  return useMemo(() => unpack(packed), [packed]);
}
