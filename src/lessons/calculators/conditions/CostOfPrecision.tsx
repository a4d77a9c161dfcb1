import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { COST } from '../../../i18n/conditions.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { exact, ratio, type Exact } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { relativeCost } from '../common/relative-cost.ts';

const REFERENCE = exact(0.1);
const [STEP, WIDEST, DEAREST] = [0.01, 0.4, 10];

/** Orders of magnitude for a steel part some tens of millimetres long. */
const PROCESSES = [
  { from: 0, to: 0.03, name: COST.grinding, gauge: COST.comparator },
  { from: 0.03, to: 0.15, name: COST.finishing, gauge: COST.micrometer },
  { from: 0.15, to: WIDEST, name: COST.roughing, gauge: COST.calliper },
];

const [LEFT, RIGHT, TOP, BOTTOM] = [40, 464, 34, 194];
const x = (tolerance: Exact | number): number => LEFT + ((RIGHT - LEFT) * tolerance.valueOf()) / WIDEST;
const y = (cost: Exact | number): number => BOTTOM - ((BOTTOM - TOP) * cost.valueOf()) / DEAREST;
const costOf = (tolerance: Exact): Exact => relativeCost([tolerance], [REFERENCE]);

// Every other micrometre from 10 to 400.
const CURVE = Array.from({ length: 196 }, (_, index) => ratio(10 + 2 * index, 1000))
  .map((tolerance) => `${x(tolerance).toFixed(1)},${y(costOf(tolerance)).toFixed(1)}`)
  .join(' ');

/** The cost of holding a tolerance, c/IT, and the kind of process that it calls for. */
export function CostOfPrecision({ lang }: { lang: Language }): JSX.Element {
  const [tolerance, setTolerance] = useState(REFERENCE);
  const cost = costOf(tolerance);
  const process = PROCESSES.find(({ to }) => tolerance.valueOf() <= to)!;
  return (
    <Calculator name="cost-of-precision">
      <div class="plot">
        <svg viewBox="0 0 480 238" role="img" aria-label={say(COST.picture, lang)}>
          <rect
            class="plot-band"
            x={x(process.from)}
            width={x(process.to) - x(process.from)}
            y={TOP}
            height={BOTTOM - TOP}
          />
          {[0, 2, 4, 6, 8, 10].map((tick) => (
            <>
              <path class="plot-grid" d={`M${LEFT} ${y(tick)}H${RIGHT}`} />
              <text x={LEFT - 7} y={y(tick)} dy="0.33em" text-anchor="end">
                {tick}
              </text>
            </>
          ))}
          {[0, 0.1, 0.2, 0.3, 0.4].map((tick) => (
            <>
              <path class="plot-axis" d={`M${x(tick)} ${BOTTOM}v4`} />
              <text x={x(tick)} y={BOTTOM + 6} dy="0.9em" text-anchor="middle">
                {formatNumber(tick, lang)}
              </text>
            </>
          ))}
          <path class="plot-axis" d={`M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}`} />
          <text class="plot-title" x="8" y="16">
            {say(COST.cost, lang)}
          </text>
          <text class="plot-title" x={x(WIDEST / 2)} y="234" text-anchor="middle">
            {say(COST.xAxis, lang)}
          </text>
          <text x={x(process.from) + 18} y={TOP + 16} dy="0.33em">
            {say(process.name, lang)}
          </text>
          <polyline class="plot-curve" points={CURVE} />
          <path class="plot-leader" d={`M${LEFT} ${y(cost)}H${x(tolerance)}V${BOTTOM}`} />
          <circle class="plot-point" cx={x(tolerance)} cy={y(cost)} r="5" />
        </svg>
      </div>
      <Slider
        label={say(COST.tolerance, lang)}
        value={tolerance}
        text={lengthText(tolerance, lang, { decimals: 2 })}
        min={STEP}
        max={WIDEST}
        step={STEP}
        onInput={setTolerance}
      />
      <Readouts
        items={[
          [say(COST.cost, lang), `×\u00a0${formatNumber(cost, lang, { atMost: 2 })}`],
          [say(COST.process, lang), say(process.name, lang)],
          [say(COST.gauge, lang), say(process.gauge, lang)],
        ]}
      />
    </Calculator>
  );
}
