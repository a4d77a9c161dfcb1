/**
 * A shaft that floats between two ball bearings, with one or two gears inside the housing and a pulley outside.
 * The gears go in through the opening at the top and the shaft is threaded through them, so they all lie on one side
 * of its collar, and the bore on the collar's side is never blind.
 */
import { blindEnd, circlipStop, coverScrews, coverStop } from './bore-ends.ts';
import type { BoreEnd } from './bore-ends.ts';
import { positionOf } from './layout.ts';
import type { Layout, Piece, PieceFace } from './layout.ts';
import { bearing, BEARINGS, keys, ring } from './rings.ts';
import type { BearingSize } from './rings.ts';
import { circlipEnd, clampingNut } from './shaft-ends.ts';
import { leftFlank, wheel } from './wheel.ts';

type Item = 'collar' | 'gear' | 'pinion' | 'spacer';

/** The possible sequences of parts on the shaft, from the collar outwards. */
const TRAINS: readonly Item[][] = [
  ['gear'],
  ['gear', 'spacer'],
  ['pinion', 'spacer'],
  ['gear', 'spacer', 'pinion'],
  ['pinion', 'spacer', 'gear'],
  ['pinion', 'spacer', 'gear', 'spacer'],
];
/** How much of an inner ring a shoulder covers. */
const LAND = 3;
const HUB = 5;
const SHAFT_START = -2;

/** Stacks what lies between the bearings, and returns the face that the second one comes against. */
function stackTrain(layout: Layout, shaft: Piece, size: BearingSize, items: Item[], start: PieceFace): PieceFace {
  const { dice } = layout;
  const [bore, hub] = [size.bore, size.bore + LAND];
  return items.reduce((last, item, index): PieceFace => {
    if (item === 'spacer')
      return layout.stack(last, (left) => ring(item, left, dice.pick(`spacer ${index}`, [6, 7, 8, 10]), bore, hub));
    if (item === 'collar') {
      const left = positionOf(last);
      Object.assign(shaft.faces, { 'collar-left': left, 'collar-right': left + dice.pick('collar', [6, 8, 10]) });
      layout.touch(last, [shaft, 'collar-left']);
      return [shaft, 'collar-right'];
    }
    // Next to a bearing, only a hub may touch it.
    return layout.stack(last, (left) => {
      const rimLeft = index === 0 ? left + HUB : left;
      const rimRight = rimLeft + dice.pick(`${item} width`, [15, 16, 18, 20]);
      const right = index === items.length - 1 ? rimRight + HUB : rimRight;
      const radius = size.outside + (item === 'gear' ? 8 : 3);
      return wheel({ kind: item, left, right, rimLeft, rimRight, bore, hub, radius });
    });
  }, start);
}

/** The pulley and what holds it, outside the housing. Returns it with the rest of the shaft's profile. */
function drive(layout: Layout, shaft: Piece, size: BearingSize, sleeved: PieceFace | undefined, end: BoreEnd) {
  const { dice, widths } = layout;
  const rimLeft = positionOf(end.outer) + widths.gap('pulley');
  const left = dice.toss('overhang') ? rimLeft + 4 : rimLeft;
  const bore = sleeved ? size.bore : size.bore - 2.5;
  if (!sleeved) shaft.faces.shoulder = left;
  const seat: PieceFace = sleeved
    ? layout.stack(sleeved, (from) => ring('sleeve', from, left - from, bore, bore + LAND))
    : [shaft, 'shoulder'];
  const last = layout.stack(seat, () =>
    wheel({
      kind: dice.pick('belt', ['pulley', 'pulley', 'flatPulley'] as const),
      left,
      rimLeft,
      right: left + dice.pick('pulley width', [15, 16, 18]),
      bore,
      hub: size.bore + LAND,
      // The radius is small enough to clear the heads of a cover's screws.
      radius: size.outside + (end.cover ? 1.5 : 6),
    }),
  );
  const [pulley] = last;
  layout.gaps.set('pulley', [end.outer, [pulley, leftFlank(pulley)]]);
  const tip = dice.toss('nut')
    ? clampingNut(layout, shaft, bore, last, 'clamp')
    : circlipEnd(layout, shaft, bore, last, 'circlip');
  return { pulley, profile: [...(sleeved ? [] : [`${left} ${size.bore}, ${left} ${bore}`]), ...tip] };
}

