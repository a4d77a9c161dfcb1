import { describe, expect, test } from 'vitest';
import { pointsOf, solidRings } from '../../../src/ui/drawing/figure.ts';
import type { Mark } from '../../../src/ui/drawing/figure.ts';
import { sharedSpans } from '../../../src/ui/drawing/gaps.ts';
import { boundsOf, edgesOf } from '../../../src/ui/drawing/geometry.ts';
import type { Point } from '../../../src/ui/drawing/geometry.ts';
import { faceName } from '../../../src/paper/part-names.ts';
import { planSheet } from '../../../src/ui/drawing/sheet.ts';
import { facesOf } from '../../../src/core/solver/mechanism.ts';
import { outlineProblems } from '../../../src/core/study/outline.ts';
import { CASES, load, NAMES } from './bank.ts';

const inside = ([x, y]: Point, ring: Point[]): boolean =>
  edgesOf(ring).filter(([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
    .length %
    2 ===
  1;

/** The fill that a part shows at a point: that of the last shape painted there. */
const fillAt = (point: Point, marks: Mark[]): Mark['fill'] =>
  marks.findLast((mark) => mark.fill && mark.paths.some((ring) => inside(point, ring)))?.fill;

test.each(CASES)('$title has one minimal chain, the one that its file claims', ({ links, claimed }) => {
  const terms = `+ ${claimed}`.match(/[+-] \w+/g)!;
  expect(links.map(({ sign, name }) => `${sign > 0 ? '+' : '-'} ${name}`).sort()).toEqual(terms.sort());
});

test('the chains run from two links to eight', () => {
  expect([...new Set(CASES.map(({ links }) => links.length))].sort()).toEqual([2, 3, 4, 5, 6, 8]);
});

describe.each(NAMES)('%s', (name) => {
  const mechanism = load(name);
  const { rest, box } = planSheet(mechanism, 0);

  test('refers only to faces that exist', () => {
    expect(outlineProblems(mechanism)).toEqual([]);
  });

  test('has faces in contact that meet, with their parts on either side', () => {
    for (const [first, second] of mechanism.contacts) {
      const [a, b] = [rest.faces.get(first)!, rest.faces.get(second)!];
      expect([a.at, a.side], `${first} on ${second}`).toEqual([b.at, -b.side]);
      expect(sharedSpans(a, b), `${first} on ${second}`).not.toEqual([]);
    }
  });

  test('has no two cut parts in the same place', () => {
    const clashes = new Set<string>();
    const bounded = rest.parts.map((part) => ({ ...part, bounds: boundsOf(pointsOf(part.marks)) }));
    for (let x = box.left + 0.31; x < box.right; x += 2.3) {
      for (let y = box.top + 0.17; y < box.bottom; y += 2.3) {
        const near = bounded.filter(({ bounds: b }) => b.left <= x && x <= b.right && b.top <= y && y <= b.bottom);
        const cut = near.filter(({ marks }) => !['void', 'uncut', undefined].includes(fillAt([x, y], marks)));
        if (cut.length > 1) clashes.add(cut.map(({ id }) => id).join(' and '));
      }
    }
    expect([...clashes]).toEqual([]);
  });

  test('ends each leader on its own part, where that part is seen', () => {
    for (const { id, anchor, marks } of rest.parts) {
      expect(
        solidRings(marks).some((ring) => inside(anchor, ring)),
        id,
      ).toBe(true);
      expect(rest.parts.findLast((part) => fillAt(anchor, part.marks))?.id).toBe(id);
    }
  });

  test.each(['fr', 'en'] as const)('gives every face a name of its own in %s', (lang) => {
    const names = [...facesOf(mechanism).keys()].map((face) => faceName(mechanism, face, lang));
    expect(new Set(names).size).toBe(names.length);
    expect(names.filter((text) => /[«“]/.test(text))).toEqual([]);
  });
});
