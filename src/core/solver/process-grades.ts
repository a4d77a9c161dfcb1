/**
 * What each process can hold, as ISO grades. These are indicative orders of magnitude for teaching and for a first
 * allocation, and no standard: a real floor comes from the capability of the shop that makes the part.
 */
import { ONE } from './exact.ts';
import type { Exact } from './exact.ts';
import { standardTolerance } from './iso286/grades.ts';
import type { Grade } from './iso286/grades.ts';

/** The finest grade that a process holds with care, and the one that it holds as a matter of course. */
export const PROCESS_GRADES = {
  lapping: { finest: 4, usual: 5 },
  grinding: { finest: 5, usual: 7 },
  broaching: { finest: 6, usual: 8 },
  reaming: { finest: 7, usual: 8 },
  boring: { finest: 7, usual: 9 },
  turning: { finest: 7, usual: 10 },
  milling: { finest: 8, usual: 11 },
  drilling: { finest: 10, usual: 12 },
  blanking: { finest: 10, usual: 12 },
  'injection-moulding': { finest: 11, usual: 13 },
  'die-casting': { finest: 11, usual: 14 },
  sawing: { finest: 13, usual: 15 },
  forging: { finest: 14, usual: 16 },
  'sand-casting': { finest: 15, usual: 17 },
} as const satisfies Record<string, { finest: Grade; usual: Grade }>;

export type Process = keyof typeof PROCESS_GRADES;

/** Every process, finest first. */
export const PROCESSES = Object.keys(PROCESS_GRADES) as Process[];

/** The narrowest tolerance to ask of a process at a size; undefined off the tables. `millimetre` is 1 mm in its unit. */
export function processFloor(process: Process, size: Exact, millimetre: Exact = ONE): Exact | undefined {
  return standardTolerance(size.abs().div(millimetre), PROCESS_GRADES[process].finest)?.mul(millimetre);
}
