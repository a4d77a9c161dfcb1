/**
 * Tables 1 and 2 of S. Boutahari, M. Chahbouni, H. Atik and D. Amegouz, "Intégration des défauts de forme dans une
 * méthode au pire des cas d'analyse des tolérances", International Journal of Innovation and Applied Studies 17(4),
 * 2016, pp. 1216–1222. © 2016 ISSR Journals, under the Creative Commons Attribution licence.
 *
 * Both are data: without the size of the faces and the pairing of the parts, the second does not follow from the first.
 */
import type { Milliradians } from '../../../paper/plain-blocks.ts';
import { exact, larger, smaller, sum } from '../../../core/solver/exact.ts';

/** The rotations of parts 0 to 9. */
export const PUBLISHED_TILTS: Milliradians[] = [
  [2.97, 8.7],
  [8.72, 8.7],
  [8.2, 4.7],
  [7.7, 0.3],
  [1.4, 0],
  [9.6, 0.3],
  [7.3, 0.7],
  [7.3, 1.9],
  [2.9, 1.8],
  [8.1, 9.9],
];

/** The parallelism of stacks 1 to 10, in millimetres: calculated from the rotations, then measured. */
export const PUBLISHED_STACKS: [calculated: number, measured: number][] = [
  [0.3559, 0.41],
  [0.1116, 0.145],
  [0.3489, 0.358],
  [0.2006, 0.22],
  [0.1657, 0.194],
  [0.2704, 0.29],
  [0.2311, 0.249],
  [0.1178, 0.132],
  [0.4632, 0.502],
  [0.3903, 0.436],
];

/** By how much each measured parallelism exceeds the calculated one. */
export const EXCESSES = PUBLISHED_STACKS.map(([calculated, measured]) => exact(measured).sub(exact(calculated)));

/** The same in summary; `share` is the largest, as a share of the calculated value. */
export const EXCESS = {
  least: EXCESSES.reduce(smaller),
  most: EXCESSES.reduce(larger),
  mean: sum(EXCESSES).div(EXCESSES.length),
  share: EXCESSES.map((excess, index) => excess.div(exact(PUBLISHED_STACKS[index]![0]))).reduce(larger),
};
