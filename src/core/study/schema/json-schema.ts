/** The format as a JSON Schema, for text editors and other tools. */
import { z } from 'zod';
import { dimensionSchema } from './dimension.ts';
import { mechanismSchema } from './mechanism.ts';
import { numberSchema } from './number.ts';
import { FORMAT, studySchema } from './study.ts';

/** The name of its file under `/schema/`, without extension. */
export const SCHEMA_NAME = `format-${FORMAT}`;

/** The schema of a file as it is written, before `parseStudy` has put its mechanism and short sizes in place. */
export function jsonSchema(): object {
  // To any other reader of YAML, a size written `[19.9 ; 20.1]` is a list.
  const size = z.union([...numberSchema.options, z.array(numberSchema)]);
  const written = studySchema.extend({
    mechanism: z.union([z.string(), mechanismSchema]).optional(),
    dimensions: z.record(z.string(), z.union([...size.options, dimensionSchema.out.extend({ size })])).optional(),
  });
  return z.toJSONSchema(written.meta({ title: `Maillon study or exercise, format ${FORMAT}` }), {
    io: 'input',
    target: 'draft-7',
  });
}
