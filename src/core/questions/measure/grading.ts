/** A `value` question on a batch, a block or a capability. */
import { exact, roundTo } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { Measured, MeasureQuestion, Study } from '../../study/study.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { namingOf } from '../../grading/answer-scope.ts';
import type { QuestionKind } from '../parts/grading.ts';
import { numberKey, printKey, scoreNumber, usualStep } from '../../grading/number-key.ts';
import type { NumberKey } from '../../grading/number-key.ts';
import { subjectOf } from '../../grading/subject.ts';
import { claimedValue } from '../value/follow-claims.ts';
import { batchMeasure } from './batch-measure.ts';
import { blockMeasure } from './block-measure.ts';
import { capabilityMeasure } from './capability-measure.ts';
import type { Measure } from './measure.ts';
import { boundsOf, readMeasure, scaleOf } from './read-measure.ts';

/** The measure of a subject. */
function measureOf({ batch, block, requirement }: Measured, aspect: Aspect): Measure {
  return batch
    ? batchMeasure(batch, aspect)
    : block
      ? blockMeasure(block, aspect)
      : capabilityMeasure(requirement, aspect);
}

/** A share is read from a table, where z to two decimals leaves it several per cent out. */
const SHARE_PRECISION: Exact = exact(0.1);

/**
 * The key of a measure. An index is a ratio of rounded results, so it may be one hundredth off even when its decimal
 * form is finite.
 */
export function measureKey(question: MeasureQuestion, study: Study): NumberKey {
  const { value, mistakes } = measureOf(question, question.aspect);
  const scale = scaleOf(question.aspect);
  const step = scale === 'length' ? usualStep(study) : exact(0.01);
  if (scale === 'percent')
    return numberKey(value, mistakes, { step, digits: 2, within: question.within ?? value.mul(SHARE_PRECISION) });
  const band = scale === 'index' ? step : undefined;
  return numberKey(scale === 'index' ? roundTo(value, exact(1e-9)) : value, mistakes, {
    step,
    digits: 3,
    within: question.within ?? band,
  });
}

export const measureKind: QuestionKind<MeasureQuestion, Exact> = {
  read: (text, question, study) =>
    readMeasure(text, { name: subjectOf(question)!, aspect: question.aspect }, boundsOf(question), namingOf(study)),
  score: (answer, question, study) =>
    scoreNumber(answer, measureKey(question, study), { name: subjectOf(question)!, aspect: question.aspect }),
  claims: (value, { aspect }) => [{ kind: 'value', aspect, value }],
  follows(answer, claims, question, study) {
    const value = measureOf(question, question.aspect).from((aspect) => claimedValue(claims, aspect, study));
    const isShare = scaleOf(question.aspect) === 'percent' && !question.within;
    const within = value && isShare ? value.mul(SHARE_PRECISION) : measureKey(question, study).within;
    return value?.sub(answer).abs().lte(within) ?? false;
  },
  key: (question, study, lang) => printKey(measureKey(question, study), lang),

  hints(question) {
    // Steps that state a result are left out of the hints, and appear only in the solution.
    const rules = measureOf(question, question.aspect).steps.filter(
      ({ code }) => !['value/apply', 'index/shift', 'index/tail', 'index/outside'].includes(code),
    );
    return [
      ...rules.map((step) => ({ ...step, equations: [] })),
      ...(question.aspect === 'outside' ? [{ code: 'index/think-tail' } as const] : []),
    ].slice(-3);
  },
  solution: (question) => measureOf(question, question.aspect).steps,
};
