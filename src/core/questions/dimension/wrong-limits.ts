import { traitsOf } from '../../methods/spreads.ts';
import { limitOf, opposite, resultantOf, SIDES } from '../../solver/chain.ts';
import type { Side } from '../../solver/chain.ts';
import type { Exact } from '../../solver/exact.ts';
import { unknownLink } from '../../solver/unknown-link.ts';
import type { Limits } from '../../solver/unknown-link.ts';
import { drivingLimit, worstCaseLimit } from '../../methods/worst-case/limits.ts';
import type { DimensionQuestion } from '../../study/study.ts';
import { diagnosis } from '../../grading/mark.ts';
import type { Diagnosis } from '../../grading/mark.ts';
import { chainMisconceptions, methodMisconceptions } from '../../grading/misconceptions.ts';

/** The limits that the usual misconceptions lead to. */
export function wrongLimits({ requirement, unknown }: DimensionQuestion): { limits: Limits; diagnosis: Diagnosis }[] {
  const link = requirement.links.find(({ name }) => name === unknown)!;
  const others = requirement.links.filter((other) => other !== link);
  const from = (rest: (side: Side) => Exact): Limits => {
    const pairs = SIDES.flatMap((side) =>
      requirement[side]
        ? [[drivingLimit(link, side), requirement[side].sub(rest(side)).div(link.coefficient)] as const]
        : [],
    );
    const { min, max } = Object.fromEntries(pairs) as Limits;
    return min && max?.lt(min) ? { min: max, max: min } : { min, max };
  };
  const values = { name: requirement.name, unknown };
  const slips = [
    {
      limits: from(() => resultantOf(others, ({ size }) => size.nominal)),
      diagnosis: diagnosis('missing-limit/value', [], values),
    },
    // The unknown link is mistaken for the resultant of a new chain, so the tolerances add up instead of being shared.
    {
      limits: from((side) => worstCaseLimit(others, opposite(side))),
      diagnosis: diagnosis('swapped-limit/unknown', [unknown], values),
    },
    {
      limits: from((side) => resultantOf(others, ({ size }) => limitOf(size, side))),
      diagnosis: diagnosis(
        'swapped-limit/same',
        others.filter((other) => other.coefficient.lt(0)).map(({ name }) => name),
        values,
      ),
    },
  ];
  const supposed = [...methodMisconceptions(requirement), ...chainMisconceptions(requirement)].flatMap((other) => {
    const isSolvable =
      other.requirement.links.some(({ name }) => name === unknown) &&
      (traitsOf(other.requirement.method).byLimits || (requirement.min && requirement.max));
    const limits = isSolvable ? unknownLink(other.requirement, unknown) : undefined;
    return limits
      ? [{ limits, diagnosis: { ...other.diagnosis, values: { ...values, ...other.diagnosis.values } } }]
      : [];
  });
  return [...(traitsOf(requirement.method).byLimits ? slips : []), ...supposed];
}
