/** How the mean, offset, σ, inertia and indices of a batch are worked out. */
import {
  combination,
  difference,
  number,
  over,
  root,
  squared,
  symbol,
  times,
  total,
} from '../../notation/build-expression.ts';
import type { Expression } from '../../notation/expression.ts';
import { forDisplay } from '../../notation/format.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { batchCpk, batchInertia, batchSigma, judgeBatch } from '../../solver/batch.ts';
import { settle, sum } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { StudyBatch } from '../../study/study.ts';
import { ending } from '../../grading/formula/ending.ts';
import type { Step, StepCode } from '../../grading/step.ts';

/** Any quantity of a batch. */
export function batchValue(batch: StudyBatch, aspect: Aspect): Exact {
  if (aspect === 'mean') return batch.target.add(batch.offset);
  if (aspect === 'offset') return batch.offset;
  if (aspect === 'sigma') return settle(batchSigma(batch));
  if (aspect === 'inertia') return settle(batchInertia(batch));
  if (aspect === 'cpk') return settle(batchCpk(batch, batch.tolerance!));
  return settle(judgeBatch(batch, batch.maxInertia ?? batch.tolerance!.div(6))[aspect === 'cp' ? 'cp' : 'cpi']);
}

const shown = (value: Exact): Expression => number(forDisplay(value));
/** Σ weight × term over the sum of the weights. */
function weighted({ origin }: StudyBatch, termOf: (source: StudyBatch) => Expression): Expression {
  if (origin.kind !== 'mix') throw new RangeError('Only a mix has shares');
  return over(
    combination(origin.parts.map(({ source, weight }) => [weight, termOf(source)])),
    number(sum(origin.parts.map(({ weight }) => weight))),
  );
}

/** The steps to one quantity, with those that it rests on before it. */
export function batchSteps(batch: StudyBatch, aspect: Aspect): Step[] {
  const { name, origin, target } = batch;
  const own = (other: Aspect): Expression => shown(batchValue(batch, other));
  const step = (code: StepCode, ...sides: Expression[]): Step => ({
    code,
    values: { name },
    equations: [ending([symbol(name, aspect), ...sides], batchValue(batch, aspect))],
  });
  const after = (...aspects: Aspect[]): Step[] => {
    const steps = aspects.flatMap((other) => batchSteps(batch, other));
    return steps.filter((found, index) => steps.findIndex(({ code }) => code === found.code) === index);
  };
  const deviations = (from: Exact): Expression => {
    const values = origin.kind === 'measured' ? origin.values : [];
    return root(over(shown(sum(values.map((value) => value.sub(from).pow(2)))), number(values.length)));
  };

  switch (aspect) {
    case 'mean':
      if (origin.kind === 'measured')
        return [step('batch/mean', over(number(sum(origin.values)), number(origin.values.length)))];
      if (origin.kind === 'mix')
        return [
          step(
            'batch/mean-mix',
            weighted(batch, (source) => shown(batchValue(source, 'mean'))),
          ),
        ];
      if (origin.kind === 'given') return [];
      return [
        step(
          'batch/mean-assembled',
          combination(origin.parts.map(({ source, weight }) => [weight, shown(batchValue(source, 'mean'))])),
        ),
      ];
    case 'offset':
      return [...after('mean'), step('batch/offset', difference(own('mean'), number(target)))];
    case 'sigma':
      if (origin.kind === 'measured')
        return [...after('mean'), step('batch/sigma', deviations(batchValue(batch, 'mean')))];
      if (origin.kind === 'mix')
        return [
          ...after('mean'),
          step(
            'batch/sigma-mix',
            root(
              weighted(batch, (source) =>
                total([squared(shown(batchValue(source, 'sigma'))), squared(shown(source.offset.sub(batch.offset)))]),
              ),
            ),
          ),
        ];
      if (origin.kind === 'given') return [];
      return [
        step(
          'batch/sigma-assembled',
          root(
            total(
              origin.parts.map(({ source, weight }) =>
                squared(combination([[weight.abs(), shown(batchValue(source, 'sigma'))]])),
              ),
            ),
          ),
        ),
      ];
    case 'inertia': {
      if (origin.kind === 'measured') return [step('batch/inertia-measured', deviations(target))];
      const ofSource = (source: StudyBatch): Expression =>
        total([squared(shown(batchValue(source, 'sigma'))), squared(shown(source.offset))]);
      if (origin.kind === 'mix') return [step('batch/inertia-mix', root(weighted(batch, ofSource)))];
      return [
        ...after('offset', 'sigma'),
        step(
          'batch/inertia',
          root(total([squared(symbol(name, 'sigma')), squared(symbol(name, 'offset'))])),
          root(ofSource(batch)),
        ),
      ];
    }
    case 'cpi':
      return [...after('inertia'), step('batch/cpi', over(shown(batch.maxInertia!), own('inertia')))];
    case 'cp':
      return [
        ...after('sigma'),
        batch.maxInertia
          ? step('batch/cp-inertial', over(shown(batch.maxInertia), own('sigma')))
          : step('index/cp', over(number(batch.tolerance!), times(number(6), own('sigma')))),
      ];
    default: {
      const offset = shown(batch.offset.abs());
      return [
        ...after('offset', 'sigma'),
        step('index/cpk', over(difference(number(batch.tolerance!.div(2)), offset), times(number(3), own('sigma')))),
      ];
    }
  }
}
