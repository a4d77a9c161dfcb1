import { diagnosis } from '../../grading/mark.ts';
import { multiple } from '../../notation/build-expression.ts';
import { QUADRATIC } from '../../solver/chain.ts';
import type { Link } from '../../solver/chain.ts';
import { ONE } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Grading, Supposition } from '../parts/grading.ts';
import { rootSumSquare } from '../statistical/formula.ts';
import { ROOT_SUM_SQUARE } from '../statistical/parameters.ts';
import { worstCaseGrading } from '../worst-case/grading.ts';
import { WORST_CASE } from '../worst-case/parameters.ts';
import type { InflatedMethod } from './parameters.ts';
import { isCapped } from './spread.ts';

/** Whether the formula is that of the worst case. While a tolerance is unknown, that is certain only when f² > n. */
const writesSum = (links: readonly Link[], method: InflatedMethod): boolean =>
  links.some(({ size }) => size.bare) ? method.factor.pow(2).gt(links.length) : isCapped(links, method);

/** A multiple of the root sum of squares that nothing caps, which is the quadratic method with p = 3f. */
const uncapped = (links: readonly Link[], factor: Exact): Supposition['change'] => ({
  method: { ...ROOT_SUM_SQUARE, p: factor.mul(3) },
  links: links.map((link) => ({ ...link, model: QUADRATIC, part: undefined, batch: undefined })),
});

export const inflatedGrading: Grading<InflatedMethod> = {
  width: (links, method, halves) =>
    writesSum(links, method)
      ? worstCaseGrading.width(links, WORST_CASE, halves)
      : [multiple(method.factor.mul(halves).div(2), rootSumSquare(links, 'tolerance'))],
  scatter: undefined,
  varies: () => true,
  rule: (links, method) => (writesSum(links, method) ? 'tolerance/capped' : 'tolerance/inflated'),
  steps: () => [],
  wrongFactor: 'wrong-factor/inflation',
  misconceptions(links, method) {
    const { factor } = method;
    const plain = { diagnosis: diagnosis('wrong-factor/uninflated', [], { factor }), change: uncapped(links, ONE) };
    const other: Supposition = writesSum(links, method)
      ? { diagnosis: diagnosis('wrong-factor/uncapped', [], { factor }), change: uncapped(links, factor) }
      : { diagnosis: diagnosis('wrong-method/summed'), change: { method: WORST_CASE } };
    return factor.equals(1) || links.length < 2 ? [other] : [plain, other];
  },
};
