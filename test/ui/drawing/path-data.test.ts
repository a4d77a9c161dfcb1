import { expect, test } from 'vitest';
import { joinedPathOf, pathOf, type Point } from '../../../src/ui/drawing/geometry.ts';

const line = (x1: number, y1: number, x2: number, y2: number): Point[] => [
  [x1, y1],
  [x2, y2],
];
const lines = [line(0, 0, 5, 0), line(5, 0, 5, 2.26), [], line(6, 2, 0, 2)];

test('each line starts a path of its own, to a tenth of a unit', () => {
  expect(pathOf(lines)).toBe('M 0 0 5 0M 5 0 5 2.3M 6 2 0 2');
});

test('joined, a line goes on from the last one only where they meet', () => {
  expect(joinedPathOf(lines)).toBe('M 0 0 5 0 5 2.3M 6 2 0 2');
});
