import type { JSX } from 'preact';
import { percent, type Frame } from './frame.ts';
import './bar.css';

interface Props {
  frame: Frame;
  from: number;
  to: number;
  y: number;
  height: number;
  class: string;
}

/** A rectangle between two values; nothing when they are the wrong way round. */
export function Bar({ frame, from, to, ...rest }: Props): JSX.Element | null {
  return to < from ? null : <rect {...rest} x={frame.x(from)} width={percent(frame.across(to) - frame.across(from))} />;
}
