/** A statistical requirement as the props of an island. */
import type { Language } from '../../../i18n/language.ts';
import type { Link, Requirement } from '../../../core/solver/chain.ts';
import type { StatisticalMethod } from '../../../core/methods/statistical/parameters.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import type { Packed } from './packed.ts';
import type { DrawingProps } from './routed.ts';
import type { ShownLink } from './shown-chain.ts';

/** A statistical requirement with both its limits. */
export interface StatisticalChain extends Requirement {
  links: ShownLink[];
  method: StatisticalMethod;
  min: Exact;
  max: Exact;
}

export interface StatisticalProps {
  lang: Language;
  chain: Packed<StatisticalChain>;
}

export interface DrawnStatisticalProps extends StatisticalProps {
  route: DrawingProps;
}

/** One link of a chain. */
export function linkOf<L extends Link>({ links }: { links: L[] }, name: string): L {
  const link = links.find((one) => one.name === name);
  if (!link) throw new Error(`"${name}" is not one of: ${links.map((one) => one.name).join(', ')}.`);
  return link;
}
