import type { Exact } from '../../../core/solver/exact.ts';
import type { Requirement } from '../../../core/solver/chain.ts';
import { shareBudget, withShares, type Shares } from '../../../core/solver/share.ts';
import { budgetOf } from '../../../core/solver/solve.ts';

/** The widest tolerance that all the links that are not bought in can have, and the requirement with it. */
export function equalShares<R extends Requirement>(requirement: R): { tolerance: Exact; shared: R } {
  const free = requirement.links.filter(({ fixed }) => !fixed).map(({ name }) => name);
  const budget = budgetOf(requirement);
  const shares: Shares | undefined = budget && shareBudget(requirement, free, budget);
  if (!shares) throw new Error(`${requirement.name} leaves no tolerance to share.`);
  return { tolerance: shares.get(free[0]!)!, shared: withShares(requirement, shares) };
}
