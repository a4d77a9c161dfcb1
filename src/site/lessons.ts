import { getCollection } from 'astro:content';
import { pickText, say, type Language } from '../i18n/language.ts';
import { PARTS } from '../i18n/site.ts';
import { href } from './links.ts';

export interface Lesson {
  slug: string;
  /** The lesson's place in the course, from 1; it changes when a lesson is inserted. */
  number: number;
  title: string;
  description: string;
  part: keyof typeof PARTS;
  minutes: number;
  href: string;
}

/** Every lesson in reading order: by part, then by the `order` of its frontmatter. */
export async function lessons(lang: Language): Promise<Lesson[]> {
  const prefix = `${lang}/lessons/`;
  const parts = Object.keys(PARTS);
  const entries = await getCollection('docs', ({ id }) => id.startsWith(prefix));
  return entries
    .map(({ id, data: { lesson, title, description } }) => {
      if (!lesson) throw new Error(`content/${id}.mdx needs "lesson: { part, order, minutes }" in its frontmatter.`);
      return { ...lesson, slug: id.slice(prefix.length), title, description };
    })
    .sort((a, b) => parts.indexOf(a.part) - parts.indexOf(b.part) || a.order - b.order)
    .map(({ slug, part, minutes, title, description }, index) => ({
      slug,
      part,
      minutes,
      number: index + 1,
      title: pickText(title, lang),
      description: pickText(description, lang),
      href: href(lang, 'lessons', slug),
    }));
}

/** One lesson by its slug; an unknown slug fails the build. */
export async function findLesson(slug: string, lang: Language): Promise<Lesson> {
  const all = await lessons(lang);
  const found = all.find((lesson) => lesson.slug === slug);
  if (found) return found;
  throw new Error(`Unknown lesson "${slug}". The lessons are: ${all.map((lesson) => lesson.slug).join(', ')}.`);
}

/** The parts of the course that have lessons, each with its own. */
export async function outline(lang: Language): Promise<{ title: string; lessons: Lesson[] }[]> {
  const parts = Map.groupBy(await lessons(lang), (lesson) => lesson.part);
  return [...parts].map(([part, members]) => ({ title: say(PARTS[part], lang), lessons: members }));
}
