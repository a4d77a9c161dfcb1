/** Turns rows into arrows, labels and extension lines on the sheet. */
import type { Axis, FaceId } from '../../core/solver/mechanism.ts';
import type { FaceLine } from './figure.ts';
import { EPSILON, extent, pointOn } from './geometry.ts';
import type { Interval, Point } from './geometry.ts';
import { labelOf, labelWidth } from './label.ts';
import type { Label } from './label.ts';
import { ROW } from './metrics.ts';
import { labelSpan, placeLabel } from './rows.ts';
import type { LabelPlace, RowEntry } from './rows.ts';

/** An arrow from `start` to `end` along its axis, on the line `across`. */
export interface ArrowLine {
  axis: Axis;
  start: number;
  end: number;
  across: number;
  label: Label;
  place: LabelPlace;
  labelSpan: Interval;
}

export type PlacedArrow = RowEntry & ArrowLine;

export interface ArrowLayout {
  arrows: PlacedArrow[];
  extensions: Point[][];
  /** The steps from one arrow to the next, which make the chain read as a loop. */
  steps: Point[][];
}

/** Where the rows of one axis go: the line of the first, and how far labels may spread along them. */
export interface Lane {
  axis: Axis;
  first: number;
  limits: Interval;
}

const OVERSHOOT = 5;

const labelFor = ({ kind, arrow }: RowEntry): Label =>
  labelOf(arrow.name, arrow.note, kind === 'condition' ? arrow.state : arrow.faulty ? 'unmet' : undefined);

type Faces = Map<FaceId, FaceLine>;

const endsOf = ({ arrow }: RowEntry, faces: Faces): Interval => [faces.get(arrow.from)!.at, faces.get(arrow.to)!.at];

/** Lays out one axis, for any pose. Labels choose their place on the figure at rest, so that they do not hop as it moves. */
export function layOutArrows(entries: RowEntry[], lane: Lane, rest: Faces): (posed: Faces) => ArrowLayout {
  const { axis, first, limits } = lane;
  const labels = entries.map((entry) => {
    const label = labelFor(entry);
    const width = labelWidth(label);
    const lines = entries.filter(({ row }) => row >= entry.row).flatMap((other) => endsOf(other, rest));
    return { label, width, place: placeLabel(extent(endsOf(entry, rest)), width, lines, limits) };
  });
  return (posed) => {
    const arrows = entries.map((entry, index): PlacedArrow => {
      const { label, width, place } = labels[index]!;
      const [start, end] = endsOf(entry, posed);
      const span = labelSpan(place, extent([start, end]), width, limits);
      return { axis, start, end, across: first + entry.row * ROW, label, place, labelSpan: span, ...entry };
    });
    return withLines(arrows, axis, posed);
  };
}

function withLines(arrows: PlacedArrow[], axis: Axis, posed: Faces): ArrowLayout {
  const depths = new Map<FaceId, number>();
  for (const { arrow, across } of arrows) {
    for (const face of [arrow.from, arrow.to]) depths.set(face, Math.max(across, depths.get(face) ?? 0));
  }
  const line = (at: number, ...ends: number[]): Point[] => ends.map((across) => pointOn(axis, at, across));
  const extensions = [...depths].map(([id, depth]) => {
    const { at, spans } = posed.get(id)!;
    return line(at, spans.at(-1)![1], depth + OVERSHOOT);
  });

  const steps = arrows.flatMap((link, index) => {
    if (link.kind !== 'link') return [];
    const conditions = arrows.filter(
      ({ kind, arrow }) => kind === 'condition' && arrow.name === (link.arrow.condition ?? arrow.name),
    );
    const previous = arrows[index - 1];
    const joints: [number, number, number][] = conditions.flatMap(({ start, end, across }) => [
      [link.start, start, across],
      [link.end, end, across],
    ]);
    if (previous?.kind === 'link') joints.push([link.start, previous.end, previous.across]);
    return joints.filter(([a, b]) => Math.abs(a - b) < EPSILON).map(([at, , across]) => line(at, across, link.across));
  });
  return { arrows, extensions, steps };
}
