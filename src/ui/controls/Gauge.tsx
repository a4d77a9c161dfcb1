import type { ComponentChildren, JSX } from 'preact';
import type { Language } from '../../i18n/language.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { SUFFIX_WORDS } from '../../core/notation/print-equation.ts';
import type { Exact } from '../../core/solver/exact.ts';

interface Props {
  lang: Language;
  /** The two ends of the scale. */
  domain: [Exact, Exact];
  /** The limits that the value must keep within. */
  min?: Exact | undefined;
  max?: Exact | undefined;
  value: Exact;
  /** What the pointer says. */
  children: ComponentChildren;
}

/** A value on a scale whose forbidden ends are hatched. It is a picture: say the same in a `Verdict`. */
export function Gauge({ lang, domain: [low, high], min, max, value, children }: Props): JSX.Element {
  const percent = (at: Exact): number =>
    Math.min(100, Math.max(0, (100 * (at.valueOf() - low.valueOf())) / (high.valueOf() - low.valueOf())));
  const limits = { min, max };
  return (
    <div class="gauge" aria-hidden="true">
      <div class="gauge-band" style={{ left: `${percent(min ?? low)}%`, right: `${100 - percent(max ?? high)}%` }} />
      {(['min', 'max'] as const).map(
        (side) =>
          limits[side] && (
            <span class="gauge-limit" style={{ left: `${percent(limits[side])}%` }}>
              {formatNumber(limits[side], lang)} {SUFFIX_WORDS[side]?.[lang]}
            </span>
          ),
      )}
      <span class="gauge-pointer" style={{ left: `${percent(value)}%` }}>
        {/* Sliding the text by the same share keeps it inside the scale at both ends. */}
        <b style={{ translate: `${-percent(value)}%` }}>{children}</b>
      </span>
    </div>
  );
}
