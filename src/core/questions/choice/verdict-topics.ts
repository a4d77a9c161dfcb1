/** Verdicts on what has been measured: a batch, or the tilt of a face. */
import { batchOf, judgeBatch } from '../../solver/batch.ts';
import { ZERO } from '../../solver/exact.ts';
import { batchFaults, batchLimitsOf } from '../../solver/semi-quadratic.ts';
import type { Study, StudyBatch, StudyBlock } from '../../study/study.ts';
import { batchSteps, batchValue } from '../measure/batch-steps.ts';
import { blockMeasure, defectOf } from '../measure/block-measure.ts';
import type { Step } from '../../grading/step.ts';
import { oneOf } from './topic.ts';
import type { Own, Topic } from './topic.ts';

/** The batch as the student's own results describe it. */
function asFound(batch: StudyBatch, own: Own): Pick<StudyBatch, 'offset' | 'variance'> {
  const sigma = own('sigma');
  return {
    offset: own('offset') ?? own('mean')?.sub(batch.target) ?? batch.offset,
    variance: sigma?.mul(sigma) ?? batch.variance,
  };
}

/** Whether a batch is accepted: by its inertia, or by the limits of its semi-quadratic model. */
export function acceptedTopic(batch: StudyBatch, { dimensions }: Study): Topic {
  const { maxInertia } = batch;
  if (maxInertia) {
    const rule: Step = { code: 'batch/verdict-inertial', values: { limit: maxInertia } };
    return {
      options(own) {
        const inertia = own('inertia');
        const conforms =
          own('cpi')?.gte(1) ?? judgeBatch(inertia ? batchOf(ZERO, inertia) : asFound(batch, own), maxInertia).conforms;
        return oneOf(['accepted', 'refused'], conforms ? 'accepted' : 'refused');
      },
      hints: () => [rule],
      solution: () => [...batchSteps(batch, 'inertia'), rule],
    };
  }
  const limits = batchLimitsOf(dimensions.get(batch.of)!);
  const values = {
    sigma: limits.sigma,
    range: limits.settingRange,
    half: limits.settingRange.div(2),
    found: batchValue(batch, 'sigma'),
  };
  return {
    options(own) {
      const faults = batchFaults(asFound(batch, own), limits);
      return oneOf(
        ['accepted', 'off-centre', 'too-scattered', 'off-and-scattered'],
        faults.length > 1 ? 'off-and-scattered' : (faults[0] ?? 'accepted'),
      );
    },
    hints: () => [{ code: 'batch/think-semi' }],
    solution: () => [
      ...batchSteps(batch, batch.origin.kind === 'given' ? 'offset' : 'sigma'),
      ...(batch.origin.kind === 'measured' ? batchSteps(batch, 'offset').slice(-1) : []),
      { code: 'batch/verdict-semi', values },
    ],
  };
}

/** Whether a measured face lies within its parallelism tolerance. */
export function insideTopic(block: StudyBlock): Topic {
  const tolerance = block.tolerance!;
  const { steps } = blockMeasure(block, 'parallelism');
  return {
    options: (own) =>
      oneOf(['inside', 'outside'], (own('parallelism') ?? defectOf(block)).lte(tolerance) ? 'inside' : 'outside'),
    hints: () => steps.map((step) => ({ ...step, equations: [] })),
    solution: () => [...steps, { code: 'block/verdict', values: { limit: tolerance } }],
  };
}
