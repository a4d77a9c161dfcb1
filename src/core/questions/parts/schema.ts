import { z } from 'zod';
import { numberSchema } from '../../study/schema/number.ts';
import { textSchema } from '../../study/schema/text.ts';

/** The keys that a question of any kind may have. */
export const commonKeys = {
  prompt: textSchema.optional(),
  points: numberSchema.optional(),
  hints: z.array(textSchema).optional(),
};
