/** What a reader of a result should know about its hypotheses. */
import type { Requirement } from './chain.ts';
import {
  ENOUGH_LINKS,
  independentGroups,
  shiftsAddInSquares,
  shiftsMayAddInSquares,
  varianceOf,
} from './statistical.ts';

export interface Warning {
  code: 'no-tolerance' | 'few-links' | 'dominant-link' | 'few-shifts' | 'shifts-capped' | 'interval-as-inertia';
  links: string[];
}

/** Scatters count as similar while the standard deviations stay within this ratio of the largest. */
const SIMILAR = 3;

/** The warnings on one requirement. */
export function warningsOf({ links, method }: Requirement): Warning[] {
  const warnings: Warning[] = [];
  const warnOf = (code: Warning['code'], concerned: typeof links): void => {
    if (concerned.length > 0) warnings.push({ code, links: concerned.map(({ name }) => name) });
  };
  warnOf(
    'no-tolerance',
    links.filter(({ size }) => size.bare),
  );
  if (method.kind === 'inertial')
    warnOf(
      'interval-as-inertia',
      links.filter(({ size }) => !size.bare && !size.inertia),
    );
  if (method.kind !== 'statistical') return warnings;

  const groups = independentGroups(links);
  const largest = Math.max(...groups.map(varianceOf));
  const leading = groups.filter((group) => varianceOf(group) * SIMILAR ** 2 * (1 + 1e-9) >= largest);
  if (groups.length < ENOUGH_LINKS) warnings.push({ code: 'few-links', links: [] });
  else if (leading.length < ENOUGH_LINKS)
    warnOf(
      'dominant-link',
      leading.flatMap((group) => group.links),
    );
  if (method.shifts === 'statistical' && !shiftsAddInSquares(links, method))
    warnings.push({ code: shiftsMayAddInSquares(links, method) ? 'shifts-capped' : 'few-shifts', links: [] });
  return warnings;
}
