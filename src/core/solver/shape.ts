/**
 * The distribution that stands for each model when parts are drawn at random. A model gives only a σ; these shapes
 * are our choice.
 *
 *   uniform          flat over the tolerance
 *   centred          the fewest uniform operations that fill the tolerance and give σ = t/(2q): a trapezoid for q = 2,
 *                    a triangle for q = √6, three equal operations for q = 3
 *   quadratic        normal and not truncated: with q = 3, 0.27 % of the parts are out of tolerance
 *   semi-quadratic   a normal batch whose mean is uniform over ITR
 *   an inertia       normal and centred, with σ = I
 *
 * Under (6+2)σ that shape has σ = t/√48 = t/6.93. The t/5.07 of the formula adds the two σ instead of their squares:
 * it is a bound, and no batch has it.
 */
import type { Dimension } from './chain.ts';
import { sigmaOf } from './scatter.ts';
import { batchLimitsOf } from './semi-quadratic.ts';

export type Law = 'uniform' | 'normal';

/** A centred random term, by its law and its standard deviation. */
export interface Term {
  law: Law;
  sigma: number;
}

export interface Shape {
  /** Independent terms whose sum has σ = 1. */
  terms: Term[];
  /** The standard deviation that scales them. */
  sigma: number;
  /** The standard deviation of the batch's mean, which is uniform. */
  settingSigma: number;
}

/** A uniform term reaches this many σ on each side. */
export const UNIFORM_REACH = Math.sqrt(3);

const NORMAL: Term[] = [{ law: 'normal', sigma: 1 }];
const FLAT: Term[] = [{ law: 'uniform', sigma: 1 }];

/** More operations than this add up to a normal law, for any purpose. */
const MOST_OPERATIONS = 12;

/** One narrow operation and n − 1 equal ones, whose widths w (as shares of t) have Σw = 1 and Σw² = 3/q². */
function operations(q: number): Term[] {
  const count = Math.ceil(q ** 2 / 3 - 1e-9);
  if (count <= 1) return FLAT;
  if (count > MOST_OPERATIONS) return NORMAL;
  const narrow = (1 - Math.sqrt((count - 1) * Math.max(0, (3 * count) / q ** 2 - 1))) / count;
  const widths = [narrow, ...Array<number>(count - 1).fill((1 - narrow) / (count - 1))];
  return widths.map((width) => ({ law: 'uniform', sigma: (width * q) / UNIFORM_REACH }));
}

/** How the parts of a dimension are spread around its mid size. */
export function shapeOf(dimension: Dimension): Shape {
  const { model, size } = dimension;
  if (size.inertia) return { terms: NORMAL, sigma: size.inertia.valueOf(), settingSigma: 0 };
  if (model.kind === 'semi-quadratic') {
    const { sigma, settingRange } = batchLimitsOf(dimension);
    return { terms: NORMAL, sigma: sigma.valueOf(), settingSigma: settingRange.valueOf() / (2 * UNIFORM_REACH) };
  }
  const terms = model.kind === 'uniform' ? FLAT : model.kind === 'centred' ? operations(model.q.valueOf()) : NORMAL;
  return { terms, sigma: sigmaOf(dimension), settingSigma: 0 };
}
