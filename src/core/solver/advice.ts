/** Which method to use, by the rule of Anselmetti and Radouani. */
import type { Link } from './chain.ts';
import { knownSigma } from './scatter.ts';
import { ENOUGH_LINKS, independentGroups } from '../methods/statistical/sums.ts';

export interface Situation {
  /** How many parts scatter independently of each other. */
  parts: number;
  /** Whether the mean and σ of every batch are checked on delivery. */
  batchesChecked: boolean;
  sigmaKnown: boolean;
}

export type Advice =
  | { method: 'worst-case'; reason: 'few-parts' }
  | { method: 'uniform'; reason: 'batches-unchecked' }
  | { method: 'semi-quadratic'; reason: 'sigma-known' | 'sigma-unknown' };

/** The method that suits a situation, and why. */
export function adviceFor({ parts, batchesChecked, sigmaKnown }: Situation): Advice {
  if (parts < ENOUGH_LINKS) return { method: 'worst-case', reason: 'few-parts' };
  if (!batchesChecked) return { method: 'uniform', reason: 'batches-unchecked' };
  return { method: 'semi-quadratic', reason: sigmaKnown ? 'sigma-known' : 'sigma-unknown' };
}

/** The situation of a chain: links of one part or of one batch count once, and σ is known when every link gives it. */
export function situationOf(links: readonly Link[], batchesChecked: boolean): Situation {
  return {
    parts: independentGroups(links).length,
    batchesChecked,
    sigmaKnown: links.every(({ model }) => knownSigma(model)),
  };
}
