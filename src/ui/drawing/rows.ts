/** Gives each arrow its row (its column on the vertical axis) and its label a free place on that row. */
import type { FaceId } from '../../core/solver/mechanism.ts';
import { cheapest } from '../../core/solver/floats.ts';
import { clamp, extent } from './geometry.ts';
import type { Interval } from './geometry.ts';
import { labelOf, labelWidth } from './label.ts';
import type { DrawnCondition } from '../../paper/drawn.ts';
import type { DrawnLink } from '../../paper/drawn.ts';

export type RowEntry = { row: number } & (
  { kind: 'condition'; arrow: DrawnCondition } | { kind: 'link'; arrow: DrawnLink }
);

/** A label sits over its arrow, a share of the way along, or beyond its low or its high end. */
export type LabelPlace = number | 'before' | 'after';

const CLEAR = 5;

/**
 * Conditions come first, sharing a row when they are far apart, and then a link a row.
 * When several conditions have links, each heads its own, so that every loop reads on its own.
 */
export function assignRows(conditions: DrawnCondition[], links: DrawnLink[], at: (face: FaceId) => number): RowEntry[] {
  const chained = conditions.filter(({ name }) => links.some(({ condition }) => condition === name));
  const heads = chained.length > 1 ? chained : [];
  const entries: RowEntry[] = [];
  const taken: Interval[][] = [];
  for (const arrow of conditions.filter((condition) => !heads.includes(condition))) {
    // A note changes as a slider moves, so it takes a whole row rather than make the rows change.
    const reach = arrow.note ? Infinity : labelWidth(labelOf(arrow.name, '', 'met')) + CLEAR;
    const [low, high] = extent([at(arrow.from), at(arrow.to)]);
    let row = taken.findIndex((spans) => spans.every(([from, to]) => high + reach < from || to < low - reach));
    if (row < 0) row = taken.push([]) - 1;
    taken[row]!.push([low - reach, high + reach]);
    entries.push({ kind: 'condition', arrow, row });
  }
  let row = taken.length;
  const add = (some: DrawnLink[]): void => some.forEach((arrow) => entries.push({ kind: 'link', arrow, row: row++ }));
  add(links.filter(({ condition }) => !heads.some(({ name }) => name === condition)));
  for (const arrow of heads) {
    entries.push({ kind: 'condition', arrow, row: row++ });
    add(links.filter(({ condition }) => condition === arrow.name));
  }
  return entries;
}

/** The stretch of its row that a label covers. */
export function labelSpan(place: LabelPlace, [low, high]: Interval, width: number, limits: Interval): Interval {
  const wanted =
    place === 'before'
      ? low - CLEAR - width
      : place === 'after'
        ? high + CLEAR
        : low + (high - low) * place - width / 2;
  const start = clamp(wanted, limits[0], limits[1] - width);
  return [start, start + width];
}

/** The place nearest the middle of an arrow that no extension line crosses. */
export function placeLabel(arrow: Interval, width: number, lines: number[], limits: Interval): LabelPlace {
  const places: LabelPlace[] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88, 'after', 'before'];
  return cheapest(places, (place) => {
    const [start, end] = labelSpan(place, arrow, width, limits);
    const crossed = new Set(lines.filter((at) => at > start - 1 && at < end + 1).map(Math.round)).size;
    if (typeof place === 'number') return crossed + (start < arrow[0] || end > arrow[1] ? 1.5 : 0);
    return crossed + 0.1 + (start < arrow[1] && end > arrow[0] ? 9 : 0);
  });
}
