import { describe, expect, test } from 'vitest';
import { layOutArrows } from '../../../src/ui/drawing/arrow-layout.ts';
import { drawnLengths } from '../../../src/ui/drawing/ChainDiagram.tsx';
import { boxesMeet, distance, segmentsCross, sum } from '../../../src/ui/drawing/geometry.ts';
import type { Point } from '../../../src/ui/drawing/geometry.ts';
import { ringLayout } from '../../../src/ui/drawing/graph-layout.ts';
import { targetOf } from '../../../src/ui/drawing/handle-layout.ts';
import { slice } from '../../../src/ui/drawing/hatching.ts';
import { labelOf } from '../../../src/ui/drawing/label.ts';
import { BALLOON } from '../../../src/ui/drawing/metrics.ts';
import { handlesOn, planSheet, rowsOn } from '../../../src/ui/drawing/sheet.ts';
import { CASES, load, NAMES, withoutOutlines } from './bank.ts';

const AXES = ['horizontal', 'vertical'] as const;
const pairs = <T>(items: T[]): [T, T][] => items.flatMap((a, i) => items.slice(i + 1).map((b): [T, T] => [a, b]));

const drawings = NAMES.flatMap((name) => [
  { name, kind: 'section', mechanism: load(name) },
  { name, kind: 'face diagram', mechanism: withoutOutlines(load(name)) },
]);

describe.each(drawings)('$name as a $kind', ({ name, mechanism }) => {
  const cases = CASES.filter(({ title }) => title.startsWith(`${name},`));
  const vertical = Object.values(mechanism.parts).some((part) => part.levels);
  const sheet = planSheet(mechanism, vertical ? 5 : 0);

  test('every face has a handle, and no two handles overlap', () => {
    for (const axis of AXES) {
      const faces = [...sheet.rest.faces.values()].filter((face) => face.axis === axis);
      const places = handlesOn(sheet, axis);
      expect(places.size).toBe(faces.length);
      const targets = faces.map((face) => ({ id: face.id, box: targetOf(face, places.get(face.id)!) }));
      expect(pairs(targets).filter(([a, b]) => boxesMeet(a.box, b.box, -0.1))).toEqual([]);
    }
  });

  test('balloons do not touch and leaders do not cross', () => {
    const leaders = sheet.rest.parts.map(({ anchor }, i): [Point, Point] => [sheet.balloons[i]!, anchor]);
    for (const [a, b] of pairs(leaders)) {
      expect(distance(a[0], b[0])).toBeGreaterThan(2 * BALLOON);
      expect(segmentsCross(...a, ...b)).toBe(false);
    }
  });

  test('with all its conditions, no label meets another label or arrow', () => {
    const conditions = cases.map(({ condition }) => condition);
    const arrows = AXES.flatMap((axis) => {
      const rows = rowsOn(axis, mechanism, conditions, cases[0]!.links);
      return layOutArrows(rows, sheet.lanes[axis], sheet.rest.faces)(sheet.rest.faces).arrows;
    });
    expect(arrows).toHaveLength(conditions.length + cases[0]!.links.length);
    for (const pair of pairs(arrows).filter(([a, b]) => a.axis === b.axis && a.row === b.row)) {
      const [first, second] = pair.map((a) => [a.start, a.end, ...a.labelSpan]).sort((a, b) => a[0]! - b[0]!);
      expect(Math.max(...first!)).toBeLessThan(Math.min(...second!));
    }
  });
});

test.each([
  ['a1', undefined, { letters: 'a', subscript: '1', rest: '' }],
  ['Ja12', '20,1', { letters: 'J', subscript: 'a12', rest: ' = 20,1' }],
  ['L_axe', 'maxi', { letters: 'L', subscript: 'axe', rest: ' maxi' }],
  ['S', '−0,2', { letters: 'S', subscript: '', rest: ' = −0,2' }],
])('the label of %s', (name, note, label) => {
  expect(labelOf(name, note)).toEqual(label);
});

test('the length of hatching times its pitch is the area hatched, notch left out', () => {
  const notched: Point[] = [
    [0, 0],
    [30, 0],
    [30, 20],
    [20, 20],
    [20, 10],
    [10, 10],
    [10, 20],
    [0, 20],
  ];
  const length = sum(slice([notched], 45, 0.1).map(([a, b]) => distance(a!, b!)));
  expect(length * 0.1).toBeCloseTo(30 * 20 - 10 * 10, 0);
});

test.each([
  [25.5, 0.07],
  [25, 0],
  [24.9, -0.07],
])('a vector loop of %d against 20 and 5 leaves a visible gap on the right side', (length, gap) => {
  const links = [
    { name: 'a', length: 20, sign: -1 },
    { name: 'b', length: 5, sign: -1 },
    { name: 'c', length, sign: 1 },
  ];
  expect(sum(drawnLengths(links))).toBeCloseTo(gap);
});

test('a loop of contacts is laid out without a crossing', () => {
  const edges: [string, string][] = [
    ['1', '3'],
    ['3', '5'],
    ['5', '2'],
    ['2', '4'],
    ['4', '1'],
  ];
  const ring = ringLayout(['1', '2', '3', '4', '5'], edges);
  for (const [a, b] of edges) expect(distance(ring.get(a)!, ring.get(b)!)).toBeCloseTo(2 * Math.sin(Math.PI / 5));
});
