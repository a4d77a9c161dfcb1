/** The exercise bank, for pages at build time. */
import { bankFiles, loadStudy } from '../files/load-study.ts';
import { wordFileError } from '../i18n/file-errors.ts';
import type { Language } from '../i18n/language.ts';
import { authorText } from '../i18n/phrase.ts';
import { lessons } from '../site/lessons.ts';
import type { Lesson } from '../site/lessons.ts';
import { href } from '../site/links.ts';
import type { ParsedStudy } from '../core/study/parse-study.ts';
import type { StudyFile } from '../core/study/schema/study.ts';
import { StudyError } from '../core/study/study-error.ts';
import { statSync } from 'node:fs';

export interface CatalogueEntry {
  id: string;
  file: StudyFile;
  title: string;
  /** The first sentence of the statement. */
  summary: string;
  difficulty: 1 | 2 | 3;
  questions: number;
  lesson: Lesson;
  href: string;
}

const loaded = new Map<string, ParsedStudy>();

/** Every page lists exercises, so a file is read once, and again when it changes. */
function load(path: string): ParsedStudy {
  const key = `${path} ${statSync(path).mtimeMs}`;
  try {
    if (!loaded.has(key)) loaded.set(key, loadStudy(path));
  } catch (cause) {
    throw cause instanceof StudyError ? new Error(wordFileError(cause, path, 'en')) : cause;
  }
  return loaded.get(key)!;
}

/** The exercises in the order of the course: by lesson, then from easy to hard. */
export async function catalogue(lang: Language): Promise<CatalogueEntry[]> {
  const course = await lessons(lang);
  const entries = [...bankFiles()].map(([id, path]) => {
    const { file, variant } = load(path);
    const lesson = course.find(({ slug }) => slug === file.lesson);
    if (!lesson) throw new Error(`${path}: "lesson" must name a lesson of the course, not "${file.lesson}".`);
    const study = variant();
    const statement = authorText(file.statement, study, lang);
    const summary = /^.*?[.?!](?=\s|$)/s.exec(statement)?.[0] ?? statement;
    const title = authorText(file.title, study, lang);
    return {
      id,
      file,
      title,
      summary,
      lesson,
      difficulty: file.difficulty ?? 1,
      questions: study.questions.length,
      href: href(lang, 'exercises', id),
    };
  });
  return entries.sort(
    (a, b) => a.lesson.number - b.lesson.number || a.difficulty - b.difficulty || a.questions - b.questions,
  );
}
