import type { Locale } from '../../notation/format.ts';
import { formatNumber } from '../../notation/format.ts';
import { larger, roundTo } from '../../solver/exact.ts';
import { floorsOf, shareBudget, widthWith } from '../../solver/share.ts';
import type { Shares } from '../../solver/share.ts';
import type { AllocationQuestion, Study } from '../../study/study.ts';
import { usualStep } from '../../grading/number-key.ts';

/** One right allocation, rounded down to as few decimals as leave 97 % of the budget used; undefined if none fits. */
export function allocationKey(
  { requirement, free, budget }: Pick<AllocationQuestion, 'requirement' | 'free' | 'budget'>,
  study: Pick<Study, 'unit'>,
): Shares | undefined {
  const shares = shareBudget(requirement, free, budget);
  if (!shares) return undefined;
  const floors = floorsOf(requirement, free);
  for (let step = usualStep(study), tries = 0; tries < 5; step = step.div(10), tries++) {
    const rounded = new Map(
      [...shares].map(([name, share]) => [
        name,
        larger(roundTo(floors.get(name)!, step, 'up'), roundTo(share, step, 'down')),
      ]),
    );
    const width = widthWith(requirement, rounded);
    if ([...rounded.values()].every((share) => share.gt(0)) && width.lte(budget) && width.gte(budget.mul(0.97)))
      return rounded;
  }
  return shares;
}

/** Shares as a student would type them. */
export const printShares = (shares: Shares, lang: Locale): string =>
  [...shares].map(([name, share]) => `${name} = ${formatNumber(share, lang)}`).join(' ; ');
