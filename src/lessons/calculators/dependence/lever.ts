/**
 * A face of width E has the position tolerance t₁ and the parallelism t₂. At worst one edge is at t₁/2 and the slope is
 * t₂/E, so a point at L from the middle of the face is at t₁/2 + (L − E/2)·t₂/E = [t₁ + (2L/E − 1)·t₂]/2.
 */
import type { Exact } from '../../../core/solver/exact.ts';

/** 2L/E − 1, for a point at or beyond the edge of the face. */
export const leverFactor = (reach: Exact, width: Exact): Exact => reach.mul(2).div(width).sub(1);
