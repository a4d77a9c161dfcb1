import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameOf, unitPath } from '../../../src/ui/charts/frame.ts';

const UNIT = frameOf([0, 1], [0, 1], 0, 200);

function drawn(points: [number, number][]) {
  const numbers = unitPath(UNIT, points).slice(1).split(' ').map(Number);
  return numbers.flatMap((x, index) => (index % 2 ? [] : [[x, 1 - numbers[index + 1]!] as const]));
}

test('a straight line keeps its two ends alone', () => {
  expect(drawn(Array.from({ length: 101 }, (_, i) => [i / 100, i / 200]))).toEqual([
    [0, 0],
    [1, 0.5],
  ]);
});

test('the upright sides of bars are all kept', () => {
  const bars = [0, 0.25, 0.5].flatMap((x): [number, number][] => [
    [x, 0],
    [x, 0.5],
    [x + 0.25, 0.5],
    [x + 0.25, 0],
  ]);
  expect(drawn(bars)).toEqual(bars);
});

test('a drawn curve passes within a seventh of a pixel of every point that it was given', async () => {
  const share = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  await fc.assert(
    fc.property(share(0, 1), share(0.002, 0.5), share(0, 0.4), (mean, sigma, step) => {
      const points = Array.from({ length: 201 }, (_, i): [number, number] => [
        i / 200,
        0.6 * Math.exp(-(((i / 200 - mean) / sigma) ** 2) / 2) + (i > 70 ? step : 0),
      ]);
      const corners = drawn(points);
      for (const [x, y] of points) {
        const next = Math.max(
          1,
          corners.findIndex((corner) => corner[0] >= x),
        );
        const [[x0, y0], [x1, y1]] = [corners[next - 1]!, corners[next]!];
        expect(200 * Math.abs(y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) - y)).toBeLessThan(1 / 7);
      }
    }),
    { seed: 8, numRuns: 100 },
  );
});
