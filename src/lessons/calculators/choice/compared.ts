/** The methods that the lesson sets side by side, and what each asks of a batch. */
import { holdsCpk, judgeBatch, type Batch } from '../../../core/solver/batch.ts';
import { compareMethods, type Comparison } from '../../../core/solver/compare-methods.ts';
import { ONE, ZERO, type Exact } from '../../../core/solver/exact.ts';
import { batchFaults, batchLimitsOf } from '../../../core/solver/semi-quadratic.ts';
import { withShares } from '../../../core/solver/share.ts';
import type { Link, Requirement } from '../../../core/solver/chain.ts';

const SHOWN = [
  'worst-case',
  'uniform',
  'semi-quadratic',
  'quadratic',
  'inertial-guaranteed',
  'inertial-random',
] as const;

type ShownMethod = (typeof SHOWN)[number];

export interface Compared extends Comparison {
  id: ShownMethod;
  /** The tolerance, or the inertia, of equal links that fill the budget. */
  equalShare: Exact;
  /** One of those links. */
  link: Link;
}

/** A two-sided requirement under each method, with its links all free. */
export function compared(given: Requirement): Compared[] {
  const all = compareMethods(given);
  return SHOWN.map((id) => {
    const { equalShare, ...rest } = all.find((one) => one.id === id)!;
    if (!equalShare) throw new Error(`${given.name} leaves no tolerance to share.`);
    const shares = new Map(given.links.map(({ name }) => [name, equalShare]));
    return { ...rest, id, equalShare, link: withShares(rest.requirement, shares).links[0]! };
  });
}

/** `unsettled`: the quadratic method wants a centred batch, and does not say how much offset is too much. */
export type Reception = 'accepted' | 'refused' | 'unsettled';

/** What a method makes of a normal batch. Where only parts are inspected, mean ± 3σ must be within the tolerance. */
export function receptionOf({ id, equalShare, link }: Compared, batch: Batch): Reception {
  const verdict = (isSound: boolean): Reception => (isSound ? 'accepted' : 'refused');
  if (link.size.inertia) return verdict(judgeBatch(batch, equalShare).conforms);
  if (id === 'semi-quadratic') return verdict(batchFaults(batch, batchLimitsOf(link)).length === 0);
  const inside = holdsCpk(batch, equalShare, ONE);
  return id === 'quadratic' && inside && !batch.offset.equals(ZERO) ? 'unsettled' : verdict(inside);
}
