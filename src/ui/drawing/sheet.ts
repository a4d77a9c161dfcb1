/** The page layout: the figure, balloons above or to its left, rows of arrows below, columns to its right. */
import { facesOf } from '../../core/solver/mechanism.ts';
import type { Axis, FaceId, Span } from '../../core/solver/mechanism.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import type { Lane } from './arrow-layout.ts';
import { placeBalloons } from './balloon-layout.ts';
import { fitFaceDiagram } from './face-diagram.ts';
import type { Figure, FittedFigure } from './figure.ts';
import type { Interval, Point } from './geometry.ts';
import { placeHandles } from './handle-layout.ts';
import { chooseHatches } from './hatching.ts';
import type { Hatch } from './hatching.ts';
import { BALLOON, ROW, SHEET_WIDTH, TARGET } from './metrics.ts';
import { linkageOf, poseOf } from './pose.ts';
import { assignRows } from './rows.ts';
import type { RowEntry } from './rows.ts';
import { fitSection, hasOutlines } from './section.ts';
import type { DrawnCondition } from '../../paper/drawn.ts';
import type { DrawnLink } from '../../paper/drawn.ts';

/** All that stays put while sizes move and rows are added. */
export interface Sheet extends FittedFigure {
  section: boolean;
  rest: Figure;
  hatches: Map<string, Hatch>;
  /** One centre for each of the figure's parts, in the same order. */
  balloons: Point[];
  lanes: Record<Axis, Lane>;
}

const MARGIN = 18;
const BALLOON_BAND = 2 * BALLOON + 20;
const FIGURE_HEIGHT = 285;

/** The rows of the arrows on one axis; those whose faces are unknown or not parallel cannot be drawn. */
export function rowsOn(axis: Axis, mechanism: Mechanism, conditions: DrawnCondition[], links: DrawnLink[]): RowEntry[] {
  const { faces } = linkageOf(mechanism);
  const onAxis = ({ from, to }: Span): boolean => faces.get(from)?.axis === axis && faces.get(to)?.axis === axis;
  const positions = [...faces.values()].filter((face) => face.axis === axis).map((face) => face.position);
  // The scale depends on the number of columns, so rows are shared out on a cautious guess of it.
  const scale = (axis === 'horizontal' ? 200 : 60) / (Math.max(...positions) - Math.min(...positions) || 1);
  return assignRows(conditions.filter(onAxis), links.filter(onAxis), (face) => faces.get(face)!.position * scale);
}

/** Fits a mechanism to the sheet, leaving room for some columns of vertical arrows. */
export function planSheet(mechanism: Mechanism, columns: number): Sheet {
  const section = hasOutlines(mechanism);
  const horizontal = [...facesOf(mechanism).values()].some((face) => face.axis === 'horizontal');
  // Leaders run across the chain in a section, and along the bars in a face diagram.
  const above = section === horizontal;
  const [left, top] = above ? [MARGIN, BALLOON_BAND] : [BALLOON_BAND + MARGIN, MARGIN];
  const right = Math.max(left + 120, SHEET_WIDTH - MARGIN - columns * ROW);
  const fitted = (section ? fitSection : fitFaceDiagram)(mechanism, { left, top, right, bottom: top + FIGURE_HEIGHT });
  const { box } = fitted;
  const rest = fitted.draw(poseOf(mechanism));
  const anchors = rest.parts.map(({ anchor }) => anchor);
  const fan = section ? 0.22 : 0;
  const balloons = above
    ? placeBalloons(
        anchors,
        'horizontal',
        BALLOON + 2,
        [Math.max(BALLOON + 2, box.left - 40), Math.min(SHEET_WIDTH - BALLOON - 2, box.right + 40)],
        fan,
      )
    : placeBalloons(anchors, 'vertical', box.left - BALLOON_BAND + BALLOON, [BALLOON + 2, box.bottom], fan);
  const lanes: Sheet['lanes'] = {
    horizontal: { axis: 'horizontal', first: box.bottom + ROW + 4, limits: [2, SHEET_WIDTH - 2] },
    vertical: { axis: 'vertical', first: box.right + ROW + 4, limits: [2, box.bottom + MARGIN - 2] },
  };
  return { ...fitted, section, rest, hatches: chooseHatches(rest.parts), balloons, lanes };
}

/** The size of the sheet with so many rows and columns of arrows. */
export const sheetSize = ({ box }: Sheet, rows: number, columns: number): Point => [
  Math.max(SHEET_WIDTH, Math.round(box.right + columns * ROW + MARGIN - 1)),
  Math.round(box.bottom + rows * ROW + MARGIN),
];

/** Where the handles of one axis go across it. */
export function handlesOn({ box, rest }: Sheet, axis: Axis): Map<FaceId, number> {
  const [low, high]: Interval = axis === 'horizontal' ? [box.top, box.bottom] : [box.left, box.right];
  const faces = [...rest.faces.values()].filter((face) => face.axis === axis);
  return placeHandles(faces, [Math.max(TARGET / 2, low - 6), high + 4]);
}
