/**
 * The share of assemblies outside the limits by the normal law, with the mean shifted towards the nearer limit:
 *
 *   Cp = (max − min)/6σ        Cpk = (distance from the shifted mean to the nearer limit)/3σ
 */
import { analysisOf } from '../methods/analyses.ts';
import type { Requirement } from './chain.ts';
import type { Exact } from './exact.ts';
import { normalTail } from './normal.ts';
import { roomOf } from './random-chain.ts';
import type { Outside, Room } from './random-chain.ts';

export interface Capability extends Outside {
  /** The mean after its shift towards the nearer limit. */
  mean: number;
  sigma: number;
  /** Absent without two limits, or without scatter. */
  cp?: number;
  /** Absent without a limit, or without scatter. */
  cpk?: number;
}

/** The capability of a normal population, whose mean may have moved by `shift` to the worse side. */
export function normalCapability({ mean, low, high }: Room, sigma: number, shift = 0): Capability {
  const move = -low < high ? -shift : shift;
  const [under, over] = [move - low, high - move];
  const beyond = (distance: number): number =>
    sigma > 0 && Number.isFinite(distance) ? normalTail(distance / sigma) : Number(distance < 0);
  const index = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);
  const [below, above] = [beyond(under), beyond(over)];
  return {
    mean: mean + move,
    sigma,
    below,
    above,
    outside: below + above,
    cp: index((high - low) / (6 * sigma)),
    cpk: index(Math.min(under, over) / (3 * sigma)),
  };
}

/** The capability of a normal batch in its own tolerance, its mean lying `offset` from the mid size. */
export function batchCapability(tolerance: Exact, offset: Exact, sigma: Exact): Capability {
  const [low, high] = [tolerance.div(-2).sub(offset), tolerance.div(2).sub(offset)];
  return normalCapability({ mean: offset.valueOf(), low: low.valueOf(), high: high.valueOf() }, sigma.valueOf());
}

/** The capability of a resultant, by the normal law that its method gives it. */
export function capabilityOf(requirement: Requirement): Capability {
  const { links, method } = requirement;
  const { sigma, shift } = analysisOf(method).normalLaw(links, method);
  return normalCapability(roomOf(requirement), sigma, shift);
}
