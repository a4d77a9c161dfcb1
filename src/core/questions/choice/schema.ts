import { z } from 'zod';
import { textSchema } from '../../study/schema/text.ts';
import { commonKeys } from '../parts/schema.ts';

const optionSchema = z.strictObject({ text: textSchema, correct: z.boolean().optional(), why: textSchema.optional() });

export const choiceSchema = z.strictObject({
  ask: z.literal('choice'),
  of: z.string().optional(),
  about: z.enum(['met', 'fit', 'parts', 'dominant', 'method', 'normal', 'accepted', 'inside']).optional(),
  batchesChecked: z.boolean().optional(),
  options: z.record(z.string(), optionSchema).optional(),
  ...commonKeys,
});
