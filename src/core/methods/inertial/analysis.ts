import type { Link } from '../../solver/chain.ts';
import { total } from '../../solver/floats.ts';
import type { Analysis } from '../parts/analysis.ts';
import { inertiaOf, resultantInertia } from './inertia.ts';
import { RANDOM_OFFSETS } from './parameters.ts';
import type { InertialMethod } from './parameters.ts';

/** The share of each link in the square of the resultant's inertia, or with worst-case offsets in the inertia itself. */
function inertialTerms(links: readonly Link[], method: InertialMethod): number[] {
  const terms = links.map((link) => link.coefficient.abs().valueOf() * inertiaOf(link));
  if (method.offsets === 'worst-case') return terms;
  if (method.offsets !== 'systematic') return terms.map((term) => term ** 2);
  const ranked = [...terms.keys()].sort((a, b) => terms[b]! - terms[a]!).slice(0, method.m);
  const offsets = terms.map((term, index) =>
    ranked.includes(index) ? (term * method.k) / Math.hypot(1, method.k) : 0,
  );
  const allOffsets = total(offsets);
  return offsets.map((offset, index) => terms[index]! ** 2 + offset * (allOffsets - offset));
}

export const inertialAnalysis: Analysis<InertialMethod> = {
  terms: (links, method) => inertialTerms(links, method).map((term, index) => ({ links: [links[index]!], term })),

  warnings(links) {
    const intervals = links.filter(({ size }) => !size.bare && !size.inertia);
    return intervals.length > 0 ? [{ code: 'interval-as-inertia', links: intervals }] : [];
  },

  // Each link is taken as a centred batch.
  normalLaw: (links) => ({ sigma: resultantInertia(links, RANDOM_OFFSETS), shift: 0 }),
};
