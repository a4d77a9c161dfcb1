import type { Milliradians, PlainFace } from '../../../paper/plain-blocks.ts';

/** Two toleranced blocks, from the bottom up, and the parallelism asked of the top one. */
export interface StackProps {
  blocks: readonly (PlainFace & { tilt: Milliradians })[];
  tolerance: number;
}

/** Blocks with their numbers and their colours, from the bottom up. */
export const numbered = <Block>(blocks: readonly Block[]): (Block & { label: string; colour: string })[] =>
  blocks.map((block, index) => ({ ...block, label: String(index + 1), colour: `link-${index}` }));
