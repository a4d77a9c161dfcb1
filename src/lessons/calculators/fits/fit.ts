/** A fit is a chain of two links, J = D − d, solved like any other. */
import type { Requirement, Size } from '../../../core/solver/chain.ts';
import { ONE, type Exact } from '../../../core/solver/exact.ts';
import { classNamed, classSize } from '../../../core/solver/iso286/classes.ts';
import { solve, type Solution } from '../../../core/solver/solve.ts';

/** Hole-basis fits in common use, from the loosest to the tightest. */
export const COMMON_FITS = [
  'H9/d9',
  'H8/e8',
  'H8/f7',
  'H7/f6',
  'H7/g6',
  'H7/h6',
  'H7/k6',
  'H7/n6',
  'H7/p6',
  'H7/s6',
] as const;

/** The size that a class such as `f7` gives at a nominal size, if the class exists there. */
export function sizeIn(name: string, nominal: Exact): Size | undefined {
  const toleranceClass = classNamed(name);
  return toleranceClass && classSize(nominal, toleranceClass);
}

/** The clearance between a hole and a shaft, against any required limits. */
export function clearanceOf(hole: Size, shaft: Size, limits: Pick<Requirement, 'min' | 'max'> = {}): Solution {
  const model = { kind: 'uniform' } as const;
  const links = [
    { name: 'D', size: hole, model, coefficient: ONE },
    { name: 'd', size: shaft, model, coefficient: ONE.neg() },
  ];
  return solve({ name: 'J', links, method: { kind: 'worst-case' }, ...limits });
}

/** The clearance of a fit such as `H7/g6`, whose two classes must exist at that size. */
export function solveFit(fit: string, nominal: Exact, limits?: Pick<Requirement, 'min' | 'max'>): Solution {
  const [hole, shaft] = fit.split('/').map((name) => sizeIn(name, nominal));
  if (!hole || !shaft) throw new RangeError(`There is no fit ${fit} at ${nominal.toString()} mm.`);
  return clearanceOf(hole, shaft, limits);
}
