import type { JSX } from 'preact';
import { memo } from '../../controls/memo.ts';
import { arrow, line, project, type Point3 } from './perspective.ts';

interface Face {
  a: number;
  b: number;
}

function Letter({
  at,
  letter,
  index,
  shift: [dx, dy],
}: {
  at: Point3;
  letter: string;
  index?: string;
  shift: [number, number];
}): JSX.Element {
  const [x, y] = project(at);
  return (
    <text class="block-letter" x={x + dx} y={y + dy}>
      {letter}
      {index && <tspan dy="1.2">{index}</tspan>}
    </text>
  );
}

/** Three quarters of a turn, from the first coordinate towards the second. */
const turn = (place: (first: number, second: number) => Point3): Point3[] =>
  Array.from({ length: 25 }, (_, step) => place(5 * Math.cos(step / 4.8 - 2.4), 5 * Math.sin(step / 4.8 - 2.4)));

/** The axes of a nominal face, with the positive way of rx and of ry. */
export const FaceAxes = memo(({ a, b, height: z }: Face & { height: number }): JSX.Element => {
  const [origin, x, y] = [[0, 0, z] as const, b / 2 + 30, a / 2 + 52];
  return (
    <g class="block-axes">
      <path
        d={(
          [
            [x, 0, z],
            [0, y, z],
            [0, 0, z + 24],
          ] as const
        )
          .map((tip) => arrow([origin, tip]))
          .join('')}
      />
      <path class="block-turn" d={arrow(turn((first, second) => [x - 12, first, z + second]))} />
      <path class="block-turn" d={arrow(turn((first, second) => [second, y - 19, z + first]))} />
      <Letter at={[x, 0, z]} letter="x" shift={[1, -3]} />
      <Letter at={[0, y, z]} letter="y" shift={[3.5, 0]} />
      <Letter at={[0, 0, z + 24]} letter="z" shift={[-4, 2.5]} />
      <g class="block-turn">
        <Letter at={[x - 12, 0, z + 5]} letter="r" index="x" shift={[2, -3.5]} />
        <Letter at={[0, y - 19, z + 5]} letter="r" index="y" shift={[-2, -3.5]} />
      </g>
    </g>
  );
});

/** The sides a and b, dimensioned on the plate. */
export const FaceSides = memo(({ a, b }: Face): JSX.Element => {
  const [x, y] = [b / 2 + 5, -a / 2 - 6];
  const both = (middle: Point3, ...ends: Point3[]): string => ends.map((end) => arrow([middle, end])).join('');
  const extensions = [-1, 1].flatMap((side) => [
    line([
      [b / 2, (side * a) / 2, 0],
      [x + 2, (side * a) / 2, 0],
    ]),
    line([
      [(side * b) / 2, -a / 2, 0],
      [(side * b) / 2, y - 2, 0],
    ]),
  ]);
  return (
    <g class="block-axes">
      <path
        d={
          extensions.join('') +
          both([x, 0, 0], [x, -a / 2, 0], [x, a / 2, 0]) +
          both([0, y, 0], [-b / 2, y, 0], [b / 2, y, 0])
        }
      />
      <Letter at={[x, 0, 0]} letter="a" shift={[3, 4]} />
      <Letter at={[0, y, 0]} letter="b" shift={[-2, 6.3]} />
    </g>
  );
});
