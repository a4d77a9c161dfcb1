/** What a chain becomes when a batch that was really delivered takes the place of a link's forecast. */
import { midOf, QUADRATIC, sizeBetween } from './chain.ts';
import type { Link, Requirement } from './chain.ts';
import type { Exact } from './exact.ts';

/** The requirement with one link drawn from a normal batch, whose mean lies `offset` from the mid size. */
export function withBatch<R extends Requirement>(requirement: R, name: string, offset: Exact, sigma: Exact): R {
  const delivered = (link: Link): Link => {
    const [mean, half] = [midOf(link.size).add(offset), sigma.mul(3)];
    return { ...link, size: sizeBetween(mean.sub(half), mean.add(half)), model: QUADRATIC };
  };
  return { ...requirement, links: requirement.links.map((link) => (link.name === name ? delivered(link) : link)) };
}
