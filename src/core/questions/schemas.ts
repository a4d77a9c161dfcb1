import { z } from 'zod';
import { allocationSchema } from './allocation/schema.ts';
import { choiceSchema } from './choice/schema.ts';
import { dimensionSchema } from './dimension/schema.ts';
import { equationSchema } from './equation/schema.ts';
import { traceSchema } from './trace/schema.ts';
import { valueSchema } from './value/schema.ts';

/** One question, by what it asks. */
export const questionSchema = z.discriminatedUnion('ask', [
  traceSchema,
  equationSchema,
  valueSchema,
  dimensionSchema,
  allocationSchema,
  choiceSchema,
]);

export type QuestionEntry = z.output<typeof questionSchema>;

export type EntryOf<Ask extends QuestionEntry['ask']> = Extract<QuestionEntry, { ask: Ask }>;
