/** What holds parts on the end of a shaft. */
import type { ConditionKind, Layout, Piece, PieceFace } from './layout.ts';
import { positionOf } from './layout.ts';
import { circlip, ring } from './rings.ts';

/** Gives the end its faces and the layout the gap beside `last`, and returns the end's profile from left to right. */
type ShaftEnd = (layout: Layout, shaft: Piece, radius: number, last: PieceFace, gap: ConditionKind) => string[];

/** The radii of M8 to M20. */
const THREADS = [4, 5, 6, 8, 10];
const WASHER = 3;

/** A circlip a gap away from `last`, against the far side of its groove. */
export const circlipEnd: ShaftEnd = (layout, shaft, radius, last, gap) => {
  const left = positionOf(last) + layout.widths.gap(gap);
  const width = layout.widths.thin(radius < 9 ? 1 : 1.2);
  const [start, side, bottom] = [left - 0.8, left + width, radius - 1.4];
  const clip = layout.add(circlip(left, width, bottom, radius + 3.5));
  Object.assign(shaft.faces, { 'groove-right': side, 'right-end': side + 4 });
  layout.touch([clip, 'right'], [shaft, 'groove-right']);
  layout.gaps.set(gap, [last, [clip, 'left']]);
  return [
    `${start} ${radius}, ${start} ${bottom}, ${side} ${bottom}, ${side} ${radius}`,
    `${side + 4} ${radius} c1, ${side + 4} 0`,
  ];
};

/** A washer that bears at `at` and its nut, on a thread that starts at `seat`; `way` is 1 on the right-hand end. */
function threadedEnd(layout: Layout, shaft: Piece, radius: number, seat: number, at: number, way: 1 | -1) {
  const crest = THREADS.findLast((thread) => thread <= radius - 2)!;
  const [under, top] = [at + way * WASHER, at + way * (WASHER + crest + 1)];
  const end = top + way * 3;
  const washer = layout.add(ring('washer', Math.min(at, under), WASHER, crest + 0.4, Math.max(radius + 4, 2 * crest)));
  layout.add({
    kind: 'nut',
    faces: {},
    hosts: [washer],
    material: 'uncut',
    outline: [{ hex: `${under} 0, ${top} ${1.7 * crest}` }],
    balloon: [(under + top) / 2, 1.3 * crest],
  });
  Object.assign(
    shaft.faces,
    way > 0 ? { 'seat-right': seat, 'right-end': end } : { 'seat-left': seat, 'left-end': end },
  );
  shaft.outline.push({ thread: `${end} ${crest}, ${seat + way} ${crest - 0.8}` });
  const profile = [`${seat} ${radius}`, `${seat} ${crest}`, `${end} ${crest} c0.8`, `${end} 0`];
  return { washer, profile: way > 0 ? profile : profile.reverse() };
}

/** A nut that clamps `last`, which must therefore stand proud of the seat. */
export const clampingNut: ShaftEnd = (layout, shaft, radius, last, gap) => {
  const [at, way] = [positionOf(last), last[1] === 'right' ? 1 : -1] as const;
  const { washer, profile } = threadedEnd(layout, shaft, radius, at - way * layout.widths.gap(gap), at, way);
  const bearingFace: PieceFace = [washer, way > 0 ? 'left' : 'right'];
  layout.touch(last, bearingFace);
  layout.gaps.set(gap, way > 0 ? [[shaft, 'seat-right'], bearingFace] : [bearingFace, [shaft, 'seat-left']]);
  return profile;
};

/** A nut tightened on the end of the seat, which leaves `last` free to turn. */
export const stopNut: ShaftEnd = (layout, shaft, radius, last, gap) => {
  const seat = positionOf(last) + layout.widths.gap(gap);
  const { washer, profile } = threadedEnd(layout, shaft, radius, seat, seat, 1);
  layout.touch([shaft, 'seat-right'], [washer, 'left']);
  layout.gaps.set(gap, [last, [washer, 'left']]);
  return profile;
};
