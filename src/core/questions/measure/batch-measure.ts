import type { Aspect } from '../../notation/symbols.ts';
import { batchOf } from '../../solver/batch.ts';
import { isZero, ratio, settle, sum, ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { StudyBatch } from '../../study/study.ts';
import type { Finding } from '../../grading/findings.ts';
import { diagnosis } from '../../grading/mark.ts';
import { batchSteps, batchValue } from './batch-steps.ts';
import type { Measure } from './measure.ts';

const INDICES: Aspect[] = ['cp', 'cpk', 'cpi'];

/** The batch as it would be under each misconception. */
function misread(batch: StudyBatch): [Finding, Partial<StudyBatch>][] {
  const { origin, offset, variance } = batch;
  const sigma = batchValue(batch, 'sigma');
  const found: [Finding, Partial<StudyBatch>][] = [];
  if (origin.kind === 'measured' && origin.values.length > 1)
    found.push(['wrong-divisor', { variance: variance.mul(ratio(origin.values.length, origin.values.length - 1)) }]);
  if (origin.kind === 'mix') {
    const shares = sum(origin.parts.map(({ weight }) => weight));
    found.push([
      'forgotten-spread',
      { variance: sum(origin.parts.map(({ source, weight }) => source.variance.mul(weight))).div(shares) },
    ]);
  }
  if (origin.kind === 'assembled') {
    found.push([
      'wrong-method/sigmas',
      { variance: sum(origin.parts.map(({ source, weight }) => batchValue(source, 'sigma').mul(weight.abs()))).pow(2) },
    ]);
    found.push([
      'wrong-sign/offsets',
      { offset: sum(origin.parts.map(({ source, weight }) => source.offset.mul(weight.abs()))) },
    ]);
  }
  return [
    ...found,
    ['forgotten-offset', { offset: ZERO }],
    ['forgotten-scatter', { variance: ZERO }],
    ['added-linearly', { variance: ZERO, offset: offset.abs().add(sigma) }],
  ];
}

/** The mistakes that apply only to some quantities. */
const ONLY_FOR: Partial<Record<Finding, Aspect[]>> = {
  'forgotten-offset': ['inertia', 'cpi', 'cpk'],
  'forgotten-scatter': ['inertia', 'cpi'],
  'added-linearly': ['inertia', 'cpi'],
};

const isFinite = ({ offset, variance }: StudyBatch, aspect: Aspect): boolean =>
  !INDICES.includes(aspect) || !isZero(variance) || (aspect === 'cpi' && !isZero(offset));

/** A quantity of a batch. */
export function batchMeasure(batch: StudyBatch, aspect: Aspect): Measure {
  const value = batchValue(batch, aspect);
  const isIndex = INDICES.includes(aspect);
  const valueOf = (change: Partial<StudyBatch>): Exact | undefined =>
    isFinite({ ...batch, ...change }, aspect) ? batchValue({ ...batch, ...change }, aspect) : undefined;
  const slips: [Finding, Exact | undefined][] = [
    ['inverted-ratio', aspect === 'cpi' || aspect === 'cp' ? settle(1 / (value.valueOf() || 1)) : undefined],
    ...misread(batch)
      .filter(([finding]) => ONLY_FOR[finding]?.includes(aspect) ?? true)
      .map(([finding, change]): [Finding, Exact | undefined] => [finding, valueOf(change)]),
    ['reversed/offset', aspect === 'offset' ? value.neg() : undefined],
    ['forgotten-root', aspect === 'sigma' || aspect === 'inertia' ? value.mul(value) : undefined],
    ['wrong-unit', isIndex ? undefined : value.mul(1000)],
  ];
  // A mistake that moves an index by about its rounding is ignored, or the index would be asked to too many decimals.
  const isTelling = (slip: Exact): boolean => !isIndex || slip.sub(value).abs().gt(0.02);
  return {
    value,
    steps: batchSteps(batch, aspect),
    mistakes: slips.flatMap(([finding, slip]) =>
      slip && isTelling(slip) ? [{ value: slip, diagnosis: diagnosis(finding) }] : [],
    ),
    from(own) {
      const inertia = aspect === 'cpi' ? own('inertia') : undefined;
      const offset = own('offset') ?? own('mean')?.sub(batch.target) ?? batch.offset;
      const left = aspect === 'sigma' ? own('inertia')?.pow(2).sub(offset.pow(2)) : undefined;
      if (left?.gte(0)) return valueOf({ variance: left });
      return valueOf(inertia ? batchOf(ZERO, inertia) : batchOf(offset, own('sigma') ?? batchValue(batch, 'sigma')));
    },
  };
}
