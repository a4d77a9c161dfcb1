/** The data that every method works on: J = Σ αᵢXᵢ, with limits on J. */
import type { Method } from '../methods/method.ts';
import { ratio, sum, ZERO } from './exact.ts';
import type { Exact } from './exact.ts';

export type Side = 'min' | 'max';

/** A nominal size with its upper and lower deviations, or with an inertia around it. */
export interface Size {
  nominal: Exact;
  upper: Exact;
  lower: Exact;
  inertia?: Exact;
  /** A bare number: it has no tolerance yet. */
  bare?: boolean;
  /** The ISO 286 class that gave the deviations, such as `H7`. */
  fit?: string;
}

/** How a dimension scatters within its tolerance. */
export type Model =
  { kind: 'quadratic' | 'centred'; q: Exact } | { kind: 'uniform' } | { kind: 'semi-quadratic'; sigma?: Exact };

export interface Dimension {
  name: string;
  size: Size;
  model: Model;
  part?: string;
  batch?: string;
  withinSigma?: Exact;
  fixed?: boolean;
  weight?: Exact;
  cost?: Exact;
  minTolerance?: Exact;
}

export interface Link extends Dimension {
  coefficient: Exact;
}

export interface Requirement {
  name: string;
  links: Link[];
  method: Method;
  min?: Exact;
  max?: Exact;
  /** The links are geometric defects: each runs from zero to its tolerance, so there is no mean to keep in place. */
  ofDefects?: boolean;
}

export const SIDES: readonly Side[] = ['min', 'max'];

/** The default model. With the statistical method's defaults it gives IT = √Σt². */
export const QUADRATIC: Model = { kind: 'quadratic', q: ratio(3) };

export const opposite = (side: Side): Side => (side === 'max' ? 'min' : 'max');

/** The largest or smallest conforming size. */
export const limitOf = (size: Size, side: Side): Exact => size.nominal.add(side === 'max' ? size.upper : size.lower);

/** The full width of the tolerance, IT. */
export const toleranceOf = (size: Size): Exact => size.upper.sub(size.lower);

/** The middle of the tolerance, which is the nominal only when the deviations are symmetric. */
export const midOf = (size: Size): Exact => size.nominal.add(size.upper.add(size.lower).div(2));

/** The size that has these limits, written around `nominal` (by default their middle). */
export function sizeBetween(min: Exact, max: Exact, nominal: Exact = min.add(max).div(2)): Size {
  return { nominal, upper: max.sub(nominal), lower: min.sub(nominal) };
}

/** A size that has no tolerance yet. */
export const bareSize = (nominal: Exact): Size => ({ nominal, upper: ZERO, lower: ZERO, bare: true });

/** Σ αᵢ·valueᵢ, for any value of each link. */
export function resultantOf(links: readonly Link[], valueOf: (link: Link) => Exact): Exact {
  return sum(links.map((link) => link.coefficient.mul(valueOf(link))));
}

/** The requirement with other sizes for some of its links. */
export function withSizes<R extends Requirement>(requirement: R, sizes: ReadonlyMap<string, Size>): R {
  return {
    ...requirement,
    links: requirement.links.map((link) => ({ ...link, size: sizes.get(link.name) ?? link.size })),
  };
}

/** The requirement with one model for all its links: `uniform` draws conforming parts only, as the worst case assumes. */
export function withModel<R extends { links: Link[] }>(requirement: R, model: Model): R {
  return { ...requirement, links: requirement.links.map((link) => ({ ...link, model })) };
}
