import { roundTo } from '../../solver/exact.ts';
import { unknownLink } from '../../solver/unknown-link.ts';
import type { Limits } from '../../solver/unknown-link.ts';
import type { DimensionQuestion, Study } from '../../study/study.ts';
import { IMPOSSIBLE } from '../../grading/impossible.ts';
import type { KnownMistake } from '../parts/grading.ts';
import { codeOf } from '../../grading/mark.ts';
import { usualStep } from '../../grading/number-key.ts';
import { printLimits } from './dimension-key.ts';
import { wrongLimits } from './wrong-limits.ts';

/** The wrong limits, as they would be typed. */
export function dimensionMistakes(question: DimensionQuestion, study: Study): KnownMistake[] {
  const key = unknownLink(question.requirement, question.unknown);
  const step = usualStep(study);
  const isKey = ({ min, max }: Limits): boolean =>
    !!key &&
    [
      [min, key.min],
      [max, key.max],
    ].every(([own, right]) => (own && right ? own.equals(right) : own === right));
  const slips = wrongLimits(question)
    .filter(({ limits }) => !isKey(limits))
    .map(({ limits: { min, max }, diagnosis }) => ({
      code: codeOf(diagnosis),
      answer: printLimits({ min: min && roundTo(min, step), max: max && roundTo(max, step) }, question, 'fr'),
    }));
  return key ? [...slips, { code: 'is-possible', answer: IMPOSSIBLE }] : slips;
}
