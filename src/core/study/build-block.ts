import { WORST_CASE } from '../methods/worst-case/parameters.ts';
import { bareSize } from '../solver/chain.ts';
import type { Dimension } from '../solver/chain.ts';
import { parallelismCoefficient, stackTilt } from '../solver/deviation-domain.ts';
import { ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import type { BlockEntry } from './schema/block.ts';
import { definedAt, StudyError } from './study-error.ts';
import type { Study, StudyBlock, StudyRequirement } from './study.ts';
import { numberAt } from './variables.ts';

type NumberKey = Exclude<keyof BlockEntry, 'label' | 'stack'>;

/** A block, or a stack of the blocks above it in the file, whose upper face is that of its last. */
export function buildBlock(
  name: string,
  entry: BlockEntry,
  scope: Pick<Study, 'unit' | 'variables' | 'blocks'>,
): StudyBlock {
  const path = ['blocks', name];
  const read = (key: NumberKey, sign?: 'positive' | 'not-negative'): Exact | undefined =>
    numberAt(entry[key], scope, [...path, key], sign);
  const tolerance = read('parallelism', 'positive');
  if (entry.stack) {
    const parts = entry.stack.map((part, index) => definedAt(scope.blocks, part, [...path, 'stack', index]));
    const hasOwnFace = Object.keys(entry).some((key) => !['label', 'parallelism', 'stack'].includes(key));
    if (hasOwnFace || parts.some((part) => part.parts) || new Set(parts).size < parts.length)
      throw new StudyError('block-form', path);
    const { a, b } = parts.at(-1)!;
    return {
      name,
      a,
      b,
      tolerance,
      parts,
      tilt: parts.every(({ tilt }) => tilt) ? stackTilt(parts.map(({ tilt }) => tilt!)) : undefined,
    };
  }
  const [a, b, rx, ry] = [read('a', 'positive'), read('b', 'positive'), read('rx'), read('ry')];
  if (!a || !b || !rx !== !ry) throw new StudyError('block-form', path);
  const tilt = rx && ry && ([rx.div(1000), ry.div(1000)] as const);
  return {
    name,
    a,
    b,
    tolerance,
    tilt,
    flatness: read('flatness', 'not-negative'),
    minTolerance: read('minTolerance', 'not-negative'),
  };
}

/** A block's parallelism defect as a dimension, which runs from zero to its tolerance. */
export function defectDimension({ name, tolerance, minTolerance }: StudyBlock): Dimension {
  const size = tolerance ? { nominal: ZERO, upper: tolerance, lower: ZERO } : bareSize(ZERO);
  return { name, size, minTolerance, model: { kind: 'uniform' } };
}

/** A stack's domain is included exactly when Σcᵢtᵢ ≤ t, so sharing its tolerance is an ordinary worst-case chain. */
export function chainOfStack(stack: StudyBlock): StudyRequirement {
  const links = stack.parts!.map((part) => ({
    ...defectDimension(part),
    coefficient: parallelismCoefficient(part, stack),
  }));
  return {
    name: stack.name,
    links,
    method: WORST_CASE,
    min: stack.tolerance && ZERO,
    max: stack.tolerance,
    ofDefects: true,
    stack,
  };
}