/** Closes the housing round the gears, between its two ends. */
function shapeHousing(housing: Piece, left: BoreEnd, right: BoreEnd, [from, to]: [number, number], bore: number): void {
  const [inside, outside] = [bore + 10, bore + 14.5];
  const polygon = [
    `${from} ${bore}`,
    ...left.profile,
    `${from - 5} ${left.boss} r1.5, ${from - 5} ${outside} r1.5, ${to + 5} ${outside} r1.5, ${to + 5} ${right.boss} r1.5`,
    ...right.profile.toReversed(),
    `${to} ${bore}, ${to} ${inside}, ${from} ${inside}`,
  ].join(', ');
  housing.outline.unshift({ polygon }, { hole: `${from} ${inside}, ${to} ${outside}`, axis: 'none' });
  housing.faces['inner-left'] = from;
  housing.balloon = [from - 2.5, outside - 3];
}

/** Lays out the shaft of a gearbox. */
export function gearShaft(layout: Layout): void {
  const { dice, widths } = layout;
  const size = dice.pick('bearing', BEARINGS);
  const [radius, bore] = [size.bore, size.outside];
  const housing = layout.add({ kind: 'housing', faces: { left: 0, right: 0 }, outline: [], balloon: [0, 0] });
  const shaft = layout.add({ kind: 'shaft', faces: {}, material: 'uncut', outline: [], balloon: [0, 0] });
  const train = dice.pick('train', TRAINS);
  const items: Item[] = dice.toss('collar first') ? ['collar', ...train] : [...train.toReversed(), 'collar'];
  const shim = dice.pick('shim side', ['left', 'right', 'none']);

  const closure = dice.pick('left end', items[0] === 'collar' ? ['cover', 'circlip'] : ['cover', 'circlip', 'blind']);
  const [leftSeat, bottom] = [{ at: 0, way: -1, bore } as const, SHAFT_START - widths.gap('tip')];
  const left =
    closure === 'blind'
      ? blindEnd(housing, leftSeat, bottom)
      : closure === 'circlip'
        ? circlipStop(layout, housing, leftSeat)
        : coverStop(layout, housing, leftSeat, { bottom }, shim === 'left');
  if (left.bottom) layout.gaps.set('tip', [left.bottom, [shaft, 'left-end']]);

  const first = layout.stack(left.stop, (at) => bearing(at, size));
  const lastInside = stackTrain(layout, shaft, size, items, first);
  const gears = layout.pieces.filter(({ kind }) => kind === 'gear' || kind === 'pinion');
  const second = layout.stack(lastInside, (at) => bearing(at, size));

  const hasSleeve = dice.toss('sleeve');
  const rightSeat = { at: positionOf(second) + widths.gap('float'), way: 1, bore } as const;
  const right = dice.pick('right end', [true, true, false])
    ? coverStop(layout, housing, rightSeat, { shaft: hasSleeve ? radius + LAND : radius }, shim === 'right')
    : circlipStop(layout, housing, rightSeat);
  layout.gaps.set('float', [second, right.stop]);
  const { pulley, profile } = drive(layout, shaft, size, hasSleeve ? second : undefined, right);

  const flank: PieceFace = [gears[0]!, leftFlank(gears[0]!)];
  shapeHousing(housing, left, right, [positionOf(flank) - widths.gap('gear'), positionOf(lastInside) - 1], bore);
  layout.gaps.set('gear', [[housing, 'inner-left'], flank]);

  const [from, to] = [shaft.faces['collar-left']!, shaft.faces['collar-right']!];
  const collar = `${from} ${radius}, ${from} ${radius + LAND}, ${to} ${radius + LAND}, ${to} ${radius}`;
  shaft.faces['left-end'] = SHAFT_START;
  shaft.outline.unshift({ polygon: [`${SHAFT_START} 0, ${SHAFT_START} ${radius} c1`, collar, ...profile].join(', ') });
  shaft.balloon = [(from + to) / 2, radius - 2];
  layout.add(keys([...gears, pulley], radius));
  const covers = [left.cover, right.cover].filter((cover) => cover !== undefined);
  if (covers.length > 0) layout.add(coverScrews(covers, bore));
}
