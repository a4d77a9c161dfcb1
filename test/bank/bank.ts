import { bankFiles, loadStudy } from '../../src/files/load-study.ts';
import type { Study } from '../../src/core/study/study.ts';

/** One exercise of the bank, by its address. */
export function exercise(id: string): (seed: number | string) => Study {
  const parsed = loadStudy(bankFiles().get(id)!);
  return (seed) => parsed.variant(seed);
}

/** The exercises of the first four lessons. */
export const ARITHMETIC = [
  'counterbored-screw',
  'cover-screw-reserves',
  'gear-key-and-screw',
  'idler-gears-budget',
  'laminator-rolls',
  'pulley-circlip',
  'rod-joint-conditions',
  'rod-pin-thread',
  'roller-end-play',
  'roller-missing-sizes',
  'shaft-end-float',
  'slide-inspection',
  'slide-keepers',
  'valve-clamping',
  'valve-on-the-bench',
  'valve-seal-and-spring',
];

/** The exercises of the six lessons on statistics. */
export const STATISTICAL = [
  'brake-from-one-box',
  'brake-piston-length',
  'circlip-root-sum-square',
  'gear-screw-models',
  'gearbox-two-conditions',
  'gearmotor-two-methods',
  'idlers-by-the-thousand',
  'idlers-measured-processes',
  'idlers-new-line',
  'pad-on-a-lever',
  'pulley-short-run',
  'sensor-air-gap',
  'shear-bearing-pair',
  'shim-deliveries',
  'valve-chosen-risk',
  'valve-setting-ranges',
];

/** The exercises on fits, transfers and whole mechanisms. */
export const DESIGN = [
  'circlip-groove-transfer',
  'drill-jig-fits',
  'milled-slot-transfer',
  'pin-shoulder-transfer',
  'pulley-bush-fits',
  'rear-wheel-problem',
  'rod-frame-shared',
  'slide-choose-fit',
];

export const SEEDS = Array.from({ length: 200 }, (_, seed) => seed);
