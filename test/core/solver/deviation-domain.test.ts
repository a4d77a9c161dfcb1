import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { minkowskiSum } from '../../../src/core/solver/convex.ts';
import type { Polygon } from '../../../src/core/solver/convex.ts';
import {
  halfTurn,
  inclusionOf,
  parallelismCoefficient,
  parallelismDomain,
  parallelismOf,
  riseAt,
  stackDomain,
} from '../../../src/core/solver/deviation-domain.ts';
import type { Parallelism, Tilt } from '../../../src/core/solver/deviation-domain.ts';
import { exact, ratio, sum } from '../../../src/core/solver/exact.ts';
import { heightAt, realParallelism, stackParallelism } from '../../../src/core/solver/form-defect.ts';
import type { Block } from '../../../src/core/solver/form-defect.ts';

type Point = [number, number];
const RUNS = { seed: 4, numRuns: 80 };
const face = (a: number, b: number, t: number): Parallelism => ({ a: exact(a), b: exact(b), tolerance: exact(t) });
const mrad = (rx: number, ry: number): Tilt => [exact(rx).div(1000), exact(ry).div(1000)];
const block = (a: number, b: number, tilt: Tilt, flatness = 0): Block => ({
  a: exact(a),
  b: exact(b),
  tilt,
  flatness: exact(flatness),
});
const plain = (polygon: Polygon): Point[] => polygon.map(([x, y]) => [x.valueOf() + 0, y.valueOf() + 0]);
const whole = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });

