import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LimitLine } from '../../../ui/charts/Annotations.tsx';
import { XAxis, YAxis } from '../../../ui/charts/Axis.tsx';
import { frameOf, unitPath } from '../../../ui/charts/frame.ts';
import { Legend } from '../../../ui/charts/Legend.tsx';
import { Plot, Stretched } from '../../../ui/charts/Plot.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { BATCH, LOSS } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { SUFFIX_WORDS } from '../../../core/notation/print-equation.ts';
import { printer } from '../../../core/notation/printer.ts';
import { batchOf, meanLoss } from '../../../core/solver/batch.ts';
import { exact, ZERO, type Exact } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';

interface Props {
  lang: Language;
  target: number;
  tolerance: number;
  /** What a part on a limit costs, in euros. */
  cost: number;
}

/** What one part costs, to a go/no-go gauge and to Taguchi. */
export function LossCurve({ lang, target, tolerance, cost }: Props): JSX.Element {
  const [centre, half] = [exact(target), exact(tolerance).div(2)];
  const reach = half.mul(4).div(3);
  const [size, setSize] = useState(centre.add(half.div(2)));
  const { n, mm } = printer(lang);
  const euros = (amount: Exact | number): string => say(LOSS.euros, lang, { amount: n(amount, 2) });

  const lossAt = (at: Exact): number => meanLoss(batchOf(at.sub(centre), ZERO), half, exact(cost)).valueOf();
  const gauged = size.sub(centre).abs().gt(half) ? cost : 0;
  const [from, to] = [centre.sub(reach), centre.add(reach)];
  const limits = { min: centre.sub(half).valueOf(), max: centre.add(half).valueOf() };
  const frame = frameOf([from.valueOf(), to.valueOf()], [0, lossAt(to)], 22, 170);
  const parabola = Array.from({ length: 41 }, (_, index) => from.add(reach.mul(index).div(20)));
  const step = [
    [from.valueOf(), cost],
    [limits.min, cost],
    [limits.min, 0],
    [limits.max, 0],
    [limits.max, cost],
    [to.valueOf(), cost],
  ] as const;
  const series = [
    { label: say(LOSS.gauge, lang), look: 'dashed' as const },
    { label: say(LOSS.taguchi, lang), look: 'line' as const, colour: 'link-0' },
  ];

  return (
    <Calculator name="loss-curve">
      <Plot frame={frame} description={say(LOSS.picture, lang)} indented legend={<Legend series={series} />}>
        <YAxis frame={frame} lang={lang} title={say(LOSS.axis, lang)} />
        <XAxis frame={frame} lang={lang} title={say(BATCH.size, lang)} />
        {(['min', 'max'] as const).map((side) => (
          <LimitLine
            frame={frame}
            side={side}
            value={limits[side]}
            label={`${n(limits[side])} ${SUFFIX_WORDS[side]?.[lang]}`}
          />
        ))}
        <Stretched frame={frame}>
          <path class="chart-dashed plain" d={unitPath(frame, step)} />
          <path
            class="chart-line link-0"
            d={unitPath(
              frame,
              parabola.map((at) => [at.valueOf(), lossAt(at)]),
            )}
          />
        </Stretched>
        <circle
          fill="var(--sheet)"
          stroke="var(--ink)"
          stroke-width="2"
          cx={frame.x(size.valueOf())}
          cy={frame.y(gauged)}
          r="4.5"
        />
        <circle fill="var(--link-0)" cx={frame.x(size.valueOf())} cy={frame.y(lossAt(size))} r="5.5" />
      </Plot>
      <Slider
        label={say(LOSS.size, lang)}
        value={size}
        text={mm(size, 2)}
        min={from}
        max={to}
        step={0.01}
        onInput={setSize}
      />
      <Readouts
        items={[
          [series[0]!.label, euros(gauged)],
          [series[1]!.label, euros(lossAt(size))],
        ]}
      />
    </Calculator>
  );
}
