import { z } from 'zod';
import { numberSchema } from './number.ts';
import { textSchema } from './text.ts';

/** Parts as delivered: measured, summed up by a mean and σ, poured together, or assembled. */
export const batchSchema = z.strictObject({
  label: textSchema.optional(),
  of: z.string().optional(),
  measurements: z.array(numberSchema).min(1).optional(),
  mean: numberSchema.optional(),
  sigma: numberSchema.optional(),
  mix: z.record(z.string(), numberSchema).optional(),
  assembled: z.array(z.string()).min(1).optional(),
});

export type BatchEntry = z.output<typeof batchSchema>;
