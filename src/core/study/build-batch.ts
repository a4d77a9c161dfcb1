import { traitsOf } from '../methods/spreads.ts';
import { byName } from '../notation/symbols.ts';
import { batchOf, measuredBatch, mixBatches, resultantBatch } from '../solver/batch.ts';
import { midOf, resultantOf, toleranceOf } from '../solver/chain.ts';
import { budgetOf } from '../solver/solve.ts';
import type { BatchEntry } from './schema/batch.ts';
import { definedAt, StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';
import type { Study, StudyBatch } from './study.ts';
import { numberAt } from './variables.ts';

type Scope = Pick<Study, 'unit' | 'variables' | 'dimensions' | 'requirements' | 'batches'>;

function mixed(name: string, mix: NonNullable<BatchEntry['mix']>, scope: Scope, path: Path): StudyBatch {
  const parts = Object.entries(mix).map(([source, share]) => ({
    source: definedAt(scope.batches, source, [...path, source]),
    weight: numberAt(share, scope, [...path, source], 'positive')!,
  }));
  const first = parts[0]?.source;
  if (!first || parts.some(({ source }) => source.of !== first.of)) throw new StudyError('bad-mix', path);
  const batch = mixBatches(parts.map(({ source, weight }) => ({ batch: source, share: weight })));
  return { ...first, ...batch, name, origin: { kind: 'mix', parts } };
}

function assembled(name: string, entry: BatchEntry, scope: Scope, path: Path): StudyBatch {
  const requirement = definedAt(scope.requirements, entry.of, [...path, 'of']);
  const sources = entry.assembled!.map((source, index) =>
    definedAt(scope.batches, source, [...path, 'assembled', index]),
  );
  const parts = requirement.links
    .toSorted((a, b) => b.coefficient.compare(a.coefficient) || byName(a.name, b.name))
    .map((link) => ({
      source: sources.find(({ of }) => of === link.name)!,
      weight: link.coefficient,
    }));
  if (sources.length !== parts.length || parts.some(({ source }) => !source)) {
    throw new StudyError('batch-a-link', [...path, 'assembled'], { names: requirement.links.map((link) => link.name) });
  }
  const { offset, variance } = resultantBatch(
    parts.map(({ source, weight }) => ({ batch: source, coefficient: weight })),
  );
  const [mean, tolerance] = [resultantOf(requirement.links, ({ size }) => midOf(size)), budgetOf(requirement)];
  const target = tolerance ? requirement.min!.add(tolerance.div(2)) : mean;
  const maxInertia = traitsOf(requirement.method).allots === 'inertia' ? tolerance?.div(6) : undefined;
  return {
    name,
    of: requirement.name,
    target,
    tolerance,
    maxInertia,
    variance,
    offset: offset.add(mean).sub(target),
    origin: { kind: 'assembled', parts },
  };
}

/** A batch with its offset and variance, and the limits that it is judged against. */
export function buildBatch(name: string, entry: BatchEntry, scope: Scope): StudyBatch {
  const path = ['batches', name];
  const { measurements, mean, sigma, mix } = entry;
  const forms = [measurements, mean ?? sigma, mix, entry.assembled].filter((form) => form !== undefined);
  if (forms.length !== 1 || (mean === undefined) !== (sigma === undefined)) throw new StudyError('batch-form', path);
  if (mix) return mixed(name, mix, scope, [...path, 'mix']);
  if (entry.assembled) return assembled(name, entry, scope, path);

  const { size, name: of } = definedAt(scope.dimensions, entry.of, [...path, 'of']);
  const target = midOf(size);
  const limits = {
    name,
    of,
    target,
    maxInertia: size.inertia,
    tolerance: size.inertia || size.bare ? undefined : toleranceOf(size),
  };
  const values = measurements?.map((value, index) => numberAt(value, scope, [...path, 'measurements', index])!);
  if (values) return { ...limits, ...measuredBatch(values, target), origin: { kind: 'measured', values } };
  const batch = batchOf(
    numberAt(mean, scope, [...path, 'mean'])!.sub(target),
    numberAt(sigma, scope, [...path, 'sigma'], 'not-negative')!,
  );
  return { ...limits, ...batch, origin: { kind: 'given' } };
}
