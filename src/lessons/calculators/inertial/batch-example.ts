/** The figures of the lesson on one batch, worked out while the site is built. Lengths are in millimetres. */
import {
  allowedOffset,
  batchCpk,
  batchInertia,
  batchSigma,
  judgeBatch,
  meanLoss,
  measuredBatch,
  squaredInertia,
  type Batch,
} from '../../../core/solver/batch.ts';
import { exact } from '../../../core/solver/exact.ts';
import type { Specification } from './HalfDisc.tsx';
import { batchAt, settingOf, type PlainSetting } from './setting.ts';

export const spec: Specification = { target: 10, maxInertia: 0.1, tolerance: 0.6 };

/** What a part on a limit costs, in euros. */
export const cost = 9;

function figuresOf(batch: Batch) {
  const [maxInertia, tolerance] = [exact(spec.maxInertia), exact(spec.tolerance)];
  return {
    ...judgeBatch(batch, maxInertia),
    mean: batch.offset.add(exact(spec.target)),
    offset: batch.offset,
    variance: batch.variance,
    sigma: batchSigma(batch),
    squared: squaredInertia(batch),
    inertia: batchInertia(batch),
    cpk: batchCpk(batch, tolerance),
    loss: meanLoss(batch, tolerance.div(2), exact(cost)),
    room: allowedOffset(batch, maxInertia),
  };
}

const made = (...setting: PlainSetting) => ({ setting, ...figuresOf(batchAt(settingOf(setting))) });

export const batches = {
  a: made(0, 0.09),
  b: made(0.18, 0.03),
  onLimit: made(0.06, 0.08),
  identical: made(0.1, 0),
  /** One part 1 mm off target: its loss is k. */
  unit: made(1, 0),
  quiz: made(0.09, 0.05),
};

export const mixes: Record<'capable' | 'conforming', PlainSetting[]> = {
  capable: [
    [-0.18, 0.03],
    [0.18, 0.03],
  ],
  conforming: [
    [-0.08, 0.03],
    [0.08, 0.04],
  ],
};

export const sample = [10.02, 10.11, 9.96, 10.08, 10.14, 10.05, 9.99, 10.05];

export const measured = figuresOf(measuredBatch(sample.map(exact), exact(spec.target)));
