/**
 * A chain as a sum of independent random sources, in plain numbers that can be posted to a worker. The convolution
 * and the simulation both start from it. Dependent links share their sources:
 *
 *   one part     its links move together, each the way that adds to the others
 *   one batch    its links move together, and each adds a normal term of its own, σw
 *
 * A group takes the shape of its most influential link.
 */
import { midOf, resultantOf } from './chain.ts';
import type { Requirement } from './chain.ts';
import { shapeOf, UNIFORM_REACH } from './shape.ts';
import type { Law, Term } from './shape.ts';
import { independentGroups } from '../methods/statistical/sums.ts';
import { total } from './floats.ts';
import type { LinkGroup } from '../methods/statistical/sums.ts';

/** The mean of a resultant, and its limits measured from that mean; a missing limit is infinite. */
export interface Room {
  mean: number;
  low: number;
  high: number;
}

/** The shares of assemblies under the lower limit, over the upper one, and their sum. */
export interface Outside {
  below: number;
  above: number;
  outside: number;
}

/** A variable of variance 1. Its `sigma` is what it adds to the resultant, and may be negative. */
export interface Source extends Term {
  /** What the source adds to the size of each link that it moves. */
  moves: [link: string, sigma: number][];
}

export interface RandomChain extends Room {
  mids: [link: string, mid: number][];
  sources: Source[];
}

/** Where the limits lie around the mean. The differences are exact, so a resultant on a limit stays on it. */
export function roomOf({ links, min, max }: Pick<Requirement, 'links' | 'min' | 'max'>): Room {
  const mean = resultantOf(links, ({ size }) => midOf(size));
  return {
    mean: mean.valueOf(),
    low: min?.sub(mean).valueOf() ?? -Infinity,
    high: max?.sub(mean).valueOf() ?? Infinity,
  };
}

function sourcesOf({ kind, links }: LinkGroup): Source[] {
  const members = links.map((link) => {
    const [shape, alpha] = [shapeOf(link), link.coefficient.valueOf()];
    const within = kind === 'batch' ? Math.min(link.withinSigma?.valueOf() ?? 0, shape.sigma) : 0;
    const way = kind === 'part' ? Math.sign(alpha) : 1;
    const [shared, setting] = [way * Math.sqrt(shape.sigma ** 2 - within ** 2), way * shape.settingSigma];
    return { name: link.name, alpha, terms: shape.terms, within, shared, setting };
  });
  type Member = (typeof members)[number];
  const source = (law: Law, moved: Member[], by: (member: Member) => number): Source => ({
    law,
    sigma: total(moved.map((member) => member.alpha * by(member))),
    moves: moved.map((member) => [member.name, by(member)]),
  });
  const leader = members.reduce((a, b) => (Math.abs(b.alpha * b.shared) > Math.abs(a.alpha * a.shared) ? b : a));
  return [
    ...leader.terms.map(({ law, sigma }) => source(law, members, ({ shared }) => shared * sigma)),
    source('uniform', members, ({ setting }) => setting),
    ...members.map((member) => source('normal', [member], ({ within }) => within)),
  ].filter(({ moves }) => moves.some(([, sigma]) => sigma !== 0));
}

/** The random model of a requirement, whatever its method. */
export function randomChain(requirement: Pick<Requirement, 'links' | 'min' | 'max'>): RandomChain {
  return {
    ...roomOf(requirement),
    mids: requirement.links.map(({ name, size }) => [name, midOf(size).valueOf()]),
    sources: independentGroups(requirement.links).flatMap(sourcesOf),
  };
}

/** The standard deviation of a sum of independent terms. */
export const sigmaOfSum = (terms: readonly Term[]): number => Math.sqrt(total(terms.map(({ sigma }) => sigma ** 2)));

/** How far from its mean a sum can go: without end if a term is normal. */
export function reachOf(terms: readonly Term[]): number {
  if (terms.some(({ law, sigma }) => law === 'normal' && sigma !== 0)) return Infinity;
  return total(terms.map(({ sigma }) => Math.abs(sigma) * UNIFORM_REACH));
}
