import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { contourOf } from '../../../src/ui/drawing/contour.ts';
import { areaOf } from '../../../src/ui/drawing/geometry.ts';
import { planSheet } from '../../../src/ui/drawing/sheet.ts';
import { outlineProblems, readCoordinate } from '../../../src/core/study/outline.ts';
import { mechanismSchema } from '../../../src/core/study/schema/mechanism.ts';
import { shapeSchema } from '../../../src/core/study/schema/outline.ts';

test.each([
  ['-2.5', { offset: -2.5 }],
  ['left', { face: '1.left', offset: 0 }],
  ['inner-left-2', { face: '1.inner-left', offset: -2 }],
  ['3.right+0.5', { face: '3.right', offset: 0.5 }],
  ['step-2', { face: '1.step-2', offset: 0 }],
])('the coordinate %s', (text, coordinate) => {
  expect(readCoordinate(text, '1', (face) => face === '1.step-2')).toEqual(coordinate);
});

test.each([
  ['a decimal comma', { box: 'left 0,5, right 3' }],
  ['three corners of a box', { box: '0 0, 1 1, 2 2' }],
  ['an unknown corner', { polygon: '0 0, 1 1 x2, 2 0' }],
  ['two kinds', { box: '0 0, 1 1', line: '0 0, 1 1' }],
  ['no kind', { material: 'bronze' }],
])('a shape with %s is refused', (_, shape) => {
  expect(shapeSchema.safeParse(shape).success).toBe(false);
});

test('references to missing faces, or to faces of the other axis, are listed with their place', () => {
  const part = {
    faces: { left: 0 },
    faceNames: { end: 'End' },
    axis: { y: '2.top' },
    outline: [{ box: 'left 0, rigth+1 left' }],
  };
  expect(outlineProblems(mechanismSchema.parse({ parts: { 1: part } }))).toEqual([
    { path: ['parts', '1', 'axis', 'y'], reference: '2.top' },
    { path: ['parts', '1', 'outline', 0, 'box'], reference: '1.rigth' },
    { path: ['parts', '1', 'outline', 0, 'box'], reference: '1.left' },
    { path: ['parts', '1', 'faceNames', 'end'], reference: '1.end' },
  ]);
});

test('a chamfer of 2 takes 2 from a square, and a fillet of 2 takes 4 − π', () => {
  const area = (cut: object): number =>
    areaOf(contourOf([{ at: [0, 0], ...cut }, { at: [10, 0] }, { at: [10, 10] }, { at: [0, 10] }]).ring);
  expect(area({ chamfer: 2 })).toBeCloseTo(98);
  expect(area({ radius: 2 })).toBeCloseTo(96 + Math.PI, 1);
});

test('the example of the reference page is a mechanism with three drawn parts', () => {
  const page = readFileSync(new URL('../../../docs/mechanisms.md', import.meta.url), 'utf8');
  const mechanism = mechanismSchema.parse(parse(/```yaml\n(.*?)```/s.exec(page)![1]!));
  expect(outlineProblems(mechanism)).toEqual([]);
  expect(planSheet(mechanism, 0).rest.parts).toHaveLength(3);
});
