import type { JSX } from 'preact';
import { memo } from '../../controls/memo.ts';
import { shapesOf, type Shape, type Surface } from './block-shapes.ts';
import { type DrawnBlock } from '../../../paper/drawn.ts';
import { FaceAxes, FaceSides } from './FaceLabels.tsx';
import { cornersOf, line, loop, project, type Point3 } from './perspective.ts';
import './blocks.css';

interface Props {
  /** What the picture shows, in a sentence. */
  description: string;
  /** From the bottom up, centred on each other. */
  blocks: readonly DrawnBlock[];
  /** Draws the two planes of a parallelism of this width, in millimetres, round the top face. */
  zone?: { tolerance: number; met: boolean } | undefined;
  /** Names the axes, the three small displacements and the two sides. */
  annotated?: boolean;
  /** How many times the defects are enlarged. */
  magnification?: number;
  /** The side that fills the picture; by default the longest. Set it to hold the scale while a size moves. */
  span?: number;
}

const [SPAN, HEIGHT, PLATE] = [80, 17, 4];
const GRID = [-0.25, 0, 0.25];

const on = (surface: Surface, [x, y]: readonly [number, number]): Point3 => [x, y, surface(x, y)];

function Solid({ a, b, under, top, colour = 'link-0', label, ruled }: Shape & { ruled: boolean }): JSX.Element {
  const corners = cornersOf(a, b);
  const [low, high] = [corners.map((corner) => on(under, corner)), corners.map((corner) => on(top, corner))];
  const side = (from: number): string => loop([low[from]!, low[from + 1]!, high[from + 1]!, high[from]!]);
  // A twisted face is ruled: its sections along x and along y are straight.
  const rules = (ruled ? GRID : []).flatMap((at) => [
    line([on(top, [at * b, -a / 2]), on(top, [at * b, a / 2])]),
    line([on(top, [-b / 2, at * a]), on(top, [b / 2, at * a])]),
  ]);
  const [x, y] = project([0, -a / 2, (under(0, -a / 2) + top(0, -a / 2)) / 2]);
  return (
    <g class={colour}>
      <path class="block-top" d={loop(high)} />
      {ruled && <path class="block-rules" d={rules.join('')} />}
      <path class="block-front" d={side(0)} />
      <path class="block-side" d={side(1)} />
      {label && (
        <text class="block-label" x={x} y={y} dy="0.35em">
          {label}
        </text>
      )}
    </g>
  );
}

const Plate = memo(({ a, b }: { a: number; b: number }): JSX.Element => (
  <Solid a={a} b={b} tilt={[0, 0]} under={() => -PLATE} top={() => 0} colour="block-plate" ruled={false} />
));

/** Blocks stacked on a surface plate, in perspective, with their tilts and twists magnified. */
export function BlocksView({
  description,
  blocks,
  zone,
  annotated = false,
  magnification = 60,
  span,
}: Props): JSX.Element {
  // Everything is scaled to one span, so that lines and letters keep their size whatever the blocks measure.
  const scale = SPAN / (span ?? Math.max(...blocks.flatMap(({ a, b }) => [a * 1.4, b])));
  const shapes = shapesOf(blocks, HEIGHT / scale, magnification).map((shape) => ({
    ...shape,
    a: shape.a * scale,
    b: shape.b * scale,
    under: (x: number, y: number) => shape.under(x / scale, y / scale) * scale,
    top: (x: number, y: number) => shape.top(x / scale, y / scale) * scale,
  }));
  const upper = shapes.at(-1)!;
  const plate = { a: Math.max(40, ...shapes.map(({ a }) => a)) + (annotated ? 44 : 28), b: SPAN + 30 };

  const corners = cornersOf(upper.a, upper.b).map((corner) => on(upper.top, corner));
  const heights = corners.map(([, , z]) => z);
  const middle = (Math.min(...heights) + Math.max(...heights)) / 2;
  const half = ((zone?.tolerance ?? 0) * magnification * scale) / 2;
  const planeAt = (z: number): Point3[] => cornersOf(upper.a + 8, upper.b + 8).map(([x, y]) => [x, y, z]);
  const [floor, ceiling] = [planeAt(middle - half), planeAt(middle + half)];
  const zoneClass = `block-zone ${zone?.met ? 'plane-allowed' : 'plane-limit'}`;

  const top = HEIGHT * blocks.length + 29;
  return (
    <svg
      class="blocks-view"
      viewBox={`-70 ${-top} 140 ${top + (annotated ? 35 : 31)}`}
      role="img"
      aria-label={description}
    >
      <Plate {...plate} />
      {annotated && <FaceSides a={shapes[0]!.a} b={shapes[0]!.b} />}
      {zone && <path class={zoneClass} d={line([floor[2]!, floor[3]!, floor[0]!])} />}
      {shapes.map((shape) => (
        <Solid {...shape} ruled={!annotated && shape === upper} />
      ))}
      {zone && (
        <g class={zoneClass}>
          <path d={line(floor.slice(0, 3))} />
          <path
            class="block-zone-posts"
            d={[0, 1, 2].map((corner) => line([floor[corner]!, ceiling[corner]!])).join('')}
          />
          <path class="block-zone-lid" d={loop(ceiling)} />
          {corners
            .filter(([, , z]) => Math.abs(z - middle) > half + 1e-6)
            .map(project)
            .map(([cx, cy]) => (
              <circle cx={cx} cy={cy} r="1.5" />
            ))}
        </g>
      )}
      {annotated && <FaceAxes a={upper.a} b={upper.b} height={HEIGHT * blocks.length} />}
    </svg>
  );
}
