/**
 * Deviation domains of plane faces (after Boutahari, Chahbouni, Atik and Amegouz, 2016).
 *
 * A face normal to z moves by the small-displacement torsor (rx, ry, tz): its point (x, y) rises by tz + rx·y − ry·x.
 * The side a is the one that rx tilts, so it runs along y; b runs along x. The highest and lowest corners differ by
 * a|rx| + b|ry|, and a parallelism t allows |a·rx ± b·ry| ≤ t: a rhombus. Rotations are in radians.
 */
import { minkowskiSum } from './convex.ts';
import type { Polygon, Vector } from './convex.ts';
import { isNegative, larger, sum, ZERO } from './exact.ts';
import type { Exact } from './exact.ts';

/** A rectangular face, both sides positive: `a` along y, `b` along x. */
export interface Face {
  a: Exact;
  b: Exact;
}

/** The rotations about x and about y. */
export type Tilt = Vector;

/** A face with its parallelism tolerance. */
export interface Parallelism extends Face {
  tolerance: Exact;
}

export interface Inclusion {
  /** The largest parallelism defect that the domain holds, over the requirement's face. */
  worst: Exact;
  /** The tolerance less `worst`, negative when unmet. */
  margin: Exact;
  met: boolean;
}

/** How far the point (x, y) of a face rises under a torsor. */
export const riseAt = ([rx, ry]: Tilt, [x, y]: Vector, tz: Exact = ZERO): Exact => tz.add(rx.mul(y)).sub(ry.mul(x));

/** The parallelism defect of a perfectly flat face, a|rx| + b|ry|. */
export const parallelismOf = ({ a, b }: Face, [rx, ry]: Tilt): Exact => a.mul(rx.abs()).add(b.mul(ry.abs()));

/** The tilts that a parallelism allows: the rhombus with the vertices (±t/a, 0) and (0, ±t/b). */
export function parallelismDomain({ a, b, tolerance }: Parallelism): Polygon {
  const [rx, ry] = [tolerance.div(a), tolerance.div(b)];
  return [
    [rx, ZERO],
    [ZERO, ry],
    [rx.neg(), ZERO],
    [ZERO, ry.neg()],
  ];
}

/** The tilts that the top of a stack of conforming parts can have. */
export const stackDomain = (parts: readonly Parallelism[]): Polygon => minkowskiSum(parts.map(parallelismDomain));

/** The tilt of the top of a stack: small rotations add. */
export const stackTilt = (tilts: readonly Tilt[]): Tilt => [
  sum(tilts.map(([rx]) => rx)),
  sum(tilts.map(([, ry]) => ry)),
];

/** The tilt of a part once it is turned end for end on its seat. */
export const halfTurn = ([rx, ry]: Tilt): Tilt => [rx.neg(), ry.neg()];

/** Whether a convex domain, or the single tilt `[tilt]`, lies in a requirement's domain. Touching its edge does. */
export function inclusionOf(domain: Polygon, requirement: Parallelism): Inclusion {
  const worst = domain.map((tilt) => parallelismOf(requirement, tilt)).reduce(larger);
  const margin = requirement.tolerance.sub(worst);
  return { worst, margin, met: !isNegative(margin) };
}

/**
 * The cᵢ = max(a/aᵢ, b/bᵢ) by which a part's tolerance counts on the requirement's face: the stack's domain is
 * included exactly when Σcᵢtᵢ ≤ t, because the extent of a Minkowski sum in one direction is the sum of the extents.
 */
export const parallelismCoefficient = (part: Face, requirement: Face): Exact =>
  larger(requirement.a.div(part.a), requirement.b.div(part.b));
