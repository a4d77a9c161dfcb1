/** Conforming parts for which a student's claim fails. They are always an extreme assembly of the true chain. */
import { traitsOf } from '../methods/spreads.ts';
import { quantitiesOf, valueAt } from '../notation/polynomial.ts';
import type { Polynomial } from '../notation/polynomial.ts';
import { QUADRATIC, SIDES, withSizes } from '../solver/chain.ts';
import type { Dimension, Side, Size } from '../solver/chain.ts';
import { exact } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { worstCaseLimit } from '../methods/worst-case/limits.ts';
import type { Study, StudyRequirement } from '../study/study.ts';
import { givenDimensions } from './givens.ts';
import { dimensionValue } from './quantity.ts';

export interface CounterExample {
  /** The assembly goes past a claimed limit, is the extreme one and falls short of it, or breaks the requirement. */
  kind: 'beyond-claim' | 'short-of-claim' | 'beyond-requirement';
  /** With the sizes that the parts conform to. */
  requirement: StudyRequirement;
  side: Side;
  actual: Exact;
  /** The limit that was claimed or required. */
  bound: Exact;
  /** Dimensions whose tolerance the exercise does not give, with the one supposed here. */
  supposed: { name: string; size: Size }[];
}

/** The drawn length of the part that a link without a size would belong to. */
function drawnLength(name: string, { route }: StudyRequirement, { mechanism }: Study): Exact {
  const part = [...(route?.linkNames ?? [])].find(([, link]) => link === name)?.[0];
  const { faces, levels } = (part !== undefined && mechanism?.parts[part]) || {};
  const positions = Object.values(faces ?? levels ?? {});
  return exact(positions.length > 1 ? Math.max(1, Math.round(Math.max(...positions) - Math.min(...positions))) : 10);
}

/** Refutes a wrong formula for a worst-case limit; undefined when it gives the right number by chance. */
export function refuteLimit(
  formula: Polynomial,
  requirement: StudyRequirement,
  side: Side,
  study: Study,
): CounterExample | undefined {
  const dimensions = new Map<string, Dimension>(givenDimensions(study));
  const names = new Set([...requirement.links, ...quantitiesOf(formula)].map(({ name }) => name));
  if ([...names].some((name) => study.requirements.has(name))) return undefined;

  const half = exact(study.unit === 'in' ? 0.002 : 0.05);
  const supposed = [...names]
    .filter((name) => dimensions.get(name)?.size.bare ?? !dimensions.has(name))
    .map((name) => {
      const nominal = dimensions.get(name)?.size.nominal ?? drawnLength(name, requirement, study);
      return { name, size: { nominal, upper: half, lower: half.neg() } };
    });
  for (const { name, size } of supposed) dimensions.set(name, { name, size, model: QUADRATIC });

  const sized = withSizes(requirement, new Map(supposed.map(({ name, size }) => [name, size])));
  const bound = valueAt(formula, ({ name, aspect }) => dimensionValue(dimensions.get(name)!, aspect));
  const actual = worstCaseLimit(sized.links, side);
  if (!bound || bound.equals(actual)) return undefined;
  const kind = actual.gt(bound) === (side === 'max') ? 'beyond-claim' : 'short-of-claim';
  return { kind, requirement: sized, side, actual, bound, supposed };
}

/** The assembly that breaks a worst-case requirement by most, if one does. */
export function refuteSizes(requirement: StudyRequirement): CounterExample | undefined {
  if (!traitsOf(requirement.method).byLimits || requirement.stack) return undefined;
  const breaches = SIDES.flatMap((side) => {
    const [bound, actual] = [requirement[side], worstCaseLimit(requirement.links, side)];
    const excess = bound && (side === 'max' ? actual.sub(bound) : bound.sub(actual));
    return bound && excess?.gt(0) ? [{ side, bound, actual, excess }] : [];
  });
  const [worst] = breaches.sort((a, b) => b.excess.compare(a.excess));
  return (
    worst && {
      kind: 'beyond-requirement',
      requirement,
      side: worst.side,
      actual: worst.actual,
      bound: worst.bound,
      supposed: [],
    }
  );
}
