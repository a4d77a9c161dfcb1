import type { Link } from '../../solver/chain.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Method } from '../method.ts';

export interface Spread {
  /** The full width of the resultant. */
  tolerance: Exact;
  sigma?: Exact;
  shift?: Exact;
  inertia?: Exact;
}

/** How a method gives a resultant its width, and the traits by which the rest of the code tells methods apart. */
export interface Spreading<M extends Method> {
  /** Whether the resultant's limits are those of the extreme conforming parts, so that each has an exact equation. */
  byLimits: boolean;
  /** What a free link is given when the width is shared out. */
  allots: 'tolerance' | 'inertia';
  /** What measures the resultant's scatter besides its width. Only `sigma` depends on the links' models. */
  scatter: 'sigma' | 'inertia' | undefined;
  spread(links: readonly Link[], method: M): Spread;
}
