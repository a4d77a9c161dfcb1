/** Between the solver's exact radians and the plain numbers, in milliradians, that pictures and lessons use. */
import type { Parallelism, Tilt } from '../core/solver/deviation-domain.ts';
import { exact } from '../core/solver/exact.ts';

export type Milliradians = readonly [rx: number, ry: number];

/** A face and its parallelism, in millimetres. */
export interface PlainFace {
  a: number;
  b: number;
  tolerance: number;
}

export const tiltOf = ([rx, ry]: Milliradians): Tilt => [exact(rx).div(1000), exact(ry).div(1000)];

export const milliradians = ([rx, ry]: Tilt): Milliradians => [rx.mul(1000).valueOf(), ry.mul(1000).valueOf()];

export const faceOf = ({ a, b, tolerance }: PlainFace): Parallelism => ({
  a: exact(a),
  b: exact(b),
  tolerance: exact(tolerance),
});
