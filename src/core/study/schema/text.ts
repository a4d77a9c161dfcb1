import { z } from 'zod';

const stringSchema = z.union([z.string(), z.number().transform(String)]);

/** Any text of a file: one string, or one a language. */
export const textSchema = z.union([
  ...stringSchema.options,
  z.strictObject({ fr: stringSchema.optional(), en: stringSchema.optional() }),
]);

export type Text = z.output<typeof textSchema>;
