import { z } from 'zod';
import { numberSchema } from './number.ts';
import { textSchema } from './text.ts';

/** A part with a plane upper face a × b, or a stack of such parts. Rotations are in milliradians. */
export const blockSchema = z.strictObject({
  label: textSchema.optional(),
  a: numberSchema.optional(),
  b: numberSchema.optional(),
  parallelism: numberSchema.optional(),
  rx: numberSchema.optional(),
  ry: numberSchema.optional(),
  flatness: numberSchema.optional(),
  minTolerance: numberSchema.optional(),
  stack: z.array(z.string()).min(1).max(12).optional(),
});

export type BlockEntry = z.output<typeof blockSchema>;
