import { z } from 'zod';
import { axisSchema, materialSchema, pointsSchema, shapeSchema } from './outline.ts';
import { textSchema } from './text.ts';

const positionsSchema = z.record(z.string(), z.number());

const partSchema = z.strictObject({
  name: textSchema.optional(),
  faces: positionsSchema.optional(),
  levels: positionsSchema.optional(),
  deformable: z.boolean().optional(),
  faceNames: z.record(z.string(), textSchema).optional(),
  material: materialSchema.optional(),
  axis: axisSchema.optional(),
  outline: z.array(shapeSchema).optional(),
  balloon: pointsSchema(1, 1).optional(),
});

/** Parts with their faces, and the pairs of faces that touch. */
export const mechanismSchema = z.strictObject({
  format: z.literal(1).optional(),
  title: textSchema.optional(),
  parts: z.record(z.string(), partSchema),
  contacts: z.array(z.tuple([z.string(), z.string()])).default([]),
});

export type Mechanism = z.output<typeof mechanismSchema>;
