import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { moveTo, pathOf } from './geometry.ts';
import type { Point } from './geometry.ts';
import { BALLOON } from './metrics.ts';

interface BalloonProps {
  number: string;
  centre: Point;
  anchor: Point;
  class: string;
}

/** A part's number in a circle, with a leader that ends in a dot on the part. */
export function Balloon({ number, centre, anchor, class: name }: BalloonProps): JSX.Element {
  return useMemo(
    () => (
      <g class={`d-balloon ${name}`}>
        <path class="d-leader" d={pathOf([[centre, anchor]])} />
        <path class="d-dot" d={pathOf([[anchor, anchor]])} />
        <g transform={moveTo(centre)}>
          <g class="d-sized">
            <circle r={BALLOON} />
            <text y="5.4">{number}</text>
          </g>
        </g>
      </g>
    ),
    [number, name, ...centre, ...anchor],
  );
}
