/**
 * The arithmetic method: IT = Σ|αᵢ|tᵢ. J max takes the max of positive links and the min of negative ones,
 * J min the opposite. It holds for every assembly of conforming parts, and is exact.
 */
import { limitOf, opposite, resultantOf, toleranceOf } from '../../solver/chain.ts';
import type { Link, Side } from '../../solver/chain.ts';
import { isNegative, sum } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';

/** The limit of a link that takes the resultant to its own `side`. */
export function drivingLimit(link: Pick<Link, 'coefficient'>, side: Side): Side {
  return isNegative(link.coefficient) ? opposite(side) : side;
}

/** The size of a link in the assembly that takes the resultant to `side`. */
export const extremeSize = (link: Link, side: Side): Exact => limitOf(link.size, drivingLimit(link, side));

/** The largest or smallest resultant that conforming parts can give. */
export function worstCaseLimit(links: readonly Link[], side: Side): Exact {
  return resultantOf(links, (link) => extremeSize(link, side));
}

/** What a link takes of the resultant's tolerance. */
export const worstCaseShare = (link: Link): Exact => link.coefficient.abs().mul(toleranceOf(link.size));

/** The tolerance of the resultant. */
export const worstCaseTolerance = (links: readonly Link[]): Exact => sum(links.map(worstCaseShare));
