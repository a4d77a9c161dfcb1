/** What the links of a chain take of its tolerance. */
import type { BudgetPart } from '../../../paper/drawn.ts';
import type { Requirement } from '../../../core/solver/chain.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import { shareBudget, type Shares } from '../../../core/solver/share.ts';
import { budgetOf } from '../../../core/solver/solve.ts';
import { worstCaseShare, worstCaseTolerance } from '../../../core/methods/worst-case/limits.ts';
import type { ShownChain } from '../props/shown-chain.ts';

/** The links that are not bought. */
export const freeNames = ({ links }: Requirement): string[] =>
  links.flatMap(({ name, fixed }) => (fixed ? [] : [name]));

/** What the bought parts leave of a two-sided requirement. */
export function leftOver(requirement: Requirement): Exact {
  return budgetOf(requirement)!.sub(worstCaseTolerance(requirement.links.filter(({ fixed }) => fixed)));
}

/** Shares by weight, above the process floors; undefined when none fit. */
export const weightedShares = (requirement: Requirement): Shares | undefined =>
  shareBudget(requirement, freeNames(requirement), budgetOf(requirement)!);

/** Equal shares, whatever the processes can hold. */
export function equalShares(requirement: Requirement): Shares | undefined {
  const links = requirement.links.map((link) => ({ ...link, weight: undefined, minTolerance: undefined }));
  return weightedShares({ ...requirement, links });
}

/** The parts of a budget bar, bought ones first. */
export function budgetParts({ links }: ShownChain): BudgetPart[] {
  return links
    .map((link) => ({ name: link.name, colour: link.colour, fixed: link.fixed, value: worstCaseShare(link).valueOf() }))
    .sort((a, b) => Number(b.fixed ?? false) - Number(a.fixed ?? false));
}
