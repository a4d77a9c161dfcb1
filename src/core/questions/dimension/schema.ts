import { z } from 'zod';
import { commonKeys } from '../parts/schema.ts';

export const dimensionSchema = z.strictObject({
  ask: z.literal('dimension'),
  of: z.string(),
  unknown: z.string(),
  ...commonKeys,
});
