import { ENDLESS, LENGTHS } from '../../generator/draw.ts';
import { generateExercise } from '../../generator/generate.ts';
import { PRACTICE } from '../../i18n/generator.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { catalogue } from '../../player/catalogue.ts';
import { lessons } from '../../site/lessons.ts';
import { href } from '../../site/links.ts';
import { buildStudy } from '../../core/study/build-study.ts';
import type { Course } from './course.ts';
import { skillsOf } from './skills.ts';

/** The course, at build time. */
export async function buildCourse(lang: Language): Promise<Course> {
  const bank = await catalogue(lang);
  // Between them, these few draws ask every question that the generator can.
  const generated = new Map(LENGTHS.flatMap((links) => skillsOf(buildStudy(generateExercise(1, links)))));
  return {
    lessons: (await lessons(lang)).map(({ slug, number, title, description, href }) => ({
      slug,
      number,
      title,
      description,
      href,
      exercises: bank
        .filter(({ lesson }) => lesson.slug === slug)
        .map(({ id, title, href, file }) => ({ id, title, href, skills: skillsOf(buildStudy(file)) })),
    })),
    endless: { id: ENDLESS, title: say(PRACTICE.title, lang), href: href(lang, 'practice'), skills: [...generated] },
  };
}
