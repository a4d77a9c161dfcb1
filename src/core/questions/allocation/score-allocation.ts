/**
 * Any positive set of shares is right if it fits the budget, respects the process floors and brings the resultant
 * to 90 % of the budget. The worst case is exact; another method may exceed by 2 %, for rounding. When the mean is off
 * centre there are two budgets, max − min and twice the room to the nearer limit, and widths may fill either.
 */
import { traitsOf } from '../../methods/spreads.ts';
import { limitOf } from '../../solver/chain.ts';
import type { Requirement } from '../../solver/chain.ts';
import { HALF, isPositive, larger, ratio } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { floorsOf, shareBudget, widthWith } from '../../solver/share.ts';
import type { Shares } from '../../solver/share.ts';
import { solve, usableWidth } from '../../solver/solve.ts';
import type { AllocationQuestion, Study } from '../../study/study.ts';
import { refuteSizes } from '../../grading/counter-example.ts';
import { IMPOSSIBLE } from '../../grading/impossible.ts';
import { correct, diagnosis, partial, QUARTER, wrong } from '../../grading/mark.ts';
import type { Diagnosis, Mark } from '../../grading/mark.ts';
import { methodMisconceptions } from '../../grading/misconceptions.ts';
import { usualStep } from '../../grading/number-key.ts';
import { useOf } from './budget-use.ts';
import { isDesignAllocation } from './design.ts';
import { misnamed, proposalOf } from './proposal.ts';
import type { Proposal } from './proposal.ts';
import type { AllocationAnswer } from './read-allocation.ts';

export const scaled = (shares: Shares, factor: Exact): Shares =>
  new Map([...shares].map(([name, share]) => [name, share.mul(factor)]));

/**
 * Shares that come within this fraction of the budget under some misconception are attributed to that misconception.
 */
const SLACK = 0.025;

/** The misconception under which the shares would fill the budget most nearly, if one would. */
function causeOf(shares: Shares, { requirement, free, budget }: AllocationQuestion): Diagnosis[] {
  if (useOf(requirement, scaled(shares, ratio(1, 1000)), budget) === 'fits') return [diagnosis('wrong-unit')];
  const missBy = (supposed: Requirement, factor = ratio(1)): number =>
    Math.abs(widthWith(supposed, scaled(shares, factor)).div(budget).valueOf() - 1);
  const known = requirement.links.map(({ name }) => name).filter((name) => !free.includes(name));
  const alone = { ...requirement, links: requirement.links.filter(({ name }) => free.includes(name)) };
  // Some value of p makes any shares fill the budget, so the only wrong p that is considered is the default, 3.
  const methods = methodMisconceptions(requirement).filter(
    ({ diagnosis: { finding, values } }) => finding !== 'wrong-p' || values?.used === 3,
  );
  const isInertial = traitsOf(requirement.method).allots === 'inertia';
  const causes = [
    { cause: diagnosis('forgot-fixed', known), miss: missBy(alone) },
    ...methods.map((other) => ({ cause: other.diagnosis, miss: missBy(other.requirement) })),
    {
      cause: diagnosis('half-tolerance/share'),
      // An inertia is not written with ±, so it cannot be confused with a half-width.
      miss: isInertial ? Infinity : Math.min(missBy(requirement, ratio(2)), missBy(requirement, HALF)),
    },
  ].filter(({ miss }) => miss <= Math.min(SLACK, missBy(requirement) / 2));
  const nearest = Math.min(...causes.map(({ miss }) => miss));
  // With four equal links, the worst case and a halved quadratic tolerance give the same numbers. The first is
  // likelier.
  return causes
    .filter(({ miss }) => miss <= nearest + 1e-9)
    .slice(0, 1)
    .map(({ cause }) => cause);
}

/** Shares that cannot be manufactured: zero or less, a length that is not positive, or a tiny fraction of the key's. */
function absurdities({ shares, requirement, placed }: Proposal, key: Shares | undefined, study: Study): Diagnosis[] {
  const names = [...shares.keys()];
  const isTiny = (name: string): boolean =>
    shares.get(name)!.lt(usualStep(study).div(10)) && !!key?.get(name)!.gt(shares.get(name)!.mul(100));
  const isNoLength = (name: string): boolean =>
    isPositive(study.dimensions.get(name)!.size.nominal) &&
    !isPositive(limitOf(requirement.links.find((link) => link.name === name)!.size, 'min'));
  const found = [
    diagnosis(
      'not-positive',
      names.filter((name) => !isPositive(shares.get(name)!)),
    ),
    diagnosis('not-positive/tiny', names.filter(isTiny)),
    diagnosis('not-positive/size', placed.filter(isNoLength)),
  ];
  return found.filter(({ links }) => links.length > 0).slice(0, 1);
}

