/** The standard tolerance grades of ISO 286, up to 500 mm. Sizes and tolerances are in millimetres. */
import type { Exact } from '../exact.ts';
import { GRADE_ROWS, MAIN_STEPS, valueAt } from './tables.ts';

/** The number of a grade, from 0 to 18; IT01, which comes before IT0, is −1. */
export type Grade = number;

/** Every grade, finest first. */
export const GRADES: readonly Grade[] = Array.from({ length: 20 }, (_, index) => index - 1);

/** The largest size that the tables cover. */
export const LARGEST_SIZE = 500;

/** A grade as a class writes it: `7`, or `01`. */
export const gradeName = (grade: Grade): string => (grade < 0 ? '01' : String(grade));

/** The step that holds a size: over `over`, up to and including `upTo`. */
export function sizeStep(size: Exact): { over: number; upTo: number } | undefined {
  const index = MAIN_STEPS.findIndex((end) => size.lte(end));
  return index < 0 || size.lte(0) ? undefined : { over: MAIN_STEPS[index - 1] ?? 0, upTo: MAIN_STEPS[index]! };
}

/** The width of a grade at a size; undefined off the tables, and for IT14 to IT18 up to 1 mm. */
export function standardTolerance(size: Exact, grade: Grade): Exact | undefined {
  if (grade > 18 || (grade >= 14 && size.lte(1))) return undefined;
  return grade >= 12 ? standardTolerance(size, grade - 5)?.mul(10) : valueAt(GRADE_ROWS[grade + 1], size)?.div(1000);
}
