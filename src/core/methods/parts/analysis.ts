import type { Link } from '../../solver/chain.ts';
import type { Method } from '../method.ts';
import type { MethodWarning } from '../wordings.ts';

/** What a reader of a result is told beyond its limits. */
export interface Analysis<M extends Method> {
  /** What each link, or each group of links that vary together, adds to the width. Only the proportions count. */
  terms(links: readonly Link[], method: M): { links: readonly Link[]; term: number }[];
  /** The warnings on the method's hypotheses that this chain may not satisfy. */
  warnings(links: readonly Link[], method: M): { code: MethodWarning; links: readonly Link[] }[];
  /** The normal law that stands for the resultant, and how far its mean may move. */
  normalLaw(links: readonly Link[], method: M): { sigma: number; shift: number };
}
