import type { Analysis } from '../parts/analysis.ts';
import { independentGroups } from '../statistical/sums.ts';
import { worstCaseAnalysis } from '../worst-case/analysis.ts';
import { worstCaseShare } from '../worst-case/limits.ts';
import { WORST_CASE } from '../worst-case/parameters.ts';
import type { InflatedMethod } from './parameters.ts';
import { isCapped } from './spread.ts';

export const inflatedAnalysis: Analysis<InflatedMethod> = {
  terms(links, method) {
    const power = isCapped(links, method) ? 1 : 2;
    return links.map((link) => ({ links: [link], term: worstCaseShare(link).valueOf() ** power }));
  },

  warnings(links, method) {
    if (isCapped(links, method)) return [{ code: 'inflation-capped', links: [] }];
    const tied = independentGroups(links).flatMap((group) => (group.kind === 'alone' ? [] : group.links));
    return tied.length > 0 ? [{ code: 'dependence-ignored', links: tied }] : [];
  },

  // The factor is a safety margin and implies no distribution, so the normal law comes from the links' own models.
  normalLaw: (links) => worstCaseAnalysis.normalLaw(links, WORST_CASE),
};
