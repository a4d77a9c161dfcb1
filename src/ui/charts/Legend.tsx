import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';

/** How a series is drawn: a filled area, a plain, dashed or dotted line, or the hatching of what is outside. */
export type Look = 'area' | 'line' | 'dashed' | 'dotted' | 'outside';

export interface Series {
  label: string;
  look: Look;
  /** A link's colour class. */
  colour?: string | undefined;
}

/** The key to a chart. The chart's description says the same to a screen reader. */
export function Legend({ series }: { series: readonly Series[] }): JSX.Element {
  return useMemo(
    () => (
      <p class="chart-legend" aria-hidden="true">
        {series.map(({ label, look, colour }) => (
          <span>
            <i class={`chart-${look} ${colour ?? 'plain'}`} />
            {label}
          </span>
        ))}
      </p>
    ),
    [JSON.stringify(series)],
  );
}
