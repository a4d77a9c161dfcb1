import type { Analysis } from '../parts/analysis.ts';
import { ROOT_SUM_SQUARE } from '../statistical/parameters.ts';
import { meanShift, resultantSigma } from '../statistical/sums.ts';
import { worstCaseShare } from './limits.ts';
import type { WorstCaseMethod } from './parameters.ts';

export const worstCaseAnalysis: Analysis<WorstCaseMethod> = {
  terms: (links) => links.map((link) => ({ links: [link], term: worstCaseShare(link).valueOf() })),
  warnings: () => [],
  // The worst case assumes no distribution, so the normal law comes from the links' own models.
  normalLaw: (links) => ({ sigma: resultantSigma(links), shift: meanShift(links, ROOT_SUM_SQUARE) }),
};
