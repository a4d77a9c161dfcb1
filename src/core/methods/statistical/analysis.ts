import type { Link } from '../../solver/chain.ts';
import { normalised, total } from '../../solver/floats.ts';
import { settingRangeOf } from '../../solver/scatter.ts';
import type { Analysis } from '../parts/analysis.ts';
import type { StatisticalMethod } from './parameters.ts';
import {
  ENOUGH_LINKS,
  independentGroups,
  meanShift,
  rangeOf,
  resultantSigma,
  shiftsAddInSquares,
  shiftsMayAddInSquares,
  varianceOf,
} from './sums.ts';
import type { LinkGroup } from './sums.ts';

/** Scatters count as similar while the standard deviations stay within this ratio of the largest. */
const SIMILAR = 3;

/** The share of each group in σ², weighted by p·σ, plus its share of the shift. */
function statisticalTerms(groups: LinkGroup[], method: StatisticalMethod): number[] {
  const links = groups.flatMap((group) => group.links);
  const inSquares = shiftsAddInSquares(links, method);
  const ranges = groups.map((group) =>
    inSquares
      ? rangeOf(group) ** 2
      : total(group.links.map((link) => link.coefficient.abs().valueOf() * settingRangeOf(link).valueOf())),
  );
  const [scatter, shift] = [method.p.valueOf() * resultantSigma(links), meanShift(links, method)];
  const shiftShares = normalised(ranges);
  return normalised(groups.map(varianceOf)).map((share, index) => scatter * share + shift * shiftShares[index]!);
}

export const statisticalAnalysis: Analysis<StatisticalMethod> = {
  terms(links, method) {
    const rank = (group: { links: Link[] }): number => Math.min(...group.links.map((link) => links.indexOf(link)));
    const groups = independentGroups(links).sort((a, b) => rank(a) - rank(b));
    return statisticalTerms(groups, method).map((term, index) => ({ links: groups[index]!.links, term }));
  },

  warnings(links, method) {
    const warnings: ReturnType<Analysis<StatisticalMethod>['warnings']> = [];
    const groups = independentGroups(links);
    const largest = Math.max(...groups.map(varianceOf));
    const leading = groups.filter((group) => varianceOf(group) * SIMILAR ** 2 * (1 + 1e-9) >= largest);
    if (groups.length < ENOUGH_LINKS) warnings.push({ code: 'few-links', links: [] });
    else if (leading.length < ENOUGH_LINKS)
      warnings.push({ code: 'dominant-link', links: leading.flatMap((group) => group.links) });
    if (method.shifts === 'statistical' && !shiftsAddInSquares(links, method))
      warnings.push({ code: shiftsMayAddInSquares(links, method) ? 'shifts-capped' : 'few-shifts', links: [] });
    return warnings;
  },

  normalLaw: (links, method) => ({ sigma: resultantSigma(links), shift: meanShift(links, method) }),
};
