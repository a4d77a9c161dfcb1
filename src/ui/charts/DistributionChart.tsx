import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { CHARTS } from '../../i18n/charts.ts';
import { say, type Language } from '../../i18n/language.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { SUFFIX_WORDS } from '../../core/notation/print-equation.ts';
import type { Side } from '../../core/solver/chain.ts';
import type { Exact } from '../../core/solver/exact.ts';
import type { Histogram } from '../../core/solver/monte-carlo.ts';
import { LimitLine, Pointer, ROW_HEIGHT, SpanLine, type Span } from './Annotations.tsx';
import { XAxis, YAxis } from './Axis.tsx';
import { frameOf, percent, unitPath, type Frame, type Interval } from './frame.ts';
import { Legend, type Look, type Series } from './Legend.tsx';
import { Plot, Stretched } from './Plot.tsx';

export interface Curve {
  density: (value: number) => number;
  /** A curve with a label is listed under the chart. */
  label?: string;
  /** `area` by default; the part of an area outside the limits is hatched. */
  look?: Exclude<Look, 'outside'>;
  /** A link's colour class. */
  colour?: string | undefined;
}

interface Props {
  lang: Language;
  /** What the chart shows, in a sentence; the limits and spans are added to it. */
  description: string;
  /** The title of the horizontal axis, with its unit. */
  title: string;
  domain: Interval;
  curves?: readonly Curve[];
  /** With a histogram the vertical axis counts assemblies, and the curves are scaled to it. */
  histogram?: Histogram | undefined;
  /** Scales the histogram to a density instead, which keeps the axis short and still over millions of assemblies. */
  asDensity?: boolean;
  min?: Exact | number | undefined;
  max?: Exact | number | undefined;
  /** Other words for the limits than `0.05 min`. */
  limitLabels?: Record<Side, string>;
  /** Ranges drawn above the plot, one a row, such as the worst case. */
  spans?: readonly Span[];
  /** One value to point at. */
  pointer?: number | undefined;
  /** The top of the vertical axis, to hold it still while a slider moves. */
  peak?: number;
  /** The unit of the horizontal axis, which the density is per; `mm` by default. */
  unit?: string;
  /** Another title for the vertical axis, or false for no such axis. */
  yTitle?: string | false;
  /** The height of the plot alone, in pixels. */
  height?: number;
  /** More marks, drawn on top. */
  children?: (frame: Frame) => ComponentChildren;
}

type Point = [x: number, y: number];

const SAMPLES = 240;

/** Where a curve moves by more than this share of its peak in one step, it is sampled finely, to keep its edges upright. */
const STEEP = 0.08;

const highestOf = (points: Point[]): number => points.reduce((highest, point) => Math.max(highest, point[1]), 0);

function curvePoints({ density }: Curve, [from, to]: Interval, scale: number): Point[] {
  const at = (step: number): Point => {
    const value = from + ((to - from) * step) / SAMPLES;
    return [value, density(value) * scale];
  };
  const coarse: Point[] = [];
  for (let step = 0; step <= SAMPLES; step++) coarse.push(at(step));
  const steep = STEEP * highestOf(coarse);
  const points: Point[] = [];
  coarse.forEach((point, step) => {
    points.push(point);
    if (Math.abs((coarse[step + 1] ?? point)[1] - point[1]) > steep)
      for (let eighth = 1; eighth < 8; eighth++) points.push(at(step + eighth / 8));
  });
  return points;
}

function barPoints({ from, to, counts }: Histogram, scale: number): Point[] {
  const edge = (index: number): number => from + ((to - from) * index) / counts.length;
  return counts.flatMap((count, index): Point[] =>
    count > 0
      ? [
          [edge(index), 0],
          [edge(index), count * scale],
          [edge(index + 1), count * scale],
          [edge(index + 1), 0],
        ]
      : [[edge(index), 0]],
  );
}

/** Hatches what the filled shapes have beyond the limits. The hatching lies outside the stretched layer, to stay at 45°. */
function Beyond({ frame, shapes, zones }: { frame: Frame; shapes: string[]; zones: Interval[] }): JSX.Element {
  const id = useId();
  const rows = { y: frame.top, height: frame.bottom - frame.top };
  const boxes = zones.map(([from, to]) => ({ ...rows, x: percent(from), width: percent(to - from) }));
  return (
    <>
      <pattern
        id={`${id}-hatch`}
        class="chart-hatch"
        width="4"
        height="4"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect width="4" height="4" />
        <path d="M2 0v4" />
      </pattern>
      <clipPath id={`${id}-shape`} clipPathUnits="objectBoundingBox">
        {shapes.map((shape) => (
          <path d={shape} />
        ))}
      </clipPath>
      <clipPath id={`${id}-zones`}>
        {boxes.map((box) => (
          <rect {...box} />
        ))}
      </clipPath>
      <g clip-path={`url(#${id}-zones)`}>
        <rect class="chart-forbidden" {...rows} width="100%" />
        <rect {...rows} width="100%" fill={`url(#${id}-hatch)`} clip-path={`url(#${id}-shape)`} />
      </g>
    </>
  );
}

