import type { Locale } from '../../notation/format.ts';
import { formatNumber, formatSize } from '../../notation/format.ts';
import { printQuantity } from '../../notation/print-equation.ts';
import { bareSize, sizeBetween, withSizes } from '../../solver/chain.ts';
import type { Size } from '../../solver/chain.ts';
import { roundTo } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { unknownLink } from '../../solver/unknown-link.ts';
import type { Limits } from '../../solver/unknown-link.ts';
import type { DimensionQuestion, Study, StudyRequirement } from '../../study/study.ts';
import { isEndless, usualStep } from '../../grading/number-key.ts';

/**
 * The widest limits that can be written: those without a finite decimal form are rounded inwards. Undefined when there
 * is no solution.
 */
export function writtenLimits({ requirement, unknown }: DimensionQuestion, study: Study): Limits | undefined {
  const limits = unknownLink(requirement, unknown);
  if (!limits) return undefined;
  let step = usualStep(study);
  while (limits.min && limits.max?.sub(limits.min).lt(step.mul(20))) step = step.div(10);
  const inwards = (value: Exact | undefined, way: 'up' | 'down'): Exact | undefined =>
    value && isEndless(value) ? roundTo(value, step, way) : value;
  return { min: inwards(limits.min, 'up'), max: inwards(limits.max, 'down') };
}

/** Limits as a size, around the link's nominal when that is near them. */
export function asSize({ min, max }: Limits, { requirement, unknown }: DimensionQuestion): Size {
  if (!min || !max) return bareSize((min ?? max)!);
  const { nominal } = requirement.links.find(({ name }) => name === unknown)!.size;
  return sizeBetween(min, max, nominal.sub(min).abs().lte(1) ? nominal : undefined);
}

/** The requirement once the unknown link has these limits. */
export function withLimits(limits: Limits, question: DimensionQuestion): StudyRequirement {
  return withSizes(question.requirement, new Map([[question.unknown, asSize(limits, question)]]));
}

/** Limits as a student would type them. */
export function printLimits(limits: Limits, question: DimensionQuestion, lang: Locale): string {
  if (limits.min && limits.max) return formatSize(asSize(limits, question), lang);
  const aspect = limits.min ? 'min' : 'max';
  return `${printQuantity({ name: question.unknown, aspect }, lang)} = ${formatNumber(limits[aspect]!, lang)}`;
}
