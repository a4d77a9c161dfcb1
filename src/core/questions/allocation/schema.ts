import { z } from 'zod';
import { commonKeys } from '../parts/schema.ts';

export const allocationSchema = z.strictObject({
  ask: z.literal('allocation'),
  of: z.string(),
  free: z.array(z.string()).min(1).optional(),
  ...commonKeys,
});
