import { loadavg } from 'node:os';

export const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;
export const ms = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
export const load = (): string => `load average ${loadavg()[0]!.toFixed(1)}`;
export const spread = (times: number[]): string =>
  `p95 ${ms(quantile(times, 0.95))} (median ${ms(quantile(times, 0.5))}, longest ${ms(quantile(times, 1))}, of ${times.length})`;

/** Prints a figure that has no goal. */
export const note = (line: string): void => console.log(`       ${line}`);

/** Prints a figure with whether it meets its goal. A miss makes the benchmark fail. */
export function check(isMet: boolean, line: string): void {
  console.log(`${isMet ? 'ok    ' : 'MISSED'} ${line}`);
  if (!isMet) process.exitCode = 1;
}