/** Density curves and a histogram against limits, with the share outside them hatched. */
export function DistributionChart(props: Props): JSX.Element {
  const { lang, domain, curves = [], histogram, spans = [], pointer, unit = 'mm', height = 170 } = props;
  const counting = histogram && !props.asDensity;
  const yTitle = props.yTitle ?? say(counting ? CHARTS.assemblies : CHARTS.density, lang, { unit });
  const barsArea = histogram ? (histogram.total * (histogram.to - histogram.from)) / histogram.counts.length : 1;
  const scale = counting ? barsArea : 1;
  const series = [
    ...(histogram
      ? [{ look: 'area' as const, colour: undefined, points: barPoints(histogram, scale / barsArea) }]
      : []),
    ...curves.map((curve) => ({ look: 'area' as const, ...curve, points: curvePoints(curve, domain, scale) })),
  ];
  const highest = Math.max(0, ...series.map(({ points }) => highestOf(points)));
  const peak = props.peak ?? (Math.max(highest * 1.08, counting ? 5 : 0) || 1);

  const number = (value: number): string => formatNumber(value, lang, { atMost: 4 });
  const limits = (['min', 'max'] as const).flatMap((side) => {
    const value = props[side]?.valueOf();
    if (value === undefined || !Number.isFinite(value)) return [];
    return [{ side, value, label: props.limitLabels?.[side] ?? `${number(value)} ${SUFFIX_WORDS[side]?.[lang]}` }];
  });
  const frame = frameOf(domain, [0, peak], ROW_HEIGHT * spans.length + (limits.length > 0 ? 22 : 8), height);
  const clamped = (value: number): number => Math.min(1, Math.max(0, frame.across(value)));
  const paths = series.map(({ look, colour, points }) => ({
    look,
    colour: colour ?? 'plain',
    d: unitPath(frame, look === 'area' ? [[domain[0], 0], ...points, [domain[1], 0]] : points),
  }));
  const areas = paths.filter(({ look }) => look === 'area');

  const description = [
    props.description,
    ...(limits.length > 0 ? [say(CHARTS.limits, lang, { limits: limits.map(({ label }) => label).join(' ; ') })] : []),
    ...spans.map(({ label, from, to }) => say(CHARTS.span, lang, { label, from: number(from), to: number(to) })),
  ].join(' ');
  const keys: Series[] = curves.flatMap(({ label, look = 'area', colour }) => (label ? [{ label, look, colour }] : []));
  if (keys.some(({ look }) => look === 'area') && limits.length > 0)
    keys.push({ label: say(CHARTS.outside, lang), look: 'outside' });

  return (
    <Plot
      frame={frame}
      description={description}
      indented={Boolean(yTitle)}
      legend={keys.length > 0 && <Legend series={keys} />}
    >
      {yTitle && <YAxis frame={frame} lang={lang} title={yTitle} />}
      <Stretched frame={frame}>
        {areas.map(({ colour, d }) => (
          <path class={`chart-fill ${colour}`} d={d} />
        ))}
      </Stretched>
      {limits.length > 0 && (
        <Beyond
          frame={frame}
          shapes={areas.map(({ d }) => d)}
          zones={limits.map(({ side, value }) => (side === 'min' ? [0, clamped(value)] : [clamped(value), 1]))}
        />
      )}
      <Stretched frame={frame}>
        {paths.map(({ look, colour, d }, index) => (
          <path class={`chart-${histogram && index === 0 ? 'bars' : look} ${colour}`} d={d} />
        ))}
      </Stretched>
      <XAxis frame={frame} lang={lang} title={props.title} />
      {limits.map(
        (limit) => clamped(limit.value) === frame.across(limit.value) && <LimitLine frame={frame} {...limit} />,
      )}
      {spans.map((span, row) => (
        <SpanLine frame={frame} {...span} y={ROW_HEIGHT * row + 18} />
      ))}
      {pointer !== undefined && <Pointer frame={frame} value={pointer} />}
      {props.children?.(frame)}
    </Plot>
  );
}
