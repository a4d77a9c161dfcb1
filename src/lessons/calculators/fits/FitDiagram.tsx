import type { JSX } from 'preact';
import { YAxis } from '../../../ui/charts/Axis.tsx';
import { frameOf, percent, type Frame } from '../../../ui/charts/frame.ts';
import { Plot } from '../../../ui/charts/Plot.tsx';
import { CLASSES } from '../../../i18n/iso-fits.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { toMicrometres } from '../../../core/notation/micrometres.ts';
import { SUFFIX_WORDS } from '../../../core/notation/print-equation.ts';
import type { Side, Size } from '../../../core/solver/chain.ts';
import { Zone } from './Zone.tsx';
import { COLOURS, plotted, zoneDomain, zoneText } from './zones.ts';

interface Props {
  lang: Language;
  hole: Size | undefined;
  shaft: Size | undefined;
}

const WIDTH = 0.24;
const LEFT = { hole: 0.04, shaft: 0.72 };
const ARROW_AT = { min: 0.39, max: 0.61 };

/** An extreme clearance, from a limit of the shaft to the opposite limit of the hole: upwards when it is a gap. */
function Clearance({ frame, side, hole, shaft }: { frame: Frame; side: Side; hole: Size; shaft: Size }): JSX.Element {
  const [from, to] = (side === 'max' ? [shaft.lower, hole.upper] : [shaft.upper, hole.lower]).map((deviation) =>
    frame.y(plotted(deviation)),
  ) as [number, number];
  const x = percent(ARROW_AT[side]);
  const head = Math.sign(from - to) * Math.min(9, Math.abs(from - to));
  return (
    <g>
      <line class="zone-leader" x1={x} x2={percent(LEFT.shaft)} y1={from} y2={from} />
      <line class="zone-leader" x1={percent(LEFT.hole + WIDTH)} x2={x} y1={to} y2={to} />
      <svg class="zone-arrow" x={x}>
        <path d={`M-1.7 ${from}V${to + head}M1.7 ${from}V${to + head}M0 ${to}l-4 ${head}h8z`} />
      </svg>
    </g>
  );
}

/** The zones of a hole and of a shaft about the zero line, with the two extreme clearances between them. */
export function FitDiagram({ lang, hole, shaft }: Props): JSX.Element {
  const zones = (['hole', 'shaft'] as const).flatMap((feature) => {
    const size = { hole, shaft }[feature];
    return size ? [{ feature, size }] : [];
  });
  const sizes = zones.map(({ size }) => size);
  const frame = frameOf([0, 1], zoneDomain(sizes, 0.13), 6, 220);
  const foot = { y: frame.bottom + 16, 'text-anchor': 'middle' } as const;
  return (
    <div class="zone-chart">
      <Plot
        frame={frame}
        description={[say(CLASSES.axis, lang), ...sizes.map((size) => zoneText(size, lang))].join('. ')}
        indented
      >
        <YAxis frame={frame} lang={lang} title={say(CLASSES.axis, lang)} />
        <line class="zero-line" x2="100%" y1={frame.y(0)} y2={frame.y(0)} />
        {zones.map(({ feature, size }) => {
          const x = percent(LEFT[feature] + WIDTH / 2);
          return (
            <g class="zone-chosen">
              <Zone frame={frame} size={size} left={LEFT[feature]} width={WIDTH} class={COLOURS[feature]} />
              {(['upper', 'lower'] as const).map((end) => (
                <text class="zone-value" x={x} y={frame.y(plotted(size[end])) + (end === 'upper' ? -5 : 14)}>
                  {formatNumber(toMicrometres(size[end]), lang, { signed: true })}
                </text>
              ))}
              <text x={x} {...foot}>
                {say(CLASSES[feature], lang)} {size.fit}
              </text>
            </g>
          );
        })}
        {hole &&
          shaft &&
          (['min', 'max'] as const).map((side) => (
            <>
              <Clearance frame={frame} side={side} hole={hole} shaft={shaft} />
              <text x={percent(ARROW_AT[side])} {...foot}>
                <tspan font-style="italic">J</tspan> {SUFFIX_WORDS[side]?.[lang]}
              </text>
            </>
          ))}
      </Plot>
    </div>
  );
}
