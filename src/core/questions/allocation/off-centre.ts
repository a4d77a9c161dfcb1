import type { Exact } from '../../solver/exact.ts';
import { budgetOf, solve, usableWidth } from '../../solver/solve.ts';
import type { StudyRequirement } from '../../study/study.ts';

type OffCentreValues = { name: string } & Record<'mean' | 'centre' | 'usable' | 'budget', Exact>;

/** The figures of a two-sided requirement whose mean is not midway between its limits; undefined when it is. */
export function offCentreValues(requirement: StudyRequirement): OffCentreValues | undefined {
  const [budget, usable] = [budgetOf(requirement)!, usableWidth(requirement)!];
  if (usable.equals(budget)) return undefined;
  const { name, min } = requirement;
  return { name, mean: solve(requirement).mean, centre: min!.add(budget.div(2)), usable, budget };
}
