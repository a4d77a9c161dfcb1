import { jsonSchema, SCHEMA_NAME } from '../../core/study/schema/json-schema.ts';

export const getStaticPaths = (): { params: { name: string } }[] => [{ params: { name: SCHEMA_NAME } }];

/** The JSON Schema of the file format. */
export const GET = (): Response =>
  new Response(JSON.stringify(jsonSchema(), null, 2), { headers: { 'Content-Type': 'application/json' } });
