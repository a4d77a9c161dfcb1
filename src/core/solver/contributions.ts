/**
 * What each link takes of the resultant's width. The shares add up to 1 under every method, because each is the
 * relative growth of the width when that link alone grows (Euler's theorem on homogeneous functions).
 */
import { analysisOf } from '../methods/analyses.ts';
import type { Link } from './chain.ts';
import type { Method } from '../methods/method.ts';
import { normalised } from './floats.ts';

export interface Contribution {
  /** One link, or under the statistical method the links that are not independent of each other. */
  links: string[];
  /** From 0 to 1; 0 for every link when the resultant has no width. */
  share: number;
}

/** The share of each link, or of each group of dependent links, in the order of the chain. */
export function contributionsOf(links: readonly Link[], method: Method): Contribution[] {
  const terms = analysisOf(method).terms(links, method);
  const shares = normalised(terms.map(({ term }) => term));
  return terms.map((group, index) => ({ links: group.links.map(({ name }) => name), share: shares[index]! }));
}
