/**
 * Where values fall on a chart. A chart has a fixed height in pixels and any width: x is a percentage, so the server
 * can draw it without knowing the screen, and text keeps its size from a phone to a desktop.
 */
export type Interval = readonly [from: number, to: number];

export interface Frame {
  xDomain: Interval;
  yDomain: Interval;
  /** The pixel rows of the top and of the bottom of the plot. */
  top: number;
  bottom: number;
  /** From 0 at the left to 1 at the right. */
  across: (value: number) => number;
  /** From 0 at the top to 1 at the bottom. */
  down: (value: number) => number;
  /** A percentage, for an SVG attribute. */
  x: (value: number) => string;
  /** Pixels. */
  y: (value: number) => number;
}

/** A share of the width, as an SVG length. */
export const percent = (share: number): string => `${+(share * 100).toFixed(2)}%`;

/** The frame of a plot `height` pixels high, under `top` pixels left for labels. */
export function frameOf(xDomain: Interval, yDomain: Interval, top: number, height: number): Frame {
  const across = (value: number): number => (value - xDomain[0]) / (xDomain[1] - xDomain[0]);
  const down = (value: number): number => (yDomain[1] - value) / (yDomain[1] - yDomain[0]);
  const y = (value: number): number => +(top + height * down(value)).toFixed(1);
  return { xDomain, yDomain, top, bottom: top + height, across, down, x: (value) => percent(across(value)), y };
}

/** At most `count` + 1 round values of an interval, 1, 2 or 5 times a power of ten apart. */
export function ticksOf([from, to]: Interval, count: number): { values: number[]; decimals: number } {
  const rough = (to - from) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => size >= rough * (1 - 1e-9));
  if (!step) return { values: [], decimals: 0 };
  const [first, last] = [Math.ceil(from / step - 1e-9), Math.floor(to / step + 1e-9)];
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const values = Array.from({ length: last - first + 1 }, (_, index) => +((first + index) * step).toFixed(decimals));
  return { values, decimals };
}

/** The interval that holds these values, with a margin (a share of its width) at each end. */
export function around(values: readonly number[], margin = 0.08): Interval {
  const finite = values.filter(Number.isFinite);
  const [from, to] = [Math.min(...finite), Math.max(...finite)];
  const pad = (to - from) * margin || Math.abs(from) / 100 || 1;
  return [from - pad, to + pad];
}

/** How far a drawn curve may stray from its points, as a share of the plot's height: a tenth of a pixel. */
const STRAY = 0.0005;

/** The points that a broken line needs: one that goes rightwards skips those that it passes close enough to. */
function cornersOf(xs: number[], ys: number[]): number[] {
  const corners = [0];
  // The slopes from the last corner that pass by all the points skipped since.
  let [low, high] = [-Infinity, Infinity];
  for (let index = 1; index < xs.length - 1; index++) {
    const last = corners[corners.length - 1]!;
    const run = xs[index]! - xs[last]!;
    const rise = ys[index]! - ys[last]!;
    low = Math.max(low, (rise - STRAY) / run);
    high = Math.min(high, (rise + STRAY) / run);
    const onwards = (ys[index + 1]! - ys[last]!) / (xs[index + 1]! - xs[last]!);
    if (run > 0 && xs[index + 1]! > xs[index]! && low <= onwards && onwards <= high) continue;
    corners.push(index);
    low = -Infinity;
    high = Infinity;
  }
  return xs.length > 1 ? [...corners, xs.length - 1] : corners.slice(0, xs.length);
}

/** A broken line in the unit square of the plot, for a `Stretched` layer; what leaves the top is cut off there. */
export function unitPath({ across, down }: Frame, points: readonly (readonly [x: number, y: number])[]): string {
  const short = (value: number): number => Math.round(value * 1e4) / 1e4;
  const xs = points.map((point) => short(across(point[0])));
  const ys = points.map((point) => short(Math.max(-0.1, down(point[1]))));
  return `M${cornersOf(xs, ys)
    .map((index) => `${xs[index]} ${ys[index]}`)
    .join(' ')}`;
}
