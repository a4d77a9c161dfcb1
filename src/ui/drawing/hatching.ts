/** Hatching as real lines: it needs no SVG id, and stays sharp in print. */
import type { Material } from '../../core/study/schema/outline.ts';
import { solidRings } from './figure.ts';
import type { PartFigure } from './figure.ts';
import { areaOf, between, boundsOf, boxesMeet, clamp, distance, edgesOf, sum } from './geometry.ts';
import { cheapest } from '../../core/solver/floats.ts';
import type { Box, Point } from './geometry.ts';

export interface Hatch {
  angle: number;
  pitch: number;
}

const ANGLES = [45, 135, 60, 120, 30, 150];
const NEAR = 24;

/** The pieces, inside some rings, of parallel lines that rise at `angle` degrees; they move with the first point. */
export function slice(rings: Point[][], angle: number, pitch: number, phase = 0.37): Point[][] {
  const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
  const [x0, y0] = rings[0]?.[0] ?? [0, 0];
  const level = (point: Point): number => ((point[0] - x0) * sin + (point[1] - y0) * cos) / pitch - phase;
  const onwards = (a: Point, b: Point): number => (a[0] - b[0]) * cos - (a[1] - b[1]) * sin;
  const pieces: Point[][] = [];
  for (const ring of rings) {
    const levels = ring.map(level);
    const first = Math.ceil(Math.min(...levels));
    const crossings: Point[][] = [];
    for (let i = 0; i < ring.length; i++) {
      const next = (i + 1) % ring.length;
      const from = levels[i]!;
      const to = levels[next]!;
      for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++)
        (crossings[line - first] ??= []).push(between(ring[i]!, ring[next]!, (line - from) / (to - from)));
    }
    crossings.forEach((points) => {
      if (points.length === 2) pieces.push(onwards(points[0]!, points[1]!) > 0 ? points.reverse() : points);
      else {
        points.sort(onwards);
        for (let i = 1; i < points.length; i += 2) pieces.push([points[i - 1]!, points[i]!]);
      }
    });
  }
  return pieces;
}

/** The solid and the dashed lines of a material's pattern. */
export function hatchLines(rings: Point[][], material: Material, { angle, pitch }: Hatch): [Point[][], Point[][]] {
  if (material === 'elastomer') return [[...slice(rings, 45, 3), ...slice(rings, 135, 3)], []];
  if (material === 'bronze') return [slice(rings, angle, pitch * 1.6), slice(rings, angle, pitch * 1.6, 0.87)];
  return [material === 'metal' ? slice(rings, angle, pitch) : [], []];
}

/** Gives neighbouring parts different slopes, and thin parts a closer pitch. */
export function chooseHatches(parts: PartFigure[]): Map<string, Hatch> {
  const hatches = new Map<string, Hatch>();
  const done: { edges: Box[]; angle: number }[] = [];
  for (const { id, marks } of parts) {
    const rings = solidRings(marks.filter(({ fill }) => fill !== 'uncut'));
    const own = rings.flatMap(edgesOf).map(boundsOf);
    const within = (margin: number) =>
      done.filter((other) => other.edges.some((a) => own.some((b) => boxesMeet(a, b, margin))));
    // A part that touches counts twice; one just across a gap counts once.
    const near = [...within(1), ...within(NEAR)];
    const clash = (a: number, b: number): number => (a === b ? 4 : Number(a < 90 === b < 90));
    const angle = cheapest(ANGLES, (option) => sum(near.map((other) => clash(option, other.angle))));
    const perimeter = sum(rings.flatMap(edgesOf).map(([a, b]) => distance(a, b)));
    const thickness = (2 * sum(rings.map((ring) => Math.abs(areaOf(ring))))) / (perimeter || 1);
    hatches.set(id, { angle, pitch: clamp(1.25 * Math.sqrt(thickness), 2.6, 8) });
    done.push({ edges: own, angle });
  }
  return hatches;
}
