import { ONE, sum, type Exact } from '../../../core/solver/exact.ts';

const costOf = (tolerances: Exact[]): Exact => sum(tolerances.map((tolerance) => ONE.div(tolerance)));

/** What some tolerances cost beside others, when each costs c/t with the same c. */
export function relativeCost(tolerances: Exact[], reference: Exact[]): Exact {
  return costOf(tolerances).div(costOf(reference));
}
