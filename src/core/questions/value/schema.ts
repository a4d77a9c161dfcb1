import { z } from 'zod';
import { numberSchema } from '../../study/schema/number.ts';
import { commonKeys } from '../parts/schema.ts';

export const valueSchema = z.strictObject({
  ask: z.literal('value'),
  of: z.string(),
  within: numberSchema.optional(),
  ...commonKeys,
});
