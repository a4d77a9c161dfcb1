import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exaggerate } from '../../../src/ui/drawing/exaggerate.ts';
import { faceLine } from '../../../src/ui/drawing/face-lines.ts';
import { mapMarks, placedMarks, pointsOf } from '../../../src/ui/drawing/figure.ts';
import { gapOf } from '../../../src/ui/drawing/gaps.ts';
import { boundsOf, distance } from '../../../src/ui/drawing/geometry.ts';
import { outliner } from '../../../src/ui/drawing/outliner.ts';
import { neighbours, poseOf } from '../../../src/ui/drawing/pose.ts';
import type { Pose } from '../../../src/ui/drawing/pose.ts';
import { planSheet } from '../../../src/ui/drawing/sheet.ts';
import { facesOf } from '../../../src/core/solver/mechanism.ts';
import type { Span } from '../../../src/core/solver/mechanism.ts';
import { CASES, load } from './bank.ts';
import type { Case } from './bank.ts';

const width = (pose: Pose, { from, to }: Span): number => pose.get(to)! - pose.get(from)!;

describe('poseOf', () => {
  test('a thicker washer pushes the roller along and leaves the clevis alone', () => {
    const pose = poseOf(load('roller'), [{ from: '2.right', to: '2.left', by: 1.5 }]);
    const faces = ['2.left', '2.right', '3.rim-left', '4.right', '1.inner-right'];
    expect(faces.map((face) => pose.get(face))).toEqual([11, 16.5, 19.5, 54.5, 56]);
  });

  test('the other faces of a part follow the nearer moved face', () => {
    const pose = poseOf(load('roller'), [{ from: '1.inner-left', to: '1.inner-right', by: -2 }]);
    expect([pose.get('1.left'), pose.get('1.right')]).toEqual([0, 65]);
  });

  test('the spring and the seal take up a longer spacer', () => {
    const pose = poseOf(load('clamped-stack'), [{ from: '3.left', to: '3.right', by: 1 }]);
    const lengths = ['8', '6', '4'].map((part) => width(pose, { from: `${part}.left`, to: `${part}.right` }));
    expect(lengths).toEqual([20, 6, 6]);
  });

  test('a stretch between unknown faces moves nothing', () => {
    expect(poseOf(load('roller'), [{ from: '9.left', to: '2.left', by: 3 }])).toEqual(poseOf(load('roller')));
  });
});

/** Links of ±0.1 whose mid sizes give `mean`; `at` puts each between its limits, from −1 to 1. */
function sized({ mechanism, condition, links }: Case, mean: number, at: number[]) {
  const rest = poseOf(mechanism);
  const adjusted = links.findIndex(({ sign }) => sign > 0);
  return links.map((link, i) => {
    const mid = Math.abs(width(rest, link)) + (i === adjusted ? mean - width(rest, condition) : 0);
    return { ...link, min: mid - 0.1, max: mid + 0.1, size: mid + 0.1 * at[i]! };
  });
}

// A fit is drawn line to line, so it has no gap to widen.
const GAPS = CASES.filter(({ mechanism, condition }) => width(poseOf(mechanism), condition) !== 0);