/** Andrew's monotone chain, anticlockwise from the lowest point. */
function hull(points: Point[]): Point[] {
  const sorted = [...new Map(points.map((p) => [String(p), p])).values()].sort((p, q) => p[1] - q[1] || p[0] - q[0]);
  const turnsLeft = (o: Point, p: Point, q: Point): boolean =>
    (p[0] - o[0]) * (q[1] - o[1]) > (p[1] - o[1]) * (q[0] - o[0]);
  const side = (list: Point[]): Point[] => {
    const kept: Point[] = [];
    for (const point of list) {
      while (kept.length > 1 && !turnsLeft(kept.at(-2)!, kept.at(-1)!, point)) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  return sorted.length === 1 ? sorted : [...side(sorted), ...side(sorted.toReversed())];
}

describe('a plane face', () => {
  it('rises along y under rx and falls along x under ry, by the right-hand rule', () => {
    expect(riseAt(mrad(2, 0), [exact(50), exact(10)]).valueOf()).toBe(0.02);
    expect(riseAt(mrad(0, 2), [exact(50), exact(10)], exact(1)).valueOf()).toBe(0.9);
  });

  it('40 × 100 with a parallelism of 0.1 may tilt 2.5 mrad about x and 1 mrad about y', () => {
    expect(plain(parallelismDomain(face(40, 100, 0.1)))).toEqual([
      [0.0025, 0],
      [0, 0.001],
      [-0.0025, 0],
      [0, -0.001],
    ]);
  });

  it('has the distance between its highest and lowest corners as its parallelism', async () => {
    await fc.assert(
      fc.property(whole(1, 99), whole(1, 99), whole(-9, 9), whole(-9, 9), (a, b, rx, ry) => {
        const heights = [-b / 2, b / 2].flatMap((x) => [-a / 2, a / 2].map((y) => (rx * y - ry * x) / 1000));
        expect(parallelismOf(face(a, b, 0), mrad(rx, ry)).valueOf()).toBeCloseTo(
          Math.max(...heights) - Math.min(...heights),
          12,
        );
      }),
      RUNS,
    );
  });
});

describe('a Minkowski sum', () => {
  it('is the hull of all the sums of vertices, points and segments included', async () => {
    const polygon = fc.array(fc.tuple(whole(-6, 6), whole(-6, 6)), { minLength: 1, maxLength: 7 }).map(hull);
    await fc.assert(
      fc.property(fc.array(polygon, { minLength: 1, maxLength: 4 }), whole(0, 6), (polygons, turn) => {
        const sums = polygons.reduce((all, next) =>
          all.flatMap((p) => next.map((q): Point => [p[0] + q[0], p[1] + q[1]])),
        );
        const given = polygons.map((p) =>
          p.map((_, i) => p[(i + turn) % p.length]!).map(([x, y]) => [ratio(x), ratio(y)] as const),
        );
        expect(plain(minkowskiSum(given))).toEqual(hull(sums));
      }),
      { ...RUNS, numRuns: 300 },
    );
  });

  it('is a rhombus for faces of one shape, an octagon otherwise, and a point for zero tolerances', () => {
    expect(stackDomain([face(40, 80, 0.1), face(20, 40, 0.05)])).toHaveLength(4);
    expect(stackDomain([face(40, 80, 0.1), face(80, 40, 0.1)])).toHaveLength(8);
    expect(plain(stackDomain([face(40, 80, 0), face(80, 40, 0)]))).toEqual([[0, 0]]);
  });
});

describe('a stack', () => {
  it('of 0.1 and 0.2 meets 0.3 with no margin, and misses 0.299', () => {
    const domain = stackDomain([face(30, 70, 0.1), face(30, 70, 0.2)]);
    expect(inclusionOf(domain, face(30, 70, 0.3))).toMatchObject({ met: true, margin: exact(0) });
    expect(inclusionOf(domain, face(30, 70, 0.299))).toMatchObject({ met: false, margin: exact(-0.001) });
  });

  it('has Σcᵢtᵢ as the worst parallelism in its domain', async () => {
    const anyFace = fc.tuple(whole(5, 120), whole(5, 120), whole(0, 20)).map(([a, b, t]) => face(a, b, t / 100));
    await fc.assert(
      fc.property(fc.array(anyFace, { minLength: 1, maxLength: 4 }), anyFace, (parts, wanted) => {
        const chain = sum(parts.map((part) => parallelismCoefficient(part, wanted).mul(part.tolerance)));
        expect(chain).toEqual(inclusionOf(stackDomain(parts), wanted).worst);
      }),
      RUNS,
    );
  });

  it('tilted (1, 0.5) and (0.5, −0.1) mrad is 0.1 out on 40 × 100, and 0.08 with the top part turned', () => {
    const out = (tilt: Tilt): number =>
      stackParallelism([block(40, 100, mrad(1, 0.5)), block(40, 100, tilt)]).withoutForm.valueOf();
    // 40 × 1.5 + 100 × 0.4 = 100 µm; 40 × 0.5 + 100 × 0.6 = 80 µm.
    expect([out(mrad(0.5, -0.1)), out(halfTurn(mrad(0.5, -0.1)))]).toEqual([0.1, 0.08]);
    expect(out(halfTurn(mrad(1, 0.5)))).toBe(0);
  });
});

describe('a twist', () => {
  it('makes a level face as far out of parallel as it is out of flat', () => {
    expect(realParallelism(block(40, 100, mrad(0, 0), 0.03)).valueOf()).toBe(0.03);
  });

  it('under a perfect part tips it by twice the flatness', () => {
    const stack = stackParallelism([block(40, 100, mrad(0, 0), 0.03), block(40, 100, mrad(0, 0))]);
    expect([stack.withoutForm.valueOf(), stack.withForm.valueOf()]).toEqual([0, 0.06]);
  });

  it('seats the upper part on three corners of the shared rectangle and clear of the fourth', async () => {
    await fc.assert(
      fc.property(whole(10, 90), whole(10, 90), whole(1, 9), (a, b, microns) => {
        const below = block(40, 60, mrad(0, 0), microns / 1000);
        const [, seat] = stackParallelism([below, block(a, b, mrad(0, 0))]).seats;
        const corners = [1, -1].flatMap((x) =>
          [1, -1].map((y) => [ratio(x * Math.min(b, 60), 2), ratio(y * Math.min(a, 40), 2)] as const),
        );
        const gaps = corners.map((corner) => riseAt(seat!, corner).sub(heightAt(below, corner)).valueOf());
        expect(gaps.filter((gap) => gap === Math.min(...gaps))).toHaveLength(3);
      }),
      RUNS,
    );
  });

  it('gives the range of heights that probing the whole face finds, never less than without it', async () => {
    await fc.assert(
      fc.property(whole(-9, 9), whole(-9, 9), whole(0, 90), (rx, ry, f) => {
        const steps = [-1, -0.6, -0.2, 0, 0.3, 0.7, 1];
        const heights = steps.flatMap((u) => steps.map((v) => (rx * 20 * v - ry * 50 * u) / 1000 + (f / 200) * u * v));
        const { withForm, withoutForm } = stackParallelism([block(40, 100, mrad(rx, ry), f / 100)]);
        expect(withForm.valueOf()).toBeCloseTo(Math.max(...heights) - Math.min(...heights), 12);
        expect(withForm.gte(withoutForm)).toBe(true);
      }),
      RUNS,
    );
  });
});
