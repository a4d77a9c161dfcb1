import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { LimitLine } from '../../../ui/charts/Annotations.tsx';
import { XAxis } from '../../../ui/charts/Axis.tsx';
import { Bar } from '../../../ui/charts/Bar.tsx';
import { around, frameOf } from '../../../ui/charts/frame.ts';
import { Plot } from '../../../ui/charts/Plot.tsx';
import { MicrometreSlider } from '../../../ui/controls/MicrometreSlider.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { say } from '../../../i18n/language.ts';
import { METHODS, RANGES } from '../../../i18n/method-choice.ts';
import { STATISTICS } from '../../../i18n/statistics.ts';
import { RANGE } from '../../../i18n/worst-case.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { toleranceOf } from '../../../core/solver/chain.ts';
import { exact, type Exact } from '../../../core/solver/exact.ts';
import { withShares } from '../../../core/solver/share.ts';
import { solve, type Solution } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StatisticalProps } from '../props/statistical-chain.ts';
import { compared, type Compared } from './compared.ts';
import './choice.css';

const [ROW, BAR] = [40, 11];
const WIDEST = exact(0.05);

/** One chain with one set of tolerances: the range that each method promises for it. */
export function MethodRanges({ lang, chain }: StatisticalProps): JSX.Element {
  const given = useUnpacked(chain);
  const methods = useMemo(() => compared(given), [given]);
  const [tolerance, setTolerance] = useState(toleranceOf(given.links[0]!.size));
  // The sizes are made under the chain's own method, so that they stay intervals in the inertial rows too.
  const solverFor = (each: Exact): ((method: Compared) => Solution) => {
    const { links } = withShares(given, new Map(given.links.map(({ name }) => [name, each])));
    return ({ requirement }) =>
      solve({ ...requirement, links: requirement.links.map((link, i) => ({ ...link, size: links[i]!.size })) });
  };
  const solved = solverFor(tolerance);
  const rows = methods.map((one) => ({ label: say(METHODS[one.id], lang), ...solved(one) }));
  const widest = useMemo(() => solverFor(WIDEST)(methods[0]!), [methods]);
  const frame = frameOf(around([widest.min.valueOf(), widest.max.valueOf()], 0.02), [0, 1], 22, ROW * rows.length + 8);
  const [low, high] = [given.min.valueOf(), given.max.valueOf()];
  const wall = { frame, y: frame.top, height: frame.bottom - frame.top, class: 'chart-forbidden' };
  const captions = rows.map(
    ({ label, tolerance: width, met }) =>
      `${label} · ${micrometreText(width, lang, { decimals: 0 })} ${met ? '✓' : '✗'}`,
  );
  const passed = rows.filter(({ met }) => met).length;

  return (
    <Calculator name="method-ranges">
      <Plot frame={frame} description={`${say(RANGES.picture, lang)} ${captions.join(' ; ')}`}>
        <Bar {...wall} from={frame.xDomain[0]} to={low} />
        <Bar {...wall} from={high} to={frame.xDomain[1]} />
        {(['min', 'max'] as const).map((side) => (
          <LimitLine
            frame={frame}
            side={side}
            value={given[side].valueOf()}
            label={`${formatNumber(given[side], lang)} ${say(RANGE[side], lang)}`}
          />
        ))}
        {rows.map(({ min, max, met }, index) => {
          const [from, to] = [min.valueOf(), max.valueOf()];
          const row = { frame, y: frame.top + ROW * (index + 1) - BAR - 3, height: BAR };
          return (
            <g class="method-range">
              {!met && <Bar {...row} from={from} to={to} class="range-outside" />}
              <Bar {...row} from={Math.max(from, low)} to={Math.min(to, high)} class="range-inside" />
              <text x="50%" y={row.y - 6} text-anchor="middle">
                {captions[index]}
              </text>
            </g>
          );
        })}
        <XAxis frame={frame} lang={lang} title={say(STATISTICS.gapAxis, lang, { name: given.name })} />
      </Plot>
      <MicrometreSlider
        lang={lang}
        label={say(STATISTICS.eachTolerance, lang)}
        value={tolerance}
        range={[0.015, WIDEST, 0.001]}
        onInput={setTolerance}
      />
      <Verdict title={say(RANGES.passed, lang, { passed, count: rows.length })}>{say(RANGES.same, lang)}</Verdict>
    </Calculator>
  );
}
