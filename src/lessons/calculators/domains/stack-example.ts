/** The figures of the lesson on deviation domains, worked out while the site is built. */
import { faceOf, milliradians, tiltOf } from '../../../paper/plain-blocks.ts';
import {
  halfTurn,
  inclusionOf,
  parallelismCoefficient,
  parallelismDomain,
  parallelismOf,
  stackDomain,
  stackTilt,
} from '../../../core/solver/deviation-domain.ts';
import { exact } from '../../../core/solver/exact.ts';
import { stackParallelism } from '../../../core/solver/form-defect.ts';
import type { StackProps } from './stack.ts';

export const lower = { a: 40, b: 80, tolerance: 0.04, tilt: [0.5, 0.2] } as const;
export const upper = { a: 40, b: 80, tolerance: 0.06, tilt: [0.7, -0.3] } as const;
export const stack: StackProps = { blocks: [lower, upper], tolerance: 0.1 };

/** A shorter block underneath. */
export const short = { ...lower, b: 40 };
export const unequal: StackProps = { ...stack, blocks: [short, upper] };

/** Tilts small enough to leave each block room for a twist. */
export const twisted: StackProps = {
  ...stack,
  blocks: [
    { ...lower, tilt: [0.25, 0.05] },
    { ...upper, tilt: [1.25, 0.05] },
  ],
};

const requirement = faceOf({ ...upper, tolerance: stack.tolerance });
const [first, second] = [tiltOf(lower.tilt), tiltOf(upper.tilt)];
const measured = (tilt: typeof first) => ({ tilt: milliradians(tilt), defect: parallelismOf(requirement, tilt) });
const [rx, ry] = parallelismDomain(faceOf(lower)).map(milliradians);
const coefficient = parallelismCoefficient(faceOf(short), requirement);

export const figures = {
  least: exact(upper.tolerance).sub(exact(lower.tolerance)),
  most: inclusionOf(stackDomain(stack.blocks.map(faceOf)), requirement).worst,
  /** The vertices of the lower block's rhombus. */
  reach: [rx![0], ry![1]],
  both: parallelismOf(requirement, tiltOf([rx![0], ry![1]])),
  first: measured(first),
  second: measured(second),
  stacked: measured(stackTilt([first, second])),
  turned: measured(stackTilt([first, halfTurn(second)])),
  coefficient,
  unequalWorst: inclusionOf(stackDomain(unequal.blocks.map(faceOf)), requirement).worst,
  /** What is left for the short block. */
  shortTolerance: requirement.tolerance.sub(exact(upper.tolerance)).div(coefficient),
  twist: exact(0.02),
  twistedStack: stackParallelism(
    twisted.blocks.map((block, index) => ({
      ...faceOf(block),
      tilt: tiltOf(block.tilt),
      flatness: exact(index ? 0 : 0.02),
    })),
  ),
};
