/** The widths that a drawing may carry, to which an allocation is rounded. */
import { ONE, ratio, roundTo } from '../exact.ts';
import type { Exact } from '../exact.ts';
import { GRADES, standardTolerance } from '../iso286/grades.ts';
import type { Grade } from '../iso286/grades.ts';

export type Rounding = 'micrometre' | 'grade';

/** The next width on the grid, either way; undefined when there is none. */
export type Grid = (width: Exact, way: 'down' | 'up') => Exact | undefined;

const stepGrid =
  (step: Exact): Grid =>
  (width, way) =>
    way === 'down' && width.lt(step) ? undefined : roundTo(width, step, way);

/** The width of each grade at a size. In inches it is cut to six decimals, so that it can be written. */
export function gradeWidths(nominal: Exact, inches: boolean): [Grade, Exact][] {
  const millimetre = inches ? ratio(10, 254) : ONE;
  const size = nominal.abs().div(millimetre);
  return GRADES.flatMap((grade): [Grade, Exact][] => {
    const width = standardTolerance(size, grade);
    return width ? [[grade, inches ? roundTo(width.mul(millimetre), ratio(1, 1_000_000), 'down') : width]] : [];
  });
}

/**
 * The micrometre (0.0001 in), or the ISO grades where the size has some. An inertia has no grade and is several
 * times smaller than a tolerance, so it goes to a tenth of that step.
 */
export function gridOf(rounding: Rounding, nominal: Exact, isInertia: boolean, inches: boolean): Grid {
  const step = ratio(1, inches ? 10_000 : 1000);
  if (isInertia) return stepGrid(step.mul(6).div(10));
  const widths = rounding === 'grade' ? gradeWidths(nominal, inches).map(([, width]) => width) : [];
  if (widths.length === 0) return stepGrid(step);
  return (width, way) =>
    way === 'down' ? widths.findLast((each) => each.lte(width)) : widths.find((each) => each.gte(width));
}
