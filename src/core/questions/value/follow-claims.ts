import { gradingOf } from '../../methods/gradings.ts';
import { traitsOf } from '../../methods/spreads.ts';
import { quantitiesOf, valueAt } from '../../notation/polynomial.ts';
import type { Aspect } from '../../notation/symbols.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Study, ValueQuestion } from '../../study/study.ts';
import type { Claim } from '../parts/grading.ts';
import { dimensionValue, resultantValue } from '../../grading/quantity.ts';
import { valueKey } from './value-key.ts';

/** What the student's own formula or value gives for an aspect. */
export function claimedValue(claims: Claim[], aspect: Aspect, { dimensions }: Study): Exact | undefined {
  const claim = claims.find((candidate) => candidate.kind !== 'chain' && candidate.aspect === aspect);
  if (claim?.kind !== 'formula') return claim?.kind === 'value' ? claim.value : undefined;
  if (!quantitiesOf(claim.formula).every(({ name }) => dimensions.has(name))) return undefined;
  return valueAt(claim.formula, (quantity) => dimensionValue(dimensions.get(quantity.name)!, quantity.aspect));
}

/** Whether a number comes from the student's own wrong equation, or from their own wrong values. */
export function followsClaims(answer: Exact, claims: Claim[], question: ValueQuestion, study: Study): boolean {
  const { requirement, aspect } = question;
  const { method } = requirement;
  const own = (other: Aspect): Exact | undefined => claimedValue(claims, other, study);
  const best = (other: Aspect): Exact => own(other) ?? resultantValue(requirement, other)!;
  const { scatter } = traitsOf(method);
  const fromScatter =
    scatter &&
    own(scatter)
      ?.sub(resultantValue(requirement, scatter)!)
      .mul(gradingOf(method).scatter!.slope(method))
      .add(resultantValue(requirement, 'tolerance')!);

  const candidates = [own(aspect)];
  if (aspect === 'tolerance') candidates.push(best('max').sub(best('min')), fromScatter);
  if (aspect === 'max' || aspect === 'min') {
    for (const width of [best('tolerance'), fromScatter])
      candidates.push(width && best('mean').add(width.div(aspect === 'max' ? 2 : -2)));
  }
  const { within } = valueKey(question, study);
  return candidates.some((candidate) => candidate?.sub(answer).abs().lte(within));
}
