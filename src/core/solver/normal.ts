/**
 * The tail of the normal law: the one module that imports jStat, which is heavy for a page.
 * jStat takes the tail as 1 − erf, so it loses digits past 7σ: `formatShare` prints those as "< 10⁻¹²".
 */
import jStat from 'jstat';

/** The share beyond mean + p·σ, on one side. It is never 0, which would read as "impossible". */
export const normalTail = (p: number): number => Math.max(jStat.normal.cdf(-p, 0, 1), Number.MIN_VALUE);

/** The p that leaves this share beyond mean + p·σ, on one side. */
export function pForRisk(risk: number): number {
  if (!(risk >= 1e-12 && risk < 1)) throw new RangeError(`A risk lies between 1e-12 and 1, not ${risk}.`);
  return -jStat.normal.inv(risk, 0, 1);
}
