/**
 * What each link takes of the resultant's width. The shares add up to 1 under every method, because each is the
 * relative growth of the width when that link alone grows (Euler's theorem on homogeneous functions):
 *
 *   worst case     |α|t / IT
 *   statistical    its share of σ², weighted by p·σ, plus its share of the shift
 *   inertial       its share of I_J²
 */
import type { InertialMethod, Link, Method, StatisticalMethod } from './chain.ts';
import { inertiaOf } from './inertial.ts';
import { settingRangeOf } from './scatter.ts';
import {
  independentGroups,
  meanShift,
  rangeOf,
  resultantSigma,
  shiftsAddInSquares,
  total,
  varianceOf,
} from './statistical.ts';
import type { LinkGroup } from './statistical.ts';
import { worstCaseShare } from './worst-case.ts';

export interface Contribution {
  /** One link, or under the statistical method the links that are not independent of each other. */
  links: string[];
  /** From 0 to 1; 0 for every link when the resultant has no width. */
  share: number;
}

const weight = (link: Link): number => Math.abs(link.coefficient.valueOf());

function normalised(values: number[]): number[] {
  const whole = total(values);
  return values.map((value) => (whole > 0 ? value / whole : 0));
}

function statisticalTerms(groups: LinkGroup[], method: StatisticalMethod): number[] {
  const links = groups.flatMap((group) => group.links);
  const inSquares = shiftsAddInSquares(links, method);
  const ranges = groups.map((group) =>
    inSquares ? rangeOf(group) ** 2 : total(group.links.map((link) => weight(link) * settingRangeOf(link).valueOf())),
  );
  const [scatter, shift] = [method.p.valueOf() * resultantSigma(links), meanShift(links, method)];
  const shiftShares = normalised(ranges);
  return normalised(groups.map(varianceOf)).map((share, index) => scatter * share + shift * shiftShares[index]!);
}

function inertialTerms(links: readonly Link[], method: InertialMethod): number[] {
  const terms = links.map((link) => weight(link) * inertiaOf(link));
  if (method.offsets === 'worst-case') return terms;
  if (method.offsets !== 'systematic') return terms.map((term) => term ** 2);
  const ranked = [...terms.keys()].sort((a, b) => terms[b]! - terms[a]!).slice(0, method.m);
  const offsets = terms.map((term, index) =>
    ranked.includes(index) ? (term * method.k) / Math.hypot(1, method.k) : 0,
  );
  const allOffsets = total(offsets);
  return offsets.map((offset, index) => terms[index]! ** 2 + offset * (allOffsets - offset));
}

/** The share of each link, or of each group of dependent links, in the order of the chain. */
export function contributionsOf(links: readonly Link[], method: Method): Contribution[] {
  if (method.kind === 'statistical') {
    const rank = (group: { links: Link[] }): number => Math.min(...group.links.map((link) => links.indexOf(link)));
    const groups = independentGroups(links).sort((a, b) => rank(a) - rank(b));
    const members = groups.map((group) => group.links);
    const shares = normalised(statisticalTerms(groups, method));
    return members.map((group, index) => ({ links: group.map(({ name }) => name), share: shares[index]! }));
  }
  const terms =
    method.kind === 'inertial' ? inertialTerms(links, method) : links.map((link) => worstCaseShare(link).valueOf());
  return normalised(terms).map((share, index) => ({ links: [links[index]!.name], share }));
}
