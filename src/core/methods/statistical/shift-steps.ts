/** The steps of a worked solution that bring the setting ranges into the width. */
import { ending } from '../../grading/formula/ending.ts';
import { dimensionValue } from '../../grading/quantity.ts';
import type { Step } from '../../grading/step.ts';
import { combination, number, over, symbol } from '../../notation/build-expression.ts';
import type { Equation } from '../../notation/expression.ts';
import { toleranceOf } from '../../solver/chain.ts';
import type { Link } from '../../solver/chain.ts';
import { ONE, ratio } from '../../solver/exact.ts';
import { knownSigma } from '../../solver/scatter.ts';
import { writesShiftsInSquares } from './formula.ts';
import type { StatisticalMethod } from './parameters.ts';
import { settingsOf, shiftsMayAddInSquares } from './sums.ts';

/** ITR of a link, with the numbers. */
export function rangeCalculation(link: Link): Equation {
  const [tolerance, sigma] = [number(toleranceOf(link.size)), knownSigma(link.model)];
  const range = sigma
    ? combination([
        [ONE, tolerance],
        [ratio(-6), number(sigma)],
      ])
    : over(tolerance, number(4));
  return ending([symbol(link.name, 'range'), range], dimensionValue(link, 'range'));
}

/** Why setting ranges enter the width, with that of each link whose tolerance is known. */
export function shiftSteps(links: readonly Link[], method: StatisticalMethod, sought: readonly string[]): Step[] {
  const shifting = links.filter(({ model }) => knownSigma(model));
  if (shifting.length === 0) return [];
  const equations = shifting.filter(({ name }) => !sought.includes(name)).map(rangeCalculation);
  if (!writesShiftsInSquares(links, method))
    return [
      { code: 'range/sum', equations },
      ...(shiftsMayAddInSquares(links, method) ? [{ code: 'range/capped' } as const] : []),
    ];
  const shared = settingsOf(links).filter((setting) => setting.links.length > 1);
  return [
    { code: 'range/squares', equations },
    ...shared.map((setting): Step => ({ code: 'range/shared', links: setting.links.map(({ name }) => name) })),
  ];
}
