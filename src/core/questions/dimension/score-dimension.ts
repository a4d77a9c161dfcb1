/** An unknown link is right when its limits are the widest that meet the requirement, however they are written. */
import { traitsOf } from '../../methods/spreads.ts';
import { coefficientOf, isLinear, quantitiesOf, valueAt } from '../../notation/polynomial.ts';
import { SIDES } from '../../solver/chain.ts';
import type { Side, Size } from '../../solver/chain.ts';
import { HALF, isPositive, isZero, larger, ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { floorOf } from '../../solver/share.ts';
import { solve } from '../../solver/solve.ts';
import { unknownLink } from '../../solver/unknown-link.ts';
import type { Limits } from '../../solver/unknown-link.ts';
import { drivingLimit, worstCaseLimit, worstCaseTolerance } from '../../methods/worst-case/limits.ts';
import type { DimensionQuestion, Study } from '../../study/study.ts';
import { refuteSizes } from '../../grading/counter-example.ts';
import { IMPOSSIBLE } from '../../grading/impossible.ts';
import type { Claim } from '../parts/grading.ts';
import { correct, diagnosis, partial, QUARTER, wrong } from '../../grading/mark.ts';
import type { Mark } from '../../grading/mark.ts';
import { dimensionValue } from '../../grading/quantity.ts';
import { isEndless, isRounding, usualStep } from '../../grading/number-key.ts';
import { withLimits } from './dimension-key.ts';
import type { DimensionAnswer } from './read-dimension.ts';
import { wrongLimits } from './wrong-limits.ts';

/** The limits on which an answer matches the key. One without a finite decimal form may be one step off. */
function sidesMatched(answer: Limits, key: Limits, study: Study): Side[] {
  return SIDES.filter(
    (side) =>
      key[side] &&
      answer[side]
        ?.sub(key[side])
        .abs()
        .lte(isEndless(key[side]) ? usualStep(study) : ZERO),
  );
}

const matches = (answer: Limits, key: Limits, study: Study): boolean =>
  sidesMatched(answer, key, study).length === SIDES.filter((side) => key[side]).length;

/** A lone number stands for whichever limit the requirement sets. */
const limitsOf = (answer: Exclude<DimensionAnswer, string>): Limits => ({
  min: answer.min ?? answer.only,
  max: answer.max ?? answer.only,
});

/** Whether a length is given a limit that no part can have. A defect, or an offset, may well be zero or less. */
function isNoLength(limits: Limits, key: Limits | undefined, { nominal }: Size): boolean {
  const isLength = isPositive(nominal) && SIDES.every((side) => key?.[side]?.gt(0) ?? true);
  return isLength && SIDES.some((side) => limits[side] && (key?.[side] ? limits[side].lte(0) : limits[side].lt(0)));
}

/** Whether limits on the safe side of the key are near enough to it to come from a calculation, rather than a guess. */
function isNear(limits: Limits, key: Limits, { requirement, unknown }: DimensionQuestion): boolean {
  if (key.min && key.max) return limits.max!.sub(limits.min!).mul(5).gte(key.max.sub(key.min));
  const side = key.min ? 'min' : 'max';
  const { size, coefficient } = requirement.links.find(({ name }) => name === unknown)!;
  const others = worstCaseTolerance(requirement.links.filter(({ name }) => name !== unknown)).div(coefficient.abs());
  const reach = larger(others, key[side]!.abs().div(20));
  // An answer centred on the nominal, with or without a ±, is only copied from the data.
  const middle = (limits.min ?? limits.max!).add(limits.max ?? limits.min!).div(2);
  return !middle.equals(size.nominal) && limits[side]!.sub(key[side]!).abs().lte(reach);
}

/** The mark of the limits given to an unknown link. */
export function scoreDimension(answer: DimensionAnswer, question: DimensionQuestion, study: Study): Mark {
  const { requirement, unknown } = question;
  const key = unknownLink(requirement, unknown);
  const values = { name: requirement.name, unknown };
  if (answer === IMPOSSIBLE) return key ? wrong(diagnosis('is-possible', [unknown], values)) : correct();

  const limits = limitsOf(answer);
  const link = requirement.links.find(({ name }) => name === unknown)!;
  if (isNoLength(limits, key, link.size)) return wrong(diagnosis('not-positive/size', [unknown]));
  if (key && matches(limits, key, study)) return correct();
  const sized = withLimits(limits, question);
  const counterExample = refuteSizes(sized);
  const width = answer.only ? undefined : limits.min && limits.max?.sub(limits.min);
  const floor = floorOf(link, requirement.method);
  const exact = width && isZero(width) ? [diagnosis('not-positive', [unknown])] : [];
  const tight = width?.gt(0) && width.lt(floor) ? [diagnosis('below-process', [unknown], { floor })] : [];
  if (!key) return { ...wrong(diagnosis('is-impossible', [unknown], values), ...exact, ...tight), counterExample };

  const unbounded = SIDES.find((side) => key[side] && !limits[side]);
  if (unbounded) return wrong(diagnosis('wrong-side', [unknown], { ...values, limit: unbounded }));
  const cause = wrongLimits(question).find((other) => matches(limits, other.limits, study))?.diagnosis;
  const causes = cause ? [cause] : [];
  const hasRightSide = sidesMatched(limits, key, study).length > 0;
  const result = solve(sized);
  if (result.met) {
    if (exact.length > 0) return wrong(...exact);
    const narrow = diagnosis('too-narrow', [unknown], values);
    if (!cause && !hasRightSide && !isNear(limits, key, question)) return wrong(narrow, ...tight);
    if (tight.length > 0) return partial(QUARTER, ...tight);
    return partial(HALF, narrow, ...causes.filter(({ finding }) => finding.startsWith('wrong-method')));
  }

  const outside = diagnosis(width ? 'outside-requirement' : 'outside-requirement/one-side', [unknown], {
    ...values,
    min: result.min,
    max: result.max,
  });
  const isRounded = SIDES.every((side) => !key[side] || isRounding(limits[side]!, key[side]));
  if (!cause && isRounded)
    return { ...partial(HALF, diagnosis('too-rounded/limits', [unknown], values), outside), counterExample };
  if (!cause && key.min && key.max && width?.equals(key.max.sub(key.min)))
    causes.push(diagnosis('off-centre', [unknown], values));
  return { ...(hasRightSide ? partial(QUARTER, outside, ...causes) : wrong(outside, ...causes)), counterExample };
}

/** Whether the limits are those that the student's own limit equations give. */
export function followsEquations(
  answer: DimensionAnswer,
  claims: Claim[],
  question: DimensionQuestion,
  study: Study,
): boolean {
  const { requirement, unknown } = question;
  if (answer === IMPOSSIBLE || !traitsOf(requirement.method).byLimits) return false;
  const link = requirement.links.find(({ name }) => name === unknown)!;
  const others = requirement.links.filter((other) => other !== link);
  const own: Limits = {};
  for (const side of SIDES) {
    const required = requirement[side];
    const claim = claims.find((candidate) => candidate.kind === 'formula' && candidate.aspect === side);
    if (!required) continue;
    if (claim?.kind !== 'formula') {
      own[drivingLimit(link, side)] = required.sub(worstCaseLimit(others, side)).div(link.coefficient);
      continue;
    }
    const [position, width] = (['mean', 'tolerance'] as const).map((aspect) =>
      coefficientOf(claim.formula, { name: unknown, aspect }),
    ) as [Exact, Exact];
    const isUsable =
      isLinear(claim.formula) && quantitiesOf(claim.formula).every(({ name }) => study.dimensions.has(name));
    if (!isUsable || isZero(position) || !width.abs().mul(2).equals(position.abs())) return false;
    const rest = valueAt(claim.formula, ({ name, aspect }) =>
      name === unknown ? ZERO : dimensionValue(study.dimensions.get(name)!, aspect),
    )!;
    own[width.div(position).gt(0) ? 'max' : 'min'] = required.sub(rest).div(position);
  }
  const isComplete = Object.keys(own).length === SIDES.filter((side) => requirement[side]).length;
  return isComplete && matches(limitsOf(answer), own, study);
}
