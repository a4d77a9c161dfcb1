import type { Requirement } from '../../../core/solver/chain.ts';
import { solve } from '../../../core/solver/solve.ts';

export type Breach = 'met' | 'low' | 'high' | 'both';

/** Which of its limits a requirement's resultant can pass. */
export function breachOf(requirement: Requirement): Breach {
  const { min, max } = solve(requirement);
  if (requirement.min?.gt(min)) return requirement.max?.lt(max) ? 'both' : 'low';
  return requirement.max?.lt(max) ? 'high' : 'met';
}
