import type { Requirement } from '../../solver/chain.ts';
import { isPositive, ratio, ZERO } from '../../solver/exact.ts';
import { floorsOf, shareBudget } from '../../solver/share.ts';
import type { Shares } from '../../solver/share.ts';
import { usableWidth } from '../../solver/solve.ts';
import type { AllocationQuestion, Study } from '../../study/study.ts';
import { IMPOSSIBLE } from '../../grading/impossible.ts';
import type { KnownMistake } from '../parts/grading.ts';
import { codeOf } from '../../grading/mark.ts';
import { methodMisconceptions } from '../../grading/misconceptions.ts';
import { allocationKey, printShares } from './allocation-key.ts';
import { isDesignAllocation } from './design.ts';
import { scaled } from './score-allocation.ts';
import { useOf } from './budget-use.ts';

/** The allocations that the usual misconceptions lead to. */
export function allocationMistakes(question: AllocationQuestion, study: Study): KnownMistake[] {
  const { requirement, free, budget } = question;
  const key = allocationKey(question, study);
  const withoutFloors = (supposed: Requirement): Requirement => ({
    ...supposed,
    links: supposed.links.map((link) => ({ ...link, minTolerance: undefined })),
  });
  const under = (supposed: Requirement): Shares | undefined =>
    allocationKey({ ...question, requirement: withoutFloors(supposed) }, study);
  const alone = requirement.links.filter(({ name }) => free.includes(name));
  const [tight, floor] = [...floorsOf(requirement, free)].find(([, least]) => isPositive(least)) ?? [];
  const sets: [string, Shares | undefined][] = [
    ['over-budget', key && scaled(key, ratio(2))],
    ['wasteful', key && scaled(key, ratio(1, 2))],
    ['not-positive', key && new Map([...key, [free[0]!, ZERO]])],
    [
      'below-process',
      key && tight ? new Map([...key, [tight, floor!.mul(0.9)]]) : key ? undefined : under(requirement),
    ],
    ['forgot-fixed', alone.length < requirement.links.length ? under({ ...requirement, links: alone }) : undefined],
    ...methodMisconceptions(requirement)
      .slice(0, free.length > 1 || alone.length < requirement.links.length ? 2 : 0)
      .map((other): [string, Shares | undefined] => [codeOf(other.diagnosis), under(other.requirement)]),
  ];
  // With an off-centre mean, or when another requirement is tighter, narrower shares may be a right answer too.
  const usable = usableWidth(requirement)!;
  const isRightToo = (shares: Shares): boolean =>
    useOf(requirement, shares, budget) === 'under' &&
    (useOf(requirement, shares, usable) === 'fits' || isDesignAllocation(shares, study));
  const typed = sets.flatMap(([code, shares]) =>
    shares && !isRightToo(shares) ? [{ code, answer: printShares(shares, 'fr') }] : [],
  );
  return shareBudget(requirement, free, usable) ? [...typed, { code: 'is-possible', answer: IMPOSSIBLE }] : typed;
}
