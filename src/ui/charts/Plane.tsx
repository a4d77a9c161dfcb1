import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { frameOf, percent, ticksOf, type Frame, type Interval } from './frame.ts';
import { Legend, type Look } from './Legend.tsx';
import { PlaneMarks, type Mark, type Point } from './PlaneMarks.tsx';
import './plane.css';

export interface Outline {
  points: readonly Point[];
  look: Exclude<Look, 'outside'>;
  /** Joins the last point to the first, as an area always does. */
  closed?: boolean;
  /** A link's colour class, `plane-allowed` or `plane-limit`. */
  colour?: string | undefined;
  /** An outline with a label is listed under the chart. */
  label?: string | undefined;
}

interface Props {
  lang: Language;
  /** What the chart shows, in a sentence. */
  description: string;
  xDomain: Interval;
  yDomain: Interval;
  /** The titles of the axes, with their units. */
  xTitle: string;
  yTitle: string;
  outlines?: readonly Outline[];
  marks?: readonly Mark[];
}

function pathOf({ across, down }: Frame, { points, closed, look }: Outline): string {
  const steps = points.map(([x, y]) => `${+across(x).toFixed(4)} ${+down(y).toFixed(4)}`);
  return `M${steps.join(' ')}${closed || look === 'area' ? 'Z' : ''}`;
}

function Grid({ frame, lang, aspect }: { frame: Frame; lang: Language; aspect: number }): JSX.Element {
  const { xDomain, yDomain } = frame;
  const y = (value: number): string => percent(frame.down(value));
  const lineClass = (value: number): string => (value === 0 ? 'plane-zero' : 'chart-grid');
  return (
    <>
      {ticksOf(xDomain, 7).values.map((value) => (
        <>
          <line class={lineClass(value)} x1={frame.x(value)} x2={frame.x(value)} y2="100%" />
          <text x={frame.x(value)} y="100%" dy="18" text-anchor="middle">
            {formatNumber(value, lang)}
          </text>
        </>
      ))}
      {ticksOf(yDomain, Math.min(7, 9 / aspect)).values.map((value) => (
        <>
          <line class={lineClass(value)} x2="100%" y1={y(value)} y2={y(value)} />
          <text x="-6" y={y(value)} dy="0.33em" text-anchor="end">
            {formatNumber(value, lang)}
          </text>
        </>
      ))}
      <line class="chart-axis" y2="100%" />
      <line class="chart-axis" x2="100%" y1="100%" y2="100%" />
    </>
  );
}

/** A chart with one scale on both axes, so that a circle is round, and with points that can be dragged. */
export function Plane(props: Props): JSX.Element {
  const { lang, xDomain, yDomain, outlines = [], marks = [] } = props;
  const frame = frameOf(xDomain, yDomain, 0, 1);
  const aspect = (xDomain[1] - xDomain[0]) / (yDomain[1] - yDomain[0]);
  const grid = useMemo(() => <Grid frame={frame} lang={lang} aspect={aspect} />, [lang, ...xDomain, ...yDomain]);
  const keys = outlines.flatMap(({ label, look, colour }) => (label ? [{ label, look, colour }] : []));
  return (
    <div class="chart indented">
      <div class="plane" style={{ aspectRatio: aspect.toFixed(4) }}>
        <svg role="img" aria-label={props.description}>
          {grid}
          <svg class="chart-stretched" viewBox="0 0 1 1" preserveAspectRatio="none">
            {outlines.map((outline) => {
              const [d, colour] = [pathOf(frame, outline), outline.colour ?? 'plain'];
              return (
                <>
                  {outline.look === 'area' && <path class={`chart-fill ${colour}`} d={d} />}
                  <path class={`chart-${outline.look} ${colour}`} d={d} />
                </>
              );
            })}
          </svg>
          <text class="chart-title" x="50%" y="100%" dy="38" text-anchor="middle">
            {props.xTitle}
          </text>
          <svg y="50%" overflow="visible">
            <text class="chart-title" transform="translate(-39) rotate(-90)" text-anchor="middle">
              {props.yTitle}
            </text>
          </svg>
        </svg>
        <PlaneMarks frame={frame} marks={marks} />
      </div>
      {keys.length > 0 && <Legend series={keys} />}
    </div>
  );
}
