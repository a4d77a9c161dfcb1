import type { JSX } from 'preact';
import { memo } from '../controls/memo.ts';
import type { Label } from './label.ts';

/** A symbol set like maths, with its baseline at the origin. */
export const MathLabel = memo(
  ({ letters, subscript, rest, anchor }: Label & { anchor: 'start' | 'middle' | 'end' }): JSX.Element => {
    const drop = subscript ? 3.5 : 0;
    return (
      <text class="d-label d-sized" text-anchor={anchor}>
        {letters ? <tspan class="d-letters">{letters}</tspan> : null}
        {subscript ? (
          <tspan class="d-subscript" dy={drop}>
            {subscript}
          </tspan>
        ) : null}
        {rest ? <tspan dy={-drop}>{rest}</tspan> : null}
      </text>
    );
  },
);
