import { docsSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';
import { LANGUAGES } from './i18n/language.ts';
import { PARTS } from './i18n/site.ts';

const lessonSchema = z.strictObject({
  part: z.enum(Object.keys(PARTS) as (keyof typeof PARTS)[]),
  order: z.number(),
  minutes: z.number().int().positive(),
});

export const collections = {
  docs: defineCollection({
    loader: glob({ base: './content', pattern: `{${LANGUAGES.join(',')}}/**/*.mdx` }),
    schema: docsSchema({ extend: z.object({ lesson: lessonSchema.optional() }) }),
  }),
};
