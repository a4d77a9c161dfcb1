import type { Requirement } from '../../solver/chain.ts';
import { isPositive, ratio, ZERO } from '../../solver/exact.ts';
import { floorsOf } from '../../solver/share.ts';
import type { Shares } from '../../solver/share.ts';
import type { AllocationQuestion, Study } from '../../study/study.ts';
import { IMPOSSIBLE } from '../impossible.ts';
import type { KnownMistake } from '../kind.ts';
import { codeOf } from '../mark.ts';
import { methodMisconceptions } from '../misconceptions.ts';
import { allocationKey, printShares } from './allocation-key.ts';
import { scaled } from './score-allocation.ts';

/** The allocations that the usual misconceptions lead to. */
export function allocationMistakes(question: AllocationQuestion, study: Study): KnownMistake[] {
  const { requirement, free } = question;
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
  const typed = sets.flatMap(([code, shares]) => (shares ? [{ code, answer: printShares(shares, 'fr') }] : []));
  return key ? [...typed, { code: 'is-possible', answer: IMPOSSIBLE }] : typed;
}
