/** The numbers that the usual misconceptions lead to, the likeliest first. */
import { traitsOf } from '../../methods/spreads.ts';
import { limitOf, midOf, opposite, resultantOf, toleranceOf } from '../../solver/chain.ts';
import { ROOT_SUM_SQUARE } from '../../methods/statistical/parameters.ts';
import type { Requirement } from '../../solver/chain.ts';
import { isNegative, ONE, sum, ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { knownSigma } from '../../solver/scatter.ts';
import { batchLimitsOf } from '../../solver/semi-quadratic.ts';
import { solve } from '../../solver/solve.ts';
import { worstCaseShare } from '../../methods/worst-case/limits.ts';
import type { Study, ValueQuestion } from '../../study/study.ts';
import { diagnosis } from '../../grading/mark.ts';
import type { Diagnosis } from '../../grading/mark.ts';
import { chainMisconceptions, methodMisconceptions } from '../../grading/misconceptions.ts';
import type { WrongValue } from '../../grading/number-key.ts';
import { dimensionValue, isDimensionAlone, resultantValue } from '../../grading/quantity.ts';
import { twinIn } from '../../grading/twin-links.ts';

/** Every known way to a wrong number. */
export function valueMistakes({ requirement, aspect }: ValueQuestion, study: Study): WrongValue[] {
  const { dimensions, unit } = study;
  const { name, links, method } = requirement;
  const key = resultantValue(requirement, aspect)!;
  const { nominal, mean, tolerance, shift = ZERO } = solve(requirement);
  const found: WrongValue[] = [];
  const note = (value: Exact | undefined, finding: Diagnosis['finding'], concerned: string[] = []): void => {
    if (value) found.push({ value, diagnosis: diagnosis(finding, concerned, { name, aspect }) });
  };
  const under = (others: { requirement: Requirement; diagnosis: Diagnosis }[]): void => {
    for (const other of others) {
      const value = resultantValue(other.requirement, aspect);
      if (value)
        found.push({ value, diagnosis: { ...other.diagnosis, values: { name, aspect, ...other.diagnosis.values } } });
    }
  };
  const negatives = links.filter(({ coefficient }) => isNegative(coefficient)).map((link) => link.name);
  const offCentre = links.filter(({ size }) => !midOf(size).equals(size.nominal)).map((link) => link.name);

  if (isDimensionAlone(requirement)) {
    const { upper, lower } = links[0]!.size;
    const deviation = aspect === 'max' ? upper : aspect === 'min' ? lower : undefined;
    note(deviation, 'deviation-for-limit');
    note(deviation && nominal.sub(deviation), 'deviation-sign');
    if (aspect === 'tolerance') note(upper.add(lower).abs(), 'deviations-added');
  }
  if (aspect === 'max' || aspect === 'min') {
    const outwards = (width: Exact): Exact => (aspect === 'max' ? width : width.neg());
    // Copying the nominal is likelier than any other mistake that gives that number. For a single dimension, the
    // nominal may be its other limit, which is diagnosed instead.
    if (!isDimensionAlone(requirement)) note(nominal, 'missing-limit/value');
    note(resultantValue(requirement, opposite(aspect)), 'swapped-limit/other');
    if (traitsOf(method).byLimits && links.length > 1) {
      note(
        resultantOf(links, ({ size }) => limitOf(size, aspect)),
        'swapped-limit/same',
        negatives,
      );
      for (const link of links) note(key.sub(outwards(worstCaseShare(link))), 'swapped-limit/value', [link.name]);
    }
    if (isDimensionAlone(requirement)) note(nominal, 'missing-limit/value');
    note(nominal.add(outwards(tolerance.div(2))), 'centred-on-nominal', offCentre);
    note(mean.add(outwards(tolerance)), 'half-tolerance/doubled');
    note(key.sub(outwards(shift)), 'forgotten-shift');
    if (!isDimensionAlone(requirement)) note(resultantValue(requirement, opposite(aspect))!.neg(), 'reversed/chain');
  } else if (aspect === 'mean') note(nominal, 'centred-on-nominal', offCentre);
  else if (aspect === 'tolerance') {
    note(key.div(2), 'half-tolerance');
    if (traitsOf(method).byLimits) {
      const signed = resultantOf(links, ({ size }) => toleranceOf(size));
      for (const value of [signed, signed.abs()]) note(value, 'subtracted-tolerances', negatives);
    }
    note(key.sub(shift.mul(2)), 'forgotten-shift');
  }
  if (aspect === 'sigma' || aspect === 'inertia' || (aspect === 'tolerance' && !traitsOf(method).byLimits))
    note(key.mul(key), 'forgotten-root');
  if (aspect === 'sigma') {
    if (links.length > 1)
      note(sum(links.map((link) => dimensionValue(link, 'sigma').mul(link.coefficient.abs()))), 'wrong-method/sigmas');
    if (links.every(({ model }) => !knownSigma(model))) note(key.div(2), 'half-tolerance/sigma');
  }
  if (aspect === 'range') note(key.div(2), 'half-tolerance/range');
  if (aspect === 'sigma' && isDimensionAlone(requirement) && links[0]!.model.kind === 'semi-quadratic')
    note(batchLimitsOf(links[0]!).sigma, 'batch-sigma');
  if (!isDimensionAlone(requirement) && ['max', 'min', 'mean', 'nominal'].includes(aspect))
    note(key.neg(), 'reversed/value');

  if (aspect === 'sigma' && isDimensionAlone(requirement))
    under(methodMisconceptions({ ...requirement, method: ROOT_SUM_SQUARE }).slice(1));
  if (!isDimensionAlone(requirement)) {
    under(methodMisconceptions(requirement));
    under(chainMisconceptions(requirement));
    const spare = [...dimensions.values()].filter(
      (other) =>
        !links.some((link) => link.name === other.name) &&
        !twinIn(requirement, other.name, study) &&
        !other.size.inertia === (traitsOf(method).allots !== 'inertia'),
    );
    for (const other of spare) {
      for (const coefficient of [ONE, ONE.neg()])
        note(
          resultantValue({ ...requirement, links: [...links, { ...other, coefficient }] }, aspect),
          'extra-link/value',
          [other.name],
        );
    }
  }
  for (const factor of unit === 'mm' ? ['1000', '1/1000'] : ['25.4', '1000']) note(key.mul(factor), 'wrong-unit');

  return found;
}