/** One sentence for the links that are under the same floor. */
function underFloors(shares: Shares, floors: Shares): Diagnosis[] {
  const tight = [...floors].filter(([name, floor]) => shares.get(name)!.lt(floor));
  const distinct = new Map(tight.map(([, floor]) => [floor.toFraction(), floor]));
  return [...distinct.values()].map((floor) => {
    const links = tight.filter(([, other]) => other.equals(floor)).map(([name]) => name);
    return diagnosis('below-process', links, { floor });
  });
}

/** Whether the shares hand out at least a fifth of what there is to share above the floors. */
function isSubstantial(shares: Shares, floors: Shares, requirement: Requirement, budget: Exact): boolean {
  const fivefold = [...floors].map(
    ([name, floor]) => [name, larger(floor, floor.add(shares.get(name)!.sub(floor).mul(5)))] as const,
  );
  return useOf(requirement, new Map(fivefold), budget) !== 'under';
}

/** Whether the resultant, where the proposal puts it, leaves its limits. */
function isOutside({ shares, requirement }: Proposal): boolean {
  return useOf(requirement, shares, usableWidth(requirement)!) === 'over';
}

/** The mark of widths that fit the budget, and that meet the requirement if they were typed as whole sizes. */
function scoreUse(proposal: Proposal, tight: Diagnosis[], question: AllocationQuestion, study: Study): Mark {
  const { requirement, free, budget } = question;
  const { shares } = proposal;
  const { mean, min, max, tolerance: width } = solve(proposal.requirement);
  const values = { name: requirement.name, width, budget, percent: Math.floor(width.div(budget).mul(100).valueOf()) };
  const outside = isOutside(proposal);
  const notes = outside ? [diagnosis('off-centre/mean', [], { name: requirement.name, mean, min, max })] : [];

  const usable = usableWidth(requirement)!;
  const isUsed =
    useOf(requirement, shares, budget) === 'fits' ||
    (!outside && isPositive(usable) && useOf(requirement, shares, usable) !== 'under') ||
    (tight.length === 0 && isDesignAllocation(shares, study));
  if (isUsed) return tight.length > 0 ? partial(QUARTER, ...tight, ...notes) : correct(...notes);

  const floors = floorsOf(requirement, free);
  const isAtFloors = [...floors].every(([name, floor]) => shares.get(name)!.lte(floor));
  const causes = isAtFloors ? [] : causeOf(shares, question);
  if (causes.length > 0 || isSubstantial(shares, floors, requirement, isPositive(usable) ? usable : budget))
    return partial(
      tight.length > 0 ? QUARTER : HALF,
      ...tight,
      diagnosis('wasteful', free, values),
      ...causes,
      ...notes,
    );
  const isFloored = tight.length === 0 && [...floors].every(([name, floor]) => shares.get(name)!.lte(floor.mul(1.25)));
  return wrong(...tight, diagnosis(isFloored ? 'wasteful/floors' : 'wasteful/absurd', free, values));
}

/** The mark of an allocation; one that breaks a worst-case requirement also gets parts that show it. */
export function scoreAllocation(answer: AllocationAnswer, question: AllocationQuestion, study: Study): Mark {
  const { requirement, free, budget } = question;
  const { name } = requirement;
  const key = shareBudget(requirement, free, budget);
  if (answer === IMPOSSIBLE) {
    if (!key) return correct();
    // The budget could be shared out, but not around the mid sizes that are given.
    const usable = usableWidth(requirement)!;
    if (usable.equals(budget) || shareBudget(requirement, free, usable))
      return wrong(diagnosis('is-possible', free, { name }));
    return correct(diagnosis('off-centre/room', [], { name, mean: solve(requirement).mean }));
  }

  const proposal = proposalOf(answer, question);
  const { shares, placed } = proposal;
  const [absurd] = [...misnamed(answer, question, study), ...absurdities(proposal, key, study)];
  if (absurd) return wrong(absurd);

  const tight = underFloors(shares, floorsOf(requirement, free));
  const hopeless = key ? [] : [diagnosis('is-impossible', [], { name })];
  const { mean, min, max, tolerance: width } = solve(proposal.requirement);
  const refuted = (...diagnoses: Diagnosis[]): Mark => ({
    ...wrong(...diagnoses),
    counterExample: refuteSizes(proposal.requirement),
  });
  const use = useOf(requirement, shares, budget);
  if (use === 'over') {
    const over = diagnosis('over-budget', free, { name, width, budget, excess: width.sub(budget) });
    return refuted(over, ...causeOf(shares, question), ...tight, ...hopeless);
  }
  if (!key && (use === 'under' || tight.length > 0)) return wrong(...tight, ...hopeless);
  if (placed.length === 0 || !isOutside(proposal)) return scoreUse(proposal, tight, question, study);
  return refuted(
    diagnosis('outside-requirement', placed, { name, min, max }),
    diagnosis('off-centre/sizes', [], { name, mean, centre: requirement.min!.add(budget.div(2)) }),
    ...tight,
  );
}
