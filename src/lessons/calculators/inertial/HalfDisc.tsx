import type { JSX } from 'preact';
import { Plane, type Outline } from '../../../ui/charts/Plane.tsx';
import type { Mark, Move, Point } from '../../../ui/charts/PlaneMarks.tsx';
import { BATCH } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { printer } from '../../../core/notation/printer.ts';
import type { Setting } from './setting.ts';
import './inertial.css';

/** The limits that a batch is judged against, in millimetres. */
export interface Specification {
  target: number;
  maxInertia: number;
  /** The full width of the interval that the inertia replaces. */
  tolerance: number;
}

interface Props extends Specification {
  lang: Language;
  marks: readonly Mark[];
  outlines?: readonly Outline[];
}

/** How far δ and σ go, and by what step, as multiples of the largest inertia. */
const REACH = { offset: 2, sigma: 2, step: 0.05 };

/** One of those multiples, in millimetres. */
export const reachOf = (what: keyof typeof REACH, maxInertia: number): number =>
  Number((REACH[what] * maxInertia).toPrecision(12));

/** The point of a batch that can be dragged. */
export function batchMark(
  name: string,
  [offset, sigma]: Setting,
  { lang, maxInertia }: { lang: Language; maxInertia: number },
  onMove: Move['onMove'],
): Mark {
  const { mm } = printer(lang);
  const spoken = say(BATCH.point, lang, { name, offset: mm(offset), sigma: mm(sigma) });
  return { at: [offset.valueOf(), sigma.valueOf()], move: { name: spoken, step: reachOf('step', maxInertia), onMove } };
}

/** Batches in the (δ, σ) plane, with the half-disc of an inertia and the triangle of Cpk ≥ 1. */
export function HalfDisc({ lang, maxInertia, tolerance, marks, outlines = [] }: Props): JSX.Element {
  const arc = Array.from({ length: 61 }, (_, index): Point => {
    const angle = (Math.PI * index) / 60;
    return [maxInertia * Math.cos(angle), maxInertia * Math.sin(angle)];
  });
  const triangle: Point[] = [
    [-tolerance / 2, 0],
    [0, tolerance / 6],
    [tolerance / 2, 0],
  ];
  const reach = reachOf('offset', maxInertia);
  return (
    <Plane
      lang={lang}
      description={say(BATCH.halfDisc, lang, { inertia: printer(lang).mm(maxInertia) })}
      xDomain={[-reach, reach]}
      yDomain={[0, reachOf('sigma', maxInertia)]}
      xTitle={`${say(BATCH.offset, lang)} (mm)`}
      yTitle="σ (mm)"
      outlines={[
        { points: arc, look: 'area', colour: 'plane-allowed', label: 'Cpi ≥ 1' },
        { points: triangle, look: 'dashed', label: 'Cpk = 1' },
        ...outlines,
      ]}
      marks={marks}
    />
  );
}
