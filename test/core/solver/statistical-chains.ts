import type { Link, Model, Requirement } from '../../../src/core/solver/chain.ts';
import type { Method } from '../../../src/core/methods/method.ts';
import { exact } from '../../../src/core/solver/exact.ts';

export const UNIFORM: Model = { kind: 'uniform' };
export const QUADRATIC: Model = { kind: 'quadratic', q: exact(3) };
export const SIX_PLUS_TWO: Model = { kind: 'semi-quadratic' };
export const centred = (q: number): Model => ({ kind: 'centred', q: exact(q) });
export const known = (sigma: number): Model => ({ kind: 'semi-quadratic', sigma: exact(sigma) });

export function statistical(p = 3, shifts: 'arithmetic' | 'statistical' = 'arithmetic'): Method {
  return { kind: 'statistical', p: exact(p), shifts };
}

/** A link of mid size 0, so that the resultant is centred on 0. */
export function link(name: string, tolerance: number, model: Model, alpha = 1, more: Partial<Link> = {}): Link {
  const half = exact(tolerance).div(2);
  return {
    name,
    model,
    coefficient: exact(alpha),
    size: { nominal: exact(0), upper: half, lower: half.neg() },
    ...more,
  };
}

export function equalLinks(count: number, tolerance: number, model: Model): Link[] {
  return Array.from({ length: count }, (_, index) => link(`x${index}`, tolerance, model, index % 2 ? -1 : 1));
}

export function chainOf(links: Link[], min?: number, max?: number, method = statistical()): Requirement {
  const limit = (value?: number) => (value === undefined ? undefined : exact(value));
  return { name: 'J', links, method, min: limit(min), max: limit(max) };
}
