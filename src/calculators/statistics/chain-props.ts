/** A statistical requirement as the props of an island. */
import type { Language } from '../../i18n/language.ts';
import type { Link, Requirement, StatisticalMethod } from '../../solver/chain.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Packed } from '../props/packed.ts';
import type { DrawingProps } from '../props/routed.ts';
import type { ShownLink } from '../props/shown-chain.ts';

/** A statistical requirement with both its limits. */
export interface NamedChain extends Requirement {
  links: ShownLink[];
  method: StatisticalMethod;
  min: Exact;
  max: Exact;
}

export interface ChainProps {
  lang: Language;
  chain: Packed<NamedChain>;
}

export interface DrawnChainProps extends ChainProps {
  route: DrawingProps;
}

/** One link of a chain. */
export function linkOf<L extends Link>({ links }: { links: L[] }, name: string): L {
  const link = links.find((one) => one.name === name);
  if (!link) throw new Error(`"${name}" is not one of: ${links.map((one) => one.name).join(', ')}.`);
  return link;
}