describe.each(GAPS)('exaggerate: $title', (one) => {
  const { mechanism, condition, links } = one;
  const rest = poseOf(mechanism);
  const way = Math.sign(width(rest, condition));
  const posed = (mean: number, at: number[]): Pose =>
    poseOf(mechanism, exaggerate(mechanism, condition, sized(one, mean, at)));

  test('a large condition at mid sizes is the drawing at rest', () => {
    for (const [face, position] of posed(
      5 * way,
      links.map(() => 0),
    ))
      expect(position).toBeCloseTo(rest.get(face)!);
  });

  test('the gap is in proportion to the resultant, contacts stay closed and no part collapses', async () => {
    const share = fc.integer({ min: -10, max: 10 }).map((tenths) => tenths / 10);
    const shares = fc.array(share, { minLength: links.length, maxLength: links.length });
    const sizes = neighbours(facesOf(mechanism)).filter(({ from }) => !facesOf(mechanism).get(from)!.deformable);
    await fc.assert(
      fc.property(fc.constantFrom(0.05, 0.3, 4), shares, (size, at) => {
        const mean = size * way;
        const scale =
          width(
            posed(
              mean,
              at.map(() => 0),
            ),
            condition,
          ) / mean;
        const resultant = mean + links.reduce((total, { sign }, i) => total + 0.1 * sign * at[i]!, 0);
        const pose = posed(mean, at);
        expect(scale).toBeGreaterThan(0);
        expect(width(pose, condition)).toBeCloseTo(scale * resultant);
        for (const [from, to] of mechanism.contacts) expect(width(pose, { from, to })).toBeCloseTo(0);
        for (const span of sizes) expect(width(pose, span)).toBeGreaterThan(0.3 * span.length);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('an overlap is marked once the resultant passes zero, and not before', () => {
    const sheet = planSheet(mechanism, 0);
    const worst = links.map(({ sign }) => -sign * way);
    const gapAt = (left: number) =>
      gapOf(condition, sheet.rest, sheet.draw(posed(way * (0.1 * links.length + left), worst)), true);
    expect(gapAt(0.02).overlap).toBe(false);
    expect(gapAt(0)).toEqual({ overlap: false, rings: [] });
    expect(gapAt(-0.02).overlap).toBe(true);
    expect(gapAt(-0.02).rings).not.toEqual([]);
  });
});

test('a wider clevis does not run into the circlip', () => {
  const one = CASES.find(({ title }) => title === 'roller, a')!;
  const links = sized(
    one,
    0.1,
    one.links.map(({ sign }) => sign),
  );
  const pose = poseOf(one.mechanism, exaggerate(one.mechanism, one.condition, links));
  expect(width(pose, one.condition)).toBeCloseTo(1.7 * 3);
  expect(width(pose, { from: '1.right', to: '6.left' })).toBeGreaterThan(1);
});

test('a shaft that runs into its washer leaves the washer 4 thick', () => {
  const one = CASES.find(({ title }) => title === 'keyed-gear, a')!;
  const links = sized(
    one,
    0.1,
    one.links.map(({ sign }) => -sign),
  );
  const pose = poseOf(one.mechanism, exaggerate(one.mechanism, one.condition, links));
  expect(width(pose, { from: '4.left', to: '4.right' })).toBeCloseTo(4);
});

test.each(CASES)(
  '$title: a part that slides or is strained is where it would be drawn afresh',
  ({ mechanism, links }) => {
    const sheet = planSheet(mechanism, 0);
    const rest = poseOf(mechanism);
    // The second link keeps its strain while the first one pushes it about.
    for (const by of [0.7, -0.4, 0]) {
      const pose = poseOf(mechanism, [
        { ...links[0]!, by },
        ...links.slice(1, 2).map((link) => ({ ...link, by: 0.3 })),
      ]);
      const { parts, faces } = sheet.draw(pose);
      // A spring's coils are counted at rest.
      for (const part of parts.filter(({ id }) => !mechanism.parts[id]!.outline!.some(({ spring }) => spring))) {
        const atRest = pointsOf(sheet.rest.parts.find(({ id }) => id === part.id)!.marks);
        const written = pointsOf(outliner(mechanism, part.id, rest).atRest.marks);
        const [from, onSheet] = [boundsOf(written), boundsOf(atRest)];
        const scale = (onSheet.right - onSheet.left) / (from.right - from.left);
        const afresh = mapMarks(outliner(mechanism, part.id, pose).atRest.marks, ([x, y]) => [
          onSheet.left + (x - from.left) * scale,
          onSheet.bottom - (y - from.top) * scale,
        ]);
        const [seen, expected] = [pointsOf(placedMarks(part)), pointsOf(afresh)];
        expect(seen).toHaveLength(expected.length);
        expect(Math.max(...seen.map((point, i) => distance(point, expected[i]!))), part.id).toBeLessThan(1e-6);
        for (const face of [...faces.values()].filter((one) => one.part === part.id)) {
          const found = faceLine(face, face.at, afresh);
          expect(face.spans, face.id).toEqual(found.spans.map((span) => span.map((end) => expect.closeTo(end, 6))));
          expect([face.side, face.limit]).toEqual([found.side, found.limit]);
        }
      }
    }
  },
);

test('a sheet draws a pose in the same way whatever it drew before', () => {
  const mechanism = load('clamped-stack');
  const [near, far] = [1, 2].map((by) => poseOf(mechanism, [{ from: '3.left', to: '3.right', by }]));
  const sheet = planSheet(mechanism, 0);
  expect(sheet.draw(far!)).not.toEqual(sheet.rest);
  expect(sheet.draw(near!)).toEqual(planSheet(mechanism, 0).draw(near!));
});
