import type { JSX } from 'preact';
import { percent, type Frame } from '../../../ui/charts/frame.ts';
import type { Size } from '../../../core/solver/chain.ts';
import { plotted } from './zones.ts';

interface Props {
  frame: Frame;
  size: Size;
  /** The zone's left edge and its width, as shares of the plot. */
  left: number;
  width: number;
  class: string;
}

/** A tolerance zone, from its lower deviation up to its upper one. */
export function Zone({ frame, size, left, width, class: look }: Props): JSX.Element {
  const [top, bottom] = [frame.y(plotted(size.upper)), frame.y(plotted(size.lower))];
  return (
    <rect class={`zone ${look}`} x={percent(left)} width={percent(width)} y={top} height={Math.max(1, bottom - top)} />
  );
}
