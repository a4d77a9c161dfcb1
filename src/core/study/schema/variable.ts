import { z } from 'zod';
import { numberSchema } from './number.ts';

/** What a seed draws: one of a list, or of a range; or an expression of the variables above it. */
export const variableSchema = z.union([
  z.array(numberSchema).min(1),
  z.strictObject({ from: numberSchema, to: numberSchema, step: numberSchema.optional() }),
  numberSchema,
]);

export type VariableEntry = z.output<typeof variableSchema>;
