import type { ComponentChildren, JSX } from 'preact';
import type { Frame } from './frame.ts';

interface Props {
  frame: Frame;
  /** What the chart shows, for those who cannot see it. */
  description: string;
  /** Leaves room on the left for the labels of a `YAxis`. */
  indented?: boolean;
  /** Shown under the chart. */
  legend?: ComponentChildren;
  children: ComponentChildren;
}

/** The pixels that an `XAxis` takes under the plot. */
const AXIS_HEIGHT = 44;

/** The root of a chart. Its children place themselves with `frame.x` and `frame.y`. */
export function Plot({ frame, description, indented = false, legend, children }: Props): JSX.Element {
  return (
    <div class={indented ? 'chart indented' : 'chart'}>
      <svg width="100%" style={{ height: `${frame.bottom + AXIS_HEIGHT}px` }} role="img" aria-label={description}>
        {children}
      </svg>
      {legend}
    </div>
  );
}

/** A layer whose unit square is stretched over the plot: for paths, which take no percentages. */
export function Stretched({ frame, children }: { frame: Frame; children: ComponentChildren }): JSX.Element {
  return (
    <svg
      class="chart-stretched"
      y={frame.top}
      height={frame.bottom - frame.top}
      viewBox="0 0 1 1"
      preserveAspectRatio="none"
    >
      {children}
    </svg>
  );
}
