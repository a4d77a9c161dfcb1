import { useEffect, useState } from 'preact/hooks';

/** A value as it was at the last pause in its changes, or in those of `inputs`. */
export function useSettled<T>(value: T, pauseMilliseconds: number, inputs: unknown[] = [value]): T {
  const [settled, settle] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => settle(value), pauseMilliseconds);
    return () => clearTimeout(timer);
  }, inputs);
  return settled;
}
