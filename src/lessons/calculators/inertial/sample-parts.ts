/** The parts of a made-up batch, in three shapes that have exactly the same mean, 0, and the same σ, 1. */
import { addTerm, BLOCK, seededState } from '../../../core/solver/sampler.ts';
import type { Law } from '../../../core/solver/shape.ts';

export const PART_COUNT = 200;

function drawn(law: Law): number[] {
  const block = new Float64Array(BLOCK);
  addTerm(block, { law, sigma: 1 }, seededState(2006));
  // Evenly spaced ranks of a large draw give a tidier histogram than a small draw.
  block.sort();
  return Array.from({ length: PART_COUNT }, (_, rank) => block[Math.floor(((rank + 0.5) * BLOCK) / PART_COUNT)]!);
}

function standardised(values: number[]): number[] {
  const mean = values.reduce((total, value) => total + value) / values.length;
  const sigma = Math.hypot(...values.map((value) => value - mean)) / Math.sqrt(values.length);
  return values.map((value) => (value - mean) / sigma);
}

const bell = drawn('normal');

export const SAMPLE_PARTS = {
  bell: standardised(bell),
  flat: standardised(drawn('uniform')),
  humps: standardised(bell.map((value, rank) => value + (rank % 2 ? 2.6 : -2.6))),
};

export type SampleShape = keyof typeof SAMPLE_PARTS;
