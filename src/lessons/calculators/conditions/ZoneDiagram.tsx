import type { JSX } from 'preact';
import { ZONE } from '../../../i18n/conditions.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { SUFFIX_WORDS } from '../../../core/notation/print-equation.ts';
import { toleranceOf, type Size } from '../../../core/solver/chain.ts';
import { ZERO, type Exact } from '../../../core/solver/exact.ts';

interface Props {
  lang: Language;
  size: Size;
  /** The part's own deviation from the nominal. */
  deviation: Exact;
  /** The largest deviation that must fit in the picture. */
  span: Exact;
}

const [CENTRE, HALF_WIDTH] = [300, 170];
const [PART_TOP, PART_BOTTOM, BOTTOM] = [34, 74, 166];

/** An arrowhead whose point is at `to`; it shrinks with a short arrow so as never to overshoot. */
function head(from: number, to: number, y: number): string {
  const length = Math.sign(to - from) * Math.min(10, Math.abs(to - from) / 2);
  return `M${to} ${y}l${-length} -3.2v6.4z`;
}

/** The end of a part against its tolerance zone, with both deviations measured from the nominal. */
export function ZoneDiagram({ lang, size, deviation, span }: Props): JSX.Element {
  const x = (offset: Exact): number => CENTRE + HALF_WIDTH * offset.div(span).valueOf();
  const [low, high] = [x(size.lower), x(size.upper)];
  const rows = [
    { name: 'ES', from: x(ZERO), to: high, value: size.upper, signed: true },
    { name: 'EI', from: x(ZERO), to: low, value: size.lower, signed: true },
    { name: 'IT', from: low, to: high, value: toleranceOf(size), signed: false },
  ];
  return (
    <div class="plot">
      <svg viewBox="0 0 480 188" role="img" aria-label={say(ZONE.picture, lang)}>
        <rect class="plot-zone" x={low} width={high - low} y={PART_TOP - 8} height={BOTTOM - PART_TOP + 8} />
        <path class="plot-part" d={`M8 ${PART_TOP}H${x(deviation)}V${PART_BOTTOM}H8q7 -10 0 -20t0 -20z`} />
        <path class="plot-limit" d={`M${low} ${PART_TOP - 8}V${BOTTOM}M${high} ${PART_TOP - 8}V${BOTTOM}`} />
        <path class="plot-datum" d={`M${CENTRE} 20V${BOTTOM - 28}`} />
        <text x={CENTRE} y="14" text-anchor="middle">
          {say(ZONE.nominal, lang)} {formatNumber(size.nominal, lang)}
        </text>
        {rows.map(({ name, from, to, value, signed }, row) => {
          const y = PART_BOTTOM + 26 * (row + 1);
          return (
            <>
              <text x="8" y={y} dy="0.33em">
                {name} = {formatNumber(value, lang, { signed, atMost: 4 })}
              </text>
              <path class="plot-leader" d={`M124 ${y}H${Math.min(from, to) - 4}`} />
              <path
                class="plot-arrow"
                d={`M${from} ${y}H${to}${head(from, to, y)}${signed ? '' : head(to, from, y)}`}
              />
            </>
          );
        })}
        <text x={low - 3} y={BOTTOM + 16} text-anchor="end">
          {SUFFIX_WORDS.min?.[lang]}
        </text>
        <text x={high + 3} y={BOTTOM + 16}>
          {SUFFIX_WORDS.max?.[lang]}
        </text>
      </svg>
    </div>
  );
}
