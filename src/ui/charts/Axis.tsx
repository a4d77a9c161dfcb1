import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import { formatCount } from '../../i18n/share.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { ticksOf, type Frame, type Interval } from './frame.ts';

interface Tick {
  value: number;
  label: string;
}

interface Props {
  frame: Frame;
  lang: Language;
  /** The title of the axis, with its unit. */
  title: string;
}

function roundTicks(domain: Interval, count: number, lang: Language, upright = false): Tick[] {
  const { values, decimals } = ticksOf(domain, count);
  const inThousands = upright && decimals === 0 && domain[1] >= 10_000;
  const label = (value: number): string => {
    if (value === 0) return '0';
    if (inThousands) return `${formatNumber(value / 1000, lang)}k`;
    return value >= 1000 && decimals === 0 ? formatCount(value, lang) : formatNumber(value, lang, { decimals });
  };
  return values.map((value) => ({ value, label: label(value) }));
}

/** A phone has room for about this many characters along an axis; past that it shows every other label. */
const PHONE_CHARACTERS = 42;

/** The horizontal axis, under the plot. */
export const XAxis = ({ frame, lang, title }: Props): JSX.Element =>
  useMemo(() => xAxis({ frame, lang, title }), [lang, title, frame.bottom, ...frame.xDomain]);

function xAxis({ frame, lang, title }: Props): JSX.Element {
  const ticks = roundTicks(frame.xDomain, 10, lang);
  const { x, bottom } = frame;
  const crowded = ticks.length * (1 + Math.max(...ticks.map(({ label }) => label.length))) > PHONE_CHARACTERS;
  // Of round values, keep the rounder half: 0.1 and 0.2 rather than 0.05 and 0.15.
  const [first = 0, second = 1] = ticks.map(({ value }) => value);
  const kept = Math.abs(Math.round(first / (second - first))) % 2;
  return (
    <g text-anchor="middle">
      <line class="chart-axis" x2="100%" y1={bottom} y2={bottom} />
      {ticks.map(({ value, label }, index) => (
        <>
          <line class="chart-axis" x1={x(value)} x2={x(value)} y1={bottom} y2={bottom + 4} />
          <text class={crowded && index % 2 !== kept ? 'chart-spare' : undefined} x={x(value)} y={bottom + 18}>
            {label}
          </text>
        </>
      ))}
      <text class="chart-title" x="50%" y={bottom + 38}>
        {title}
      </text>
    </g>
  );
}

/** The vertical axis with its grid, for an `indented` plot. Draw it first, so that the grid lies behind. */
export const YAxis = ({ frame, lang, title }: Props): JSX.Element =>
  useMemo(() => yAxis({ frame, lang, title }), [lang, title, frame.top, frame.bottom, ...frame.yDomain]);

function yAxis({ frame, lang, title }: Props): JSX.Element {
  const ticks = roundTicks(frame.yDomain, 6, lang, true);
  const { y, top, bottom } = frame;
  return (
    <g>
      {ticks.map(({ value, label }) => (
        <>
          <line class="chart-grid" x2="100%" y1={y(value)} y2={y(value)} />
          <text x={-5} y={y(value)} dy="0.33em" text-anchor="end">
            {label}
          </text>
        </>
      ))}
      <line class="chart-axis" y1={top} y2={bottom} />
      <text class="chart-title" transform={`translate(-44 ${(top + bottom) / 2}) rotate(-90)`} text-anchor="middle">
        {title}
      </text>
    </g>
  );
}
