import type { ComponentChildren, JSX } from 'preact';
import { LimitLine, ROW_HEIGHT, SpanLine } from '../../../ui/charts/Annotations.tsx';
import { XAxis } from '../../../ui/charts/Axis.tsx';
import { Bar } from '../../../ui/charts/Bar.tsx';
import { frameOf, type Frame, type Interval } from '../../../ui/charts/frame.ts';
import { Plot } from '../../../ui/charts/Plot.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { RANGE } from '../../../i18n/worst-case.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import type { Requirement } from '../../../core/solver/chain.ts';
import { solve } from '../../../core/solver/solve.ts';
import './worst-case.css';

interface Props {
  requirement: Requirement;
  lang: Language;
  domain: Interval;
  /** How many rows `children` draws above the range. */
  rows?: number;
  children?: (frame: Frame) => ComponentChildren;
}

const BAR = 14;
const FOOT = 46;

/** Every value that a condition can take, as a bar against its limits; what passes them is marked. */
export function RangeChart({ requirement, lang, domain, rows = 0, children }: Props): JSX.Element {
  const { min, max, tolerance } = solve(requirement);
  const frame = frameOf(domain, [0, 1], ROW_HEIGHT, rows * ROW_HEIGHT + FOOT + 6);
  const [from, to] = [min.valueOf(), max.valueOf()];
  const [low, high] = [requirement.min?.valueOf() ?? domain[0], requirement.max?.valueOf() ?? domain[1]];
  const row = { frame, y: frame.bottom - BAR - 6, height: BAR };
  const wall = { frame, y: frame.top, height: frame.bottom - frame.top, class: 'chart-forbidden' };
  const { name } = requirement;
  return (
    <Plot
      frame={frame}
      description={say(RANGE.picture, lang, { name, min: lengthText(min, lang), max: lengthText(max, lang) })}
    >
      <Bar {...wall} from={domain[0]} to={low} />
      <Bar {...wall} from={high} to={domain[1]} />
      <Bar {...row} from={from} to={to} class="range-inside" />
      {from < low && <Bar {...row} from={from} to={Math.min(to, low)} class="range-outside" />}
      {to > high && <Bar {...row} from={Math.max(from, high)} to={to} class="range-outside" />}
      {(['min', 'max'] as const).map((side) => {
        const limit = requirement[side];
        const label = limit && `${formatNumber(limit, lang)} ${say(RANGE[side], lang)}`;
        return label && <LimitLine frame={frame} value={limit.valueOf()} side={side} label={label} />;
      })}
      <g class="range-labels">
        <SpanLine frame={frame} from={from} to={to} y={row.y - 7} label={`IT = ${formatNumber(tolerance, lang)}`} />
        {children?.(frame)}
      </g>
      <XAxis frame={frame} lang={lang} title={say(RANGE.axis, lang, { name })} />
    </Plot>
  );
}
