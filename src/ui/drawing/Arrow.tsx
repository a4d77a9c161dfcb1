import type { JSX } from 'preact';
import type { ArrowLine } from './arrow-layout.ts';
import { clamp, EPSILON, moveTo, pathOf, pointOn } from './geometry.ts';
import type { Interval, Point } from './geometry.ts';
import { MathLabel } from './MathLabel.tsx';

interface ArrowProps {
  line: ArrowLine;
  /** A condition has a double line. */
  double?: boolean;
  lit?: boolean;
  class: string;
  name: string;
}

/** A condition shorter than this has no room for a head, and is drawn beside its gap with the second length. */
const [NARROW, BESIDE] = [2, 17];

/** The two ends of the drawn vector. One that is drawn beside its gap takes the side that its label leaves free. */
function endsOf({ start, end, labelSpan: [low, high] }: ArrowLine, way: number, isBeside: boolean): Interval {
  if (!isBeside) return [start, end];
  return ((low + high) / 2 - end) * way > 0 ? [end - way * BESIDE, end] : [start, start + way * BESIDE];
}

/** A vector with its label: a dot at its origin and a head that shrinks to fit a narrow gap. */
export function Arrow({ line, double, lit, class: name, name: symbol }: ArrowProps): JSX.Element {
  const { axis, across, place, labelSpan } = line;
  const drawn = line.end - line.start;
  const way = Math.abs(drawn) > EPSILON ? Math.sign(drawn) : axis === 'horizontal' ? 1 : -1;
  const [start, end] = endsOf(line, way, Boolean(double) && Math.abs(drawn) < NARROW);
  const length = Math.abs(end - start);
  /** A point so far back from the tip, and so far to one side. */
  const at = (back: number, side: number): Point => pointOn(axis, end - way * back, across + side);
  const head = Math.min(length, clamp(length * 0.42, 4, double ? 7 : 8.5));
  const wing = double ? 4.3 : 2.7;
  const shafts = (double ? [-1.8, 1.8] : [0]).map((side) => [at(length, side), at(head * 0.9, side)]);

  // Vertical labels read upwards, so their text starts at the high end of their span.
  const [low, high] = labelSpan;
  const over =
    typeof place === 'number' || (low < Math.max(line.start, line.end) && high > Math.min(line.start, line.end));
  const anchor = over ? 'middle' : (place === 'after') === (axis === 'horizontal') ? 'start' : 'end';
  // A subscript must clear the upper line of a double shaft.
  const lift = over ? 7 + (double ? 1.8 : 0) : 0;
  const origin = pointOn(axis, over ? (low + high) / 2 : place === 'after' ? low : high, across - lift);
  // A condition starts from a bar, and a link from a dot; a tail that lies on no face has neither.
  const onFace = start === line.start;
  return (
    <g class={`d-arrow ${name}${lit ? ' d-lit' : ''}`} data-arrow={symbol}>
      {lit && <path class="d-glow" d={pathOf([[at(length, 0), at(0, 0)]])} />}
      <path
        class="d-shaft"
        d={pathOf(onFace && double ? [...shafts, [at(length, -wing), at(length, wing)]] : shafts)}
      />
      <path class="d-head" d={pathOf([[at(0, 0), at(head, wing), at(head, -wing)]], true)} />
      {onFace && !double && <path class="d-origin" d={pathOf([[at(length, 0), at(length, 0)]])} />}
      <g transform={moveTo(origin) + (axis === 'vertical' ? ' rotate(-90)' : '')}>
        <MathLabel {...line.label} anchor={anchor} />
      </g>
    </g>
  );
}
