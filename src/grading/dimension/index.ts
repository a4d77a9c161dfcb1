import { formatNumber, formatSize } from '../../notation/format.ts';
import type { Locale } from '../../notation/format.ts';
import { printQuantity } from '../../notation/print-equation.ts';
import { roundTo } from '../../solver/exact.ts';
import { unknownLink } from '../../solver/unknown-link.ts';
import type { Limits } from '../../solver/unknown-link.ts';
import type { DimensionQuestion, Study } from '../../study/study.ts';
import { IMPOSSIBLE } from '../impossible.ts';
import type { KnownMistake, QuestionKind } from '../kind.ts';
import { codeOf } from '../mark.ts';
import { usualStep } from '../number-key.ts';
import { asSize, writtenLimits } from './dimension-key.ts';
import { dimensionHints, dimensionSolution } from './explain-dimension.ts';
import { readDimension } from './read-dimension.ts';
import type { DimensionAnswer } from './read-dimension.ts';
import { followsEquations, scoreDimension } from './score-dimension.ts';
import { wrongLimits } from './wrong-limits.ts';

function printLimits(limits: Limits, question: DimensionQuestion, lang: Locale): string {
  if (limits.min && limits.max) return formatSize(asSize(limits, question), lang);
  const aspect = limits.min ? 'min' : 'max';
  return `${printQuantity({ name: question.unknown, aspect }, lang)} = ${formatNumber(limits[aspect]!, lang)}`;
}

function mistakes(question: DimensionQuestion, study: Study): KnownMistake[] {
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

export const dimensionKind: QuestionKind<DimensionQuestion, DimensionAnswer> = {
  read: readDimension,
  score: scoreDimension,
  follows: followsEquations,
  key(question, study, lang) {
    const limits = writtenLimits(question, study);
    return limits ? printLimits(limits, question, lang) : IMPOSSIBLE;
  },
  mistakes,
  hints: dimensionHints,
  solution: dimensionSolution,
};
