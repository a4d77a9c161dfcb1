import type { JSX } from 'preact';
import { percent, type Frame } from './frame.ts';

export interface Span {
  from: number;
  to: number;
  label: string;
  /** Also shows the range as a band across the plot. */
  shaded?: boolean;
}

/** The pixels that one row of labels takes above the plot. */
export const ROW_HEIGHT = 24;

/** Within this share of the width from an edge, a label turns inwards to stay in the chart. */
const EDGE = 0.17;

interface LimitProps {
  frame: Frame;
  value: number;
  side: 'min' | 'max';
  label: string;
}

/** A limit: an upright line, named just above the plot on its forbidden side, or astride it near an edge. */
export function LimitLine({ frame, value, side, label }: LimitProps): JSX.Element {
  const room = side === 'min' ? frame.across(value) : 1 - frame.across(value);
  const [outwards, inwards] = side === 'min' ? ['end', 'start'] : ['start', 'end'];
  const anchor = room > EDGE * 2 ? outwards : room > EDGE / 2 ? 'middle' : inwards;
  const x = frame.x(value);
  return (
    <g class="chart-limit">
      <line x1={x} x2={x} y1={frame.top - 2} y2={frame.bottom} />
      <text x={x} y={frame.top - 7} text-anchor={anchor}>
        {label}
      </text>
    </g>
  );
}

/** A range as a dimension line at the pixel row `y`. An end that leaves the chart loses its stop. */
export function SpanLine({ frame, from, to, label, shaded, y }: Span & { frame: Frame; y: number }): JSX.Element {
  const [left, right] = frame.xDomain;
  const inside = (value: number): number => Math.min(right, Math.max(left, value));
  const middle = frame.across((inside(from) + inside(to)) / 2);
  return (
    <g class="chart-span">
      {shaded && (
        <rect
          x={frame.x(inside(from))}
          width={percent(frame.across(inside(to)) - frame.across(inside(from)))}
          y={y}
          height={frame.bottom - y}
        />
      )}
      <line x1={frame.x(inside(from))} x2={frame.x(inside(to))} y1={y} y2={y} />
      {[from, to].map(
        (end) => end === inside(end) && <line x1={frame.x(end)} x2={frame.x(end)} y1={y - 4} y2={y + 4} />,
      )}
      <text
        x={frame.x((inside(from) + inside(to)) / 2)}
        y={y - 6}
        text-anchor={middle < EDGE ? 'start' : middle > 1 - EDGE ? 'end' : 'middle'}
      >
        {label}
      </text>
    </g>
  );
}

/** A pointer that stands on the axis, for one value. */
export function Pointer({ frame, value }: { frame: Frame; value: number }): JSX.Element {
  return (
    <svg class="chart-pointer" x={frame.x(value)} y={frame.bottom}>
      <path d="M0 0l-6-11h12z" />
    </svg>
  );
}
