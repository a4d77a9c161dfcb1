import type { JSX } from 'preact';
import { milliradians, type Milliradians } from '../../../paper/plain-blocks.ts';
import { Plane, type Outline } from '../../../ui/charts/Plane.tsx';
import type { Mark } from '../../../ui/charts/PlaneMarks.tsx';
import { DOMAINS } from '../../../i18n/domains.ts';
import { say, type Language } from '../../../i18n/language.ts';
import type { Polygon } from '../../../core/solver/convex.ts';

interface Props {
  lang: Language;
  /** What the chart shows, in a sentence. */
  description: string;
  /** In milliradians; `outlineOf` makes one from a domain of the solver. */
  outlines: readonly Outline[];
  marks?: readonly Mark[];
  /** How far the axes go on each side; by default far enough for everything. */
  reach?: Milliradians;
}

/** A domain of the solver as an outline: filled, unless `style` says otherwise. */
export const outlineOf = (domain: Polygon, style: Partial<Outline> = {}): Outline => ({
  points: domain.map(milliradians),
  look: 'area',
  closed: true,
  ...style,
});

function reachFor(points: readonly Milliradians[]): Milliradians {
  const [x, y] = [0, 1].map((axis) => 1.15 * Math.max(0, ...points.map((point) => Math.abs(point[axis]!)))) as [
    number,
    number,
  ];
  // The two axes share a scale, so neither may be much the longer.
  return [Math.max(x, y * 1.2) || 1, Math.max(y, x / 2.2) || 0.6];
}

/** Deviation domains and measured tilts in the (rx, ry) plane. */
export function DomainChart({ lang, description, outlines, marks = [], reach }: Props): JSX.Element {
  const [x, y] = reach ?? reachFor([...outlines.flatMap(({ points }) => points), ...marks.map(({ at }) => at)]);
  return (
    <Plane
      lang={lang}
      description={description}
      xDomain={[-x, x]}
      yDomain={[-y, y]}
      xTitle={say(DOMAINS.rxAxis, lang)}
      yTitle={say(DOMAINS.ryAxis, lang)}
      outlines={outlines}
      marks={marks}
    />
  );
}
