/**
 * Any positive set of shares is right if it fits the budget, respects the process floors and brings the resultant
 * to 90 % of the budget. The worst case is exact; another method may exceed by 2 %, for rounding.
 */
import type { Requirement } from '../../solver/chain.ts';
import { HALF, isPositive, ratio } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { floorsOf, shareBudget, widthWith, withShares } from '../../solver/share.ts';
import type { Shares } from '../../solver/share.ts';
import type { AllocationQuestion } from '../../study/study.ts';
import { refuteSizes } from '../counter-example.ts';
import { IMPOSSIBLE } from '../impossible.ts';
import { correct, diagnosis, partial, QUARTER, wrong } from '../mark.ts';
import type { Diagnosis, Mark } from '../mark.ts';
import { methodMisconceptions } from '../misconceptions.ts';
import type { AllocationAnswer } from './read-allocation.ts';

const LEAST_USE: Exact = ratio(9, 10);
const ROUNDING = ratio(102, 100);

/** Where some shares leave the resultant, against the budget. */
export function useOf(requirement: Requirement, shares: Shares, budget: Exact): 'over' | 'fits' | 'under' {
  const width = widthWith(requirement, shares);
  if (width.gt(requirement.method.kind === 'worst-case' ? budget : budget.mul(ROUNDING))) return 'over';
  return width.lt(budget.mul(LEAST_USE)) ? 'under' : 'fits';
}

export const scaled = (shares: Shares, factor: Exact): Shares =>
  new Map([...shares].map(([name, share]) => [name, share.mul(factor)]));

/** A set within this share of the budget, under some misconception, is taken to have been made under it. */
const SLACK = 0.025;

/** The misconception under which the shares would fill the budget most nearly, if one would. */
function causeOf(shares: Shares, { requirement, free, budget }: AllocationQuestion): Diagnosis[] {
  if (useOf(requirement, scaled(shares, ratio(1, 1000)), budget) === 'fits') return [diagnosis('wrong-unit')];
  const missBy = (supposed: Requirement, factor = ratio(1)): number =>
    Math.abs(widthWith(supposed, scaled(shares, factor)).div(budget).valueOf() - 1);
  const known = requirement.links.map(({ name }) => name).filter((name) => !free.includes(name));
  const alone = { ...requirement, links: requirement.links.filter(({ name }) => free.includes(name)) };
  // Any set fills the budget for some p, so only the default is worth suspecting.
  const methods = methodMisconceptions(requirement).filter(
    ({ diagnosis: { finding, values } }) => finding !== 'wrong-p' || values?.used === 3,
  );
  const causes = [
    { cause: diagnosis('forgot-fixed', known), miss: missBy(alone) },
    ...methods.map((other) => ({ cause: other.diagnosis, miss: missBy(other.requirement) })),
    {
      cause: diagnosis('half-tolerance/share'),
      miss: Math.min(missBy(requirement, ratio(2)), missBy(requirement, HALF)),
    },
  ].filter(({ miss }) => miss <= Math.min(SLACK, missBy(requirement) / 2));
  const nearest = Math.min(...causes.map(({ miss }) => miss));
  // With four equal links, the worst case and a halved quadratic tolerance are the same numbers.
  return causes
    .filter(({ miss }) => miss <= nearest + 1e-9)
    .slice(0, 2)
    .map(({ cause }) => cause);
}

/** The mark of an allocation; one over a worst-case budget also gets parts that break the requirement. */
export function scoreAllocation(answer: AllocationAnswer, question: AllocationQuestion): Mark {
  const { requirement, free, budget } = question;
  const { name } = requirement;
  const isPossible = (): boolean => shareBudget(requirement, free, budget) !== undefined;
  if (answer === IMPOSSIBLE) return isPossible() ? wrong(diagnosis('is-possible', free, { name })) : correct();

  const unmakeable = free.filter((link) => !isPositive(answer.get(link)!));
  if (unmakeable.length > 0) return wrong(diagnosis('not-positive', unmakeable));
  const tight = [...floorsOf(requirement, free)]
    .filter(([link, floor]) => answer.get(link)!.lt(floor))
    .map(([link, floor]) => diagnosis('below-process', [link], { floor }));
  const use = useOf(requirement, answer, budget);
  if (use === 'fits' && tight.length === 0) return correct();

  const width = widthWith(requirement, answer);
  const values = { name, width, budget, percent: Math.floor(width.div(budget).mul(100).valueOf()) };
  const hopeless = isPossible() ? [] : [diagnosis('is-impossible', [], { name })];
  if (use === 'over') {
    const over = diagnosis('over-budget', free, { ...values, excess: width.sub(budget) });
    return {
      ...wrong(over, ...causeOf(answer, question), ...tight, ...hopeless),
      counterExample: refuteSizes(withShares(requirement, answer)),
    };
  }
  if (hopeless.length > 0) return wrong(...tight, ...hopeless);
  const waste = use === 'under' ? [diagnosis('wasteful', free, values), ...causeOf(answer, question)] : [];
  return partial(tight.length > 0 ? QUARTER : HALF, ...tight, ...waste);
}
