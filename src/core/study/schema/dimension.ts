import { z } from 'zod';
import { numberSchema } from './number.ts';
import { textSchema } from './text.ts';

const groupSchema = z.union([z.string(), z.number().transform(String)]);

const fullSchema = z.strictObject({
  size: numberSchema,
  label: textSchema.optional(),
  process: textSchema.optional(),
  model: z.enum(['quadratic', 'uniform', 'centred', 'semi-quadratic']).optional(),
  q: numberSchema.optional(),
  sigma: numberSchema.optional(),
  part: groupSchema.optional(),
  batch: groupSchema.optional(),
  withinSigma: numberSchema.optional(),
  fixed: z.boolean().optional(),
  lookup: z.boolean().optional(),
  weight: numberSchema.optional(),
  cost: numberSchema.optional(),
  minTolerance: numberSchema.optional(),
});

/** A dimension; a size alone is short for `{ size: … }`. */
export const dimensionSchema = z.preprocess(
  (value) => (typeof value === 'string' || typeof value === 'number' ? { size: value } : value),
  fullSchema,
);

export type DimensionEntry = z.output<typeof fullSchema>;
