import { z } from 'zod';
import { batchSchema } from './batch.ts';
import { blockSchema } from './block.ts';
import { dimensionSchema } from './dimension.ts';
import { mechanismSchema } from './mechanism.ts';
import { questionSchema } from '../../questions/schemas.ts';
import { requirementSchema } from './requirement.ts';
import { textSchema } from './text.ts';
import { variableSchema } from './variable.ts';

/** The newest file format that this release reads. */
export const FORMAT = 1;

/** A study, or with questions an exercise. A mechanism given by name has been put in place. */
export const studySchema = z.strictObject({
  format: z.literal(FORMAT),
  title: textSchema.optional(),
  statement: textSchema.optional(),
  lesson: z.string().optional(),
  difficulty: z.literal([1, 2, 3]).optional(),
  unit: z.enum(['mm', 'in']).optional(),
  variables: z.record(z.string(), variableSchema).optional(),
  mechanism: mechanismSchema.optional(),
  dimensions: z.record(z.string(), dimensionSchema).default({}),
  requirements: z.record(z.string(), requirementSchema).default({}),
  batches: z.record(z.string(), batchSchema).optional(),
  blocks: z.record(z.string(), blockSchema).optional(),
  questions: z.record(z.string(), questionSchema).optional(),
});

/** A checked file as plain JSON, which is what a page hands to an island. */
export type StudyFile = z.output<typeof studySchema>;
