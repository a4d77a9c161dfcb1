/**
 * The statistical method: J lies in mean ± (shift + p·σ), with σ² = Σ αᵢ²σᵢ² for independent links.
 *
 * Links that are not independent replace their terms in σ²:
 *   one part    (Σ|αᵢ|σᵢ)²
 *   one batch   (Σα)²(σ² − σw²) + (Σα²)σw², σw being the scatter inside the batch
 *
 * The shift is Σ|αᵢ|ITRᵢ/2. From five independent settings it may be p·√Σ(αᵢITRᵢ)²/(2√3), if that is smaller. Links
 * that are not independent share one setting, whose range is ΣαᵢITRᵢ for a batch and Σ|αᵢ|ITRᵢ for a part.
 */
import type { Link } from '../../solver/chain.ts';
import { total } from '../../solver/floats.ts';
import type { StatisticalMethod } from './parameters.ts';
import { knownSigma, settingRangeOf, sigmaOf } from '../../solver/scatter.ts';

/** From this many links of similar tolerance, their sum is close to normal. */
export const ENOUGH_LINKS = 5;

export interface LinkGroup {
  kind: 'alone' | 'part' | 'batch';
  links: Link[];
}

const alpha = (link: Link): number => link.coefficient.valueOf();

/** Splits a chain into groups that are independent of each other. A group tied both ways counts as one part. */
export function independentGroups(links: readonly Link[]): LinkGroup[] {
  const groups = new Set<LinkGroup>();
  const groupOf = new Map<string, LinkGroup>();
  const tiesOf = (link: Link): ['part' | 'batch', string][] =>
    (['part', 'batch'] as const).flatMap((kind) => (link[kind] === undefined ? [] : [[kind, `${kind} ${link[kind]}`]]));
  for (const link of links) {
    const group: LinkGroup = { kind: 'alone', links: [] };
    for (const [kind, tie] of tiesOf(link)) {
      const other = groupOf.get(tie);
      if (!other) continue;
      if (groups.delete(other)) group.links.push(...other.links);
      group.kind = [kind, other.kind, group.kind].includes('part') ? 'part' : 'batch';
    }
    group.links.push(link);
    groups.add(group);
    for (const [, tie] of group.links.flatMap(tiesOf)) groupOf.set(tie, group);
  }
  return [...groups];
}

/** What a group adds to the variance of the resultant. */
export function varianceOf({ kind, links }: LinkGroup): number {
  if (kind !== 'batch') return total(links.map((link) => Math.abs(alpha(link)) * sigmaOf(link))) ** 2;
  const within = (link: Link): number => Math.min(link.withinSigma?.valueOf() ?? 0, sigmaOf(link));
  const shared = total(links.map((link) => alpha(link) * Math.sqrt(sigmaOf(link) ** 2 - within(link) ** 2)));
  return shared ** 2 + total(links.map((link) => (alpha(link) * within(link)) ** 2));
}

/** The standard deviation of the resultant. */
export const resultantSigma = (links: readonly Link[]): number =>
  Math.sqrt(total(independentGroups(links).map(varianceOf)));

/** The links whose mean may move, by independent setting. */
export function settingsOf(links: readonly Link[]): LinkGroup[] {
  return independentGroups(links)
    .map(({ kind, links: members }) => ({ kind, links: members.filter(({ model }) => knownSigma(model)) }))
    .filter((setting) => setting.links.length > 0);
}

/** How much of the resultant's mean one setting moves, from end to end. Parts of one batch in a differential cancel. */
export function rangeOf({ kind, links }: LinkGroup): number {
  const ranges = links.map((link) => alpha(link) * settingRangeOf(link).valueOf());
  return Math.abs(total(kind === 'batch' ? ranges : ranges.map(Math.abs)));
}

/** Whether the mean shifts may add in squares: that is asked for, and enough settings are independent. */
export function shiftsMayAddInSquares(links: readonly Link[], method: StatisticalMethod): boolean {
  return method.shifts === 'statistical' && settingsOf(links).length >= ENOUGH_LINKS;
}

const summedShift = (links: readonly Link[]): number =>
  total(links.map((link) => Math.abs(alpha(link)) * settingRangeOf(link).valueOf())) / 2;

const squaredShift = (links: readonly Link[], { p }: StatisticalMethod): number =>
  (p.valueOf() * Math.sqrt(total(settingsOf(links).map((setting) => rangeOf(setting) ** 2)))) / (2 * Math.sqrt(3));

/** Whether the mean shifts do add in squares: that is allowed, and gives no more than their arithmetic sum. */
export function shiftsAddInSquares(links: readonly Link[], method: StatisticalMethod): boolean {
  return shiftsMayAddInSquares(links, method) && squaredShift(links, method) <= summedShift(links);
}

/** How far the mean of the resultant may move, to either side. */
export function meanShift(links: readonly Link[], method: StatisticalMethod): number {
  return shiftsAddInSquares(links, method) ? squaredShift(links, method) : summedShift(links);
}
