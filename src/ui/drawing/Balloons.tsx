import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import { partColour } from '../../paper/part-colours.ts';
import type { PartFigure } from './figure.ts';
import { moveTo, pathOf } from './geometry.ts';
import type { Point } from './geometry.ts';
import { BALLOON } from './metrics.ts';
import { partNumber } from '../../paper/part-names.ts';

interface BalloonsProps {
  mechanism: Mechanism;
  parts: PartFigure[];
  /** One for each part. */
  centres: Point[];
  lit?: string[];
}

/** Each part's number in a circle, with a leader that ends in a dot on the part. */
export function Balloons({ mechanism, parts, centres, lit = [] }: BalloonsProps): JSX.Element {
  const circles = useMemo(
    () => (
      <g>
        {parts.map(({ id }, index) => (
          <g
            class={`d-balloon link-${partColour(mechanism, id)}${lit.includes(id) ? ' d-lit' : ''}`}
            transform={moveTo(centres[index]!)}
          >
            <g class="d-sized">
              <circle r={BALLOON} />
              <text y="5.4">{partNumber(mechanism, id)}</text>
            </g>
          </g>
        ))}
      </g>
    ),
    [mechanism, centres, lit.join()],
  );
  return (
    <g>
      <path class="d-leader" d={pathOf(parts.map(({ anchor }, index) => [centres[index]!, anchor]))} />
      <path class="d-dot" d={pathOf(parts.map(({ anchor }) => [anchor, anchor]))} />
      {circles}
    </g>
  );
}
