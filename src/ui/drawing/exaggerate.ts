/**
 * Real sizes as stretches. A tolerance is a hundredth of a part, so the drawing shows the resultant R magnified:
 * the drawn gap is k·R, and each link takes k times its own deviation as far as its part can bear.
 */
import type { SizedLink } from '../../paper/drawn.ts';
import type { Span } from '../../core/solver/mechanism.ts';
import type { Mechanism } from '../../core/study/schema/mechanism.ts';
import { sharedSpans } from './gaps.ts';
import { clamp, EPSILON, extent, sum } from './geometry.ts';
import { linkageOf, poseOf } from './pose.ts';
import type { Pose } from './pose.ts';
import { hasOutlines } from './section.ts';
import { planSheet } from './sheet.ts';
import type { Stretch } from './types.ts';

/** The widest drawn gap, as a multiple of the gap at rest. */
const WIDEST = 1.7;
/** The most that a link's own deviation changes it, and the most that it shrinks in all, as shares of its length. */
const OWN_SHARE = 0.3;
const SHRINK = 0.6;
/** Any other gap keeps at least this share of its width. */
const KEPT = 0.4;

const facingGaps = new WeakMap<Mechanism, Span[]>();

/** The pairs of rigid faces that look at each other across a gap, from the lower position to the higher. */
function gapsOf(mechanism: Mechanism): Span[] {
  if (!facingGaps.has(mechanism) && hasOutlines(mechanism)) {
    const { faces } = linkageOf(mechanism);
    const lines = [...planSheet(mechanism, 0).rest.faces.values()].filter(({ id }) => !faces.get(id)!.deformable);
    const gaps = lines.flatMap((a) =>
      lines
        .filter((b) => a.axis === b.axis && a.part !== b.part && a.side !== b.side && sharedSpans(a, b).length > 0)
        .filter((b) => (b.at - a.at) * b.side > EPSILON && faces.get(a.id)!.position < faces.get(b.id)!.position)
        .map((b) => ({ from: a.id, to: b.id })),
    );
    facingGaps.set(mechanism, gaps);
  }
  return facingGaps.get(mechanism) ?? [];
}

/** Adds the stretches, of parts outside the chain, that stop some other gap from closing and drawing the eye. */
function keepOtherGapsOpen(mechanism: Mechanism, stretches: Stretch[]): Stretch[] {
  const { faces } = linkageOf(mechanism);
  const atRest = ({ from, to }: Span): number => faces.get(to)!.position - faces.get(from)!.position;
  const growth = (pose: Pose, span: Span): number => pose.get(span.to)! - pose.get(span.from)! - atRest(span);
  const free = poseOf(mechanism, stretches);
  const sizes = linkageOf(mechanism).sizes.filter(({ from }) => !faces.get(from)!.deformable);
  const closing = (gap: Span): boolean => growth(free, gap) < (KEPT - 1) * atRest(gap);
  // A gap is held open only if no part then stretches by more than `OWN_SHARE`, which would be more noticeable.
  const unnoticed = (gap: Span): boolean => {
    const trial = poseOf(mechanism, stretches, [gap]);
    return sizes.every((size) => Math.abs(growth(trial, size) - growth(free, size)) <= OWN_SHARE * size.length);
  };
  const held = gapsOf(mechanism).filter(closing).filter(unnoticed);
  if (held.length === 0) return stretches;
  const pose = poseOf(mechanism, stretches, held);
  if (sizes.every((size) => Math.abs(growth(pose, size) - growth(free, size)) < EPSILON)) return stretches;
  return [...stretches, ...sizes.map(({ from, to }) => ({ from, to, by: growth(pose, { from, to }) }))];
}

/** Stretches that draw a condition in proportion to its real value: shut at zero, and overlapping beyond. */
export function exaggerate(mechanism: Mechanism, condition: Span, links: SizedLink[]): Stretch[] {
  const { faces } = linkageOf(mechanism);
  const widthOf = ({ from, to }: Span): number => faces.get(to)!.position - faces.get(from)!.position;
  const resultant = sum(links.map(({ sign, size }) => sign * size));
  const mean = sum(links.map(({ sign, min, max }) => (sign * (min + max)) / 2));
  const reach = Math.max(Math.abs(mean) + sum(links.map(({ min, max }) => (max - min) / 2)), Math.abs(resultant));

  // Mid sizes give the drawing at rest, unless the limits would then be drawn too far from it.
  const drawn = widthOf(condition);
  const usual = Math.abs(drawn) || Math.max(...links.map((link) => Math.abs(widthOf(link)))) / 20;
  const k = reach > 0 ? usual / Math.max(Math.abs(mean), reach / WIDEST) : 0;

  // A link gives way between the two of its part's faces that are furthest apart.
  const sizes = linkageOf(mechanism).sizes;
  const rooms = links.map((link) => {
    const [first, last] = [faces.get(link.from)!, faces.get(link.to)!];
    const [low, high] = extent([first.position, last.position]);
    const inside = sizes.filter(({ from, to }) => {
      const { part, axis, position } = faces.get(from)!;
      return part === first.part && axis === first.axis && position >= low && faces.get(to)!.position <= high;
    });
    return Math.max(0, ...inside.map(({ length }) => length));
  });
  const own = links.map(({ size, min, max }, i) =>
    clamp(k * (size - (min + max) / 2), -OWN_SHARE * rooms[i]!, OWN_SHARE * rooms[i]!),
  );

  // The rest of the change in the gap goes mostly to the long links, where it shows least.
  const signs = links.map(({ sign }) => Math.sign(sign));
  const missing = (amounts: number[]): number => k * resultant - drawn - sum(amounts.map((by, i) => by * signs[i]!));
  const share = (amounts: number[], weights: number[]): number[] =>
    amounts.map((by, i) => by + (signs[i]! * missing(amounts) * weights[i]!) / (sum(weights) || 1));
  const bounded = share(
    own,
    rooms.map((room) => room ** 2),
  ).map((by, i) => Math.max(by, -SHRINK * rooms[i]!));
  const growing = rooms.map((room, i) => (signs[i]! * missing(bounded) > 0 ? room : 0));
  const amounts = share(bounded, sum(growing) > 0 ? growing : rooms);

  return keepOtherGapsOpen(
    mechanism,
    links.map(({ from, to }, i) => ({ from, to, by: amounts[i]! })),
  );
}
