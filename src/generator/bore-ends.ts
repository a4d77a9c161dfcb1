/** What stops a bearing in the housing: a shoulder, a circlip or a cover. */
import type { Shape } from '../core/study/schema/outline.ts';
import type { Layout, Piece, PieceFace } from './layout.ts';
import { circlip, ring } from './rings.ts';

/** One end of the housing. */
export interface BoreEnd {
  /** The face that the outer ring comes against. */
  stop: PieceFace;
  /** The face that looks outwards. */
  outer: PieceFace;
  /** What closes the bore, if anything does. */
  bottom?: PieceFace;
  /** The housing's profile, from the bore round to the outside of the boss. */
  profile: string[];
  boss: number;
  cover?: Piece;
}

/** Where the stop is, the way out of the housing from there, and the radius of the bore. */
export interface Seat {
  at: number;
  way: 1 | -1;
  bore: number;
}

/** How much of an outer ring a stop covers. */
const LAND = 3;
const sideOf = ({ way }: Seat): 'left' | 'right' => (way > 0 ? 'right' : 'left');
const screwAxes = (bore: number): Shape['axis'] => ({ y: [bore + 6.5, -bore - 6.5] });

/** A blind bore on the left, with its bottom at `bottom`. */
export function blindEnd(housing: Piece, { at, bore }: Seat, bottom: number): BoreEnd {
  const outer = at - 10;
  Object.assign(housing.faces, { shoulder: at, bottom, left: outer });
  return {
    stop: [housing, 'shoulder'],
    outer: [housing, 'left'],
    bottom: [housing, 'bottom'],
    boss: bore + 5,
    profile: [
      `${at} ${bore}`,
      `${at} ${bore - LAND}`,
      `${bottom} ${bore - LAND}`,
      `${bottom} 0`,
      `${outer} 0`,
      `${outer} ${bore + 5} r3`,
    ],
  };
}

/** A circlip in the bore, against the outer side of its groove. */
export function circlipStop(layout: Layout, housing: Piece, seat: Seat): BoreEnd {
  const { at, way, bore } = seat;
  const [side, width] = [sideOf(seat), layout.widths.thin(1.75)];
  const [flank, groove] = [at + way * width, bore + 1.6];
  const outer = flank + way * 4;
  const clip = layout.add(circlip(Math.min(at, flank), width, bore - LAND, groove));
  Object.assign(housing.faces, { [`${side}-groove`]: flank, [side]: outer });
  layout.touch([clip, side], [housing, `${side}-groove`]);
  return {
    stop: [clip, way > 0 ? 'left' : 'right'],
    outer: [housing, side],
    boss: bore + 6,
    profile: [
      `${at} ${bore}`,
      `${at} ${groove}`,
      `${flank} ${groove}`,
      `${flank} ${bore}`,
      `${outer} ${bore}`,
      `${outer} ${bore + 6} c1`,
    ],
  };
}

function lipSeal(cover: Piece, outer: number, shaft: number): Piece {
  const [inner, seat] = [outer - 5, shaft + 4.5];
  const polygon = `${outer} ${seat}, ${inner} ${seat}, ${inner} ${seat - 1.4}, ${outer - 1.8} ${seat - 1.4}, ${outer - 1.8} ${shaft + 2}, ${inner + 0.3} ${shaft + 1.7}, ${inner + 1} ${shaft}, ${outer} ${shaft + 1}`;
  const balloon: Piece['balloon'] = [outer - 0.9, shaft + 3];
  return { kind: 'seal', faces: {}, hosts: [cover], material: 'elastomer', outline: [{ polygon }], balloon };
}

/** A spigoted cover, perhaps on a shim: closed at `bottom` on the left, or sealed round `shaft` on the right. */
export function coverStop(
  layout: Layout,
  housing: Piece,
  seat: Seat,
  inside: { bottom: number } | { shaft: number },
  hasShim: boolean,
): BoreEnd {
  const { at, way, bore } = seat;
  const [side, rim] = [sideOf(seat), bore + 11.5];
  const flange = at + way * layout.dice.pick(`${side} spigot`, [6, 7, 8]);
  const outer = flange + way * ('shaft' in inside ? 6 : 5);
  const face = hasShim ? flange - way * layout.widths.thin(layout.dice.pick('shim', [1, 1.5, 2])) : flange;
  const drilled = (from: number, to: number): Shape => ({ hole: `${from} 0, ${to} 2.7`, axis: screwAxes(bore) });
  const centre =
    'bottom' in inside
      ? `${outer} 0, ${inside.bottom} 0, ${inside.bottom} ${bore - LAND}`
      : `${outer} ${inside.shaft + 4.5}, ${outer - 5} ${inside.shaft + 4.5}, ${outer - 5} ${inside.shaft + 1}, ${flange - 1.5} ${inside.shaft + 1}, ${flange - 1.5} ${bore - LAND}`;
  const cover = layout.add({
    kind: 'cover',
    faces: { spigot: at, flange, [side]: outer, ...('bottom' in inside && { bottom: inside.bottom }) },
    outline: [
      {
        polygon: `${at} ${bore - LAND}, ${at} ${bore}, ${flange} ${bore}, ${flange} ${rim}, ${outer} ${rim} c1, ${centre}`,
      },
      drilled(flange, outer),
    ],
    balloon: [flange + way * 2, bore + 1],
  });
  if ('shaft' in inside) layout.add(lipSeal(cover, outer, inside.shaft));

  housing.faces[side] = face;
  housing.outline.push(
    { hole: `${face} 0, ${face} 1.6, ${face - way * 10} 1.6, ${face - way * 11} 0`, axis: screwAxes(bore) },
    { thread: `${face} 1.6, ${face - way * 8.5} 2.2`, axis: screwAxes(bore) },
  );
  if (hasShim) {
    const shim = layout.add(ring('shim', Math.min(face, flange), Math.abs(flange - face), bore, rim));
    shim.outline.push(drilled(face, flange));
    shim.balloon[1] = rim - 1;
    layout.touch([housing, side], [shim, way > 0 ? 'left' : 'right']);
    layout.touch([shim, side], [cover, 'flange']);
  } else layout.touch([housing, side], [cover, 'flange']);
  return {
    stop: [cover, 'spigot'],
    outer: [cover, side],
    bottom: 'bottom' in inside ? [cover, 'bottom'] : undefined,
    boss: rim,
    profile: [`${face} ${bore}`, `${face} ${rim}`],
    cover,
  };
}

/** The screws of the covers, as one item of the parts list. */
export function coverScrews(covers: Piece[], bore: number): Piece {
  const heads = covers.map(({ faces }) => (faces.right === undefined ? [faces.left!, -1] : [faces.right, 1]));
  const [first, firstWay] = heads[0] as [number, number];
  return {
    kind: 'screws',
    faces: {},
    hosts: covers,
    material: 'uncut',
    outline: (heads as [number, number][])
      .flatMap(([head, way]): Shape[] => [
        { polygon: `${head - way * 13} 0, ${head - way * 13} 2.2 c0.5, ${head} 2.2, ${head} 0` },
        { thread: `${head - way * 13} 2.2, ${head - way * 2} 1.6` },
        { hex: `${head} 0, ${head + way * 3.2} 4.1` },
      ])
      .map((shape) => ({ ...shape, axis: screwAxes(bore) })),
    balloon: [first + firstWay * 1.5, bore + 9.3],
  };
}
