import { z } from 'zod';
import { METHOD_KEYS, METHOD_KINDS } from '../../methods/keys.ts';
import type { MethodEntry } from '../../methods/method.ts';
import type { Key, KeyName } from '../../methods/parts/keys.ts';
import { numberSchema } from './number.ts';
import { textSchema } from './text.ts';

function schemaOf(key: Key): z.ZodType {
  if (key.type === 'choice') return z.enum(Object.keys(key.options));
  return key.type === 'number' ? numberSchema : z.int().positive();
}

const methodShape = Object.fromEntries(METHOD_KEYS.map((key) => [key.name, schemaOf(key).optional()])) as {
  [Name in KeyName]-?: z.ZodOptional<z.ZodType<NonNullable<MethodEntry[Name]>>>;
};

/** A condition: its chain or its terminal faces, its limits and its method. */
export const requirementSchema = z.strictObject({
  label: textSchema.optional(),
  chain: z.string().optional(),
  from: z.string().optional(),
  to: z.string().optional(),
  drawn: z.strictObject({ from: z.string(), to: z.string() }).optional(),
  links: z.record(z.string(), z.string()).optional(),
  min: numberSchema.optional(),
  max: numberSchema.optional(),
  method: z.enum(METHOD_KINDS).optional(),
  ...methodShape,
});

export type RequirementEntry = z.output<typeof requirementSchema>;
