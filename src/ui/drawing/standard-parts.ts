/** Conventional drawings of bought parts and threads. Points are (along the axis, radius). */
import type { Mark } from './figure.ts';
import { clamp, extent, sample } from './geometry.ts';
import type { Point } from './geometry.ts';

const closed = (ring: Point[]): Point[] => [...ring, ring[0]!];

const arc = (u: number, v: number, radius: number, from = 0, to = 2 * Math.PI): Point[] =>
  sample(24, (t) => [u + radius * Math.cos(from + (to - from) * t), v + radius * Math.sin(from + (to - from) * t)]);

/** A wire is a few pixels across, so every other point of a circle is enough. */
const WIRE = arc(0, 0, 1).filter((_, index) => index % 2 === 0 && index < 24);

/** Half a thread: a thin line at the root, and a thick one across where the full thread ends. */
export function thread([start, crest]: Point, [end, root]: Point): Mark[] {
  return [
    {
      style: 'thin',
      paths: [
        [
          [start, root],
          [end, root],
        ],
      ],
    },
    {
      style: 'thick',
      paths: [
        [
          [end, 0],
          [end, Math.max(crest, root)],
        ],
      ],
    },
  ];
}

/** Half a hexagon seen across its corners, so that three flats show, chamfered at the second point. */
export function hex([seat]: Point, [top, radius]: Point): Mark[] {
  const depth = 0.13 * radius * Math.sign(top - seat);
  const side: Point[] = [
    [seat, 0],
    [seat, radius],
    [top - depth, radius],
    [top, 0.8 * radius],
    [top, 0],
  ];
  const flats: Point[][] = [
    [
      [seat, radius / 2],
      [top - depth, radius / 2],
    ],
    sample(6, (t) => [top - depth * t ** 2, (t * radius) / 2]),
    sample(8, (t) => [top - depth * (2 * t - 1) ** 2, (radius * (1 + t)) / 2]),
  ];
  return [
    { fill: 'uncut', paths: [side] },
    { style: 'thick', paths: [side, ...flats] },
  ];
}

/** Half a deep-groove ball bearing: two hatched rings and a ball, which is never cut. */
export function bearing([left, bore]: Point, [right, outside]: Point): Mark[] {
  const [u, v, height] = [(left + right) / 2, (bore + outside) / 2, outside - bore];
  const ball = Math.min(0.29 * height, 0.36 * Math.abs(right - left));
  const lip = Math.asin(0.66);
  const ring = (edge: number, way: number): Point[] => {
    const [low, high, land] = [Math.min(left, right), Math.max(left, right), v + way * 0.66 * ball];
    return [[low, land], [low, edge], [high, edge], [high, land], ...arc(u, v, ball, way * lip, way * (Math.PI - lip))];
  };
  const frame: Point[] = [
    [left, bore],
    [left, outside],
    [right, outside],
    [right, bore],
  ];
  const rings = [ring(outside, 1), ring(bore, -1)];
  return [
    { fill: 'uncut', paths: [frame] },
    { fill: 'metal', paths: rings },
    { style: 'thick', paths: [...[frame, ...rings].map(closed), arc(u, v, ball)] },
  ];
}

/** A whole compression spring in section, with ground ends; its coils are counted on its length at rest. */
export function spring([start, inner]: Point, [end, outer]: Point, rest: number): { marks: Mark[]; behind: Mark[] } {
  const [wire, mean] = [Math.abs(outer - inner) / 2, (outer + inner) / 2];
  const halves = 2 * clamp(Math.round(rest / (3.6 * wire)), 2, 30);
  const [low, high] = extent([start, end]);
  const ground = (u: number, v: number): Point => [clamp(u, low, high), v];
  const centres = sample(halves, (t) => [start + (end - start) * t, Math.round(t * halves) % 2 ? -mean : mean]);
  const cuts = centres.map(([u, v]) => WIRE.map((point) => ground(u + wire * point[0], v + wire * point[1])));
  const turns: Point[][] = [];
  for (let i = 0; i < halves; i += 2) {
    const [from, to] = [centres[i]!, centres[i + 1]!];
    const corner = (centre: Point, side: number): Point => ground(centre[0] + side * wire, centre[1]);
    turns.push([corner(from, -1), corner(to, -1), corner(to, 1), corner(from, 1)]);
  }
  return {
    behind: [{ fill: 'uncut', outlined: true, paths: turns }],
    marks: [{ fill: 'blackened', outlined: true, paths: cuts }],
  };
}
