import type { JSX } from 'preact';
import type { DiagramLink } from '../../paper/drawn.ts';
import { Arrow } from './Arrow.tsx';
import { COLOUR_COUNT } from '../../paper/part-colours.ts';
import { extent, pathOf, sum } from './geometry.ts';
import type { Interval, Point } from './geometry.ts';
import { labelOf, labelWidth } from './label.ts';
import { ROW, SHEET_WIDTH } from './metrics.ts';
import { labelSpan, placeLabel } from './rows.ts';
import type { DrawnCondition } from '../../paper/drawn.ts';

export interface ChainDiagramProps {
  condition: string | Omit<DrawnCondition, 'from' | 'to'>;
  links: DiagramLink[];
  /** The names to light up. */
  highlight?: string[] | { links?: string[] };
  /** The accessible name; by default the chain's equation. */
  label?: string;
}

const MARGIN = 44;
const LIMITS: Interval = [2, SHEET_WIDTH - 2];
/** The shortest arrow, as a share of the longer side of the loop. */
const SHORTEST = 0.07;

/** Signed lengths that keep small links and the condition visible, and still close the loop on the right side. */
export function drawnLengths(links: DiagramLink[]): number[] {
  const total = (lengths: number[], way: number): number =>
    sum(lengths.filter((_, i) => Math.sign(links[i]!.sign) === way));
  const real = links.map(({ length }) => Math.abs(length));
  const longest = Math.max(total(real, 1), total(real, -1)) || 1;
  const lengths = real.map((length) => Math.max(length / longest, SHORTEST));
  const resultant = (total(real, 1) - total(real, -1)) / longest;
  const gap = Math.abs(resultant) < 1e-9 ? 0 : Math.sign(resultant) * Math.max(Math.abs(resultant), SHORTEST);
  const way = gap < 0 ? -1 : 1;
  const scale = total(lengths, -way) > 0 ? (total(lengths, -way) + Math.abs(gap)) / total(lengths, way) : 1;
  return links.map(({ sign }, i) => Math.sign(sign) * lengths[i]! * (Math.sign(sign) === way ? scale : 1));
}

/** A chain that has no mechanism, as a loop of vectors: back along the negative links, then on along the others. */
export function ChainDiagram({ condition, links, highlight = [], label }: ChainDiagramProps): JSX.Element {
  const { name, note, state } =
    typeof condition === 'string' ? { name: condition, note: undefined, state: undefined } : condition;
  const lit = Array.isArray(highlight) ? highlight : (highlight.links ?? []);
  const loop = links
    .map((link, colour) => ({ ...link, colour: link.colour ?? colour }))
    .sort((a, b) => Math.sign(a.sign) - Math.sign(b.sign));
  const stops = drawnLengths(loop).reduce((list, length) => [...list, list.at(-1)! + length], [0]);
  const [low, high] = extent(stops);
  const xs = stops.map((stop) => MARGIN + ((stop - low) / (high - low || 1)) * (SHEET_WIDTH - 2 * MARGIN));
  const y = (row: number): number => (row + 1) * ROW;

  const joints = xs.map((x, i): [Point, Point] => [
    [x, y(i === loop.length ? 0 : i)],
    [x, y(Math.min(i + 1, loop.length))],
  ]);
  const arrows = [
    {
      name,
      start: xs[0]!,
      end: xs.at(-1)!,
      label: labelOf(name, note, state),
      class: `d-condition d-${state ?? 'open'}`,
    },
    ...loop.map((link, i) => ({
      name: link.name,
      start: xs[i]!,
      end: xs[i + 1]!,
      label: labelOf(link.name, link.note, link.faulty ? 'unmet' : undefined),
      class: `link-${link.colour % COLOUR_COUNT}${link.faulty ? ' d-faulty' : ''}`,
    })),
  ];
  const equation = `${name} =${links.map((link) => ` ${link.sign < 0 ? '−' : '+'} ${link.name}`).join('')}`;
  return (
    <div class="drawing">
      <svg viewBox={`0 0 ${SHEET_WIDTH} ${y(loop.length) + 12}`} role="img" aria-label={label ?? equation}>
        <path class="d-step" d={pathOf(joints)} />
        {arrows.map((arrow, row) => {
          const [ends, width] = [extent([arrow.start, arrow.end]), labelWidth(arrow.label)];
          const lines = joints.filter(([top, bottom]) => top[1] <= y(row) && y(row) <= bottom[1]).map(([[x]]) => x);
          const place = placeLabel(ends, width, lines, LIMITS);
          const line = {
            ...arrow,
            axis: 'horizontal' as const,
            across: y(row),
            place,
            labelSpan: labelSpan(place, ends, width, LIMITS),
          };
          return (
            <Arrow
              line={line}
              name={arrow.name}
              class={arrow.class}
              double={row === 0}
              lit={lit.includes(arrow.name)}
            />
          );
        })}
      </svg>
    </div>
  );
}
