/** How many copies, from which variant. */
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { EXPORT } from '../../i18n/worksheet.ts';
import type { Study } from '../../core/study/study.ts';
import { ExportError } from '../exported.ts';

const MOST_COPIES = 200;

/** A numbered copy: the variant of its seed for each exercise. */
export interface Copy {
  number: number;
  seed: string;
  studies: Study[];
}

/** The seed of each copy, from the two numbers as they were typed. Throws `ExportError`. */
export function seedsOf(copies: string, first: string, lang: Language): string[] {
  const count = /^\d+$/.test(copies.trim()) ? Number(copies) : 0;
  if (count < 1 || count > MOST_COPIES)
    throw new ExportError(say(EXPORT.badCopies, lang, { most: MOST_COPIES, text: copies }));
  if (!/^\d{1,9}$/.test(first.trim())) throw new ExportError(say(EXPORT.badSeed, lang, { text: first }));
  return Array.from({ length: count }, (_, index) => String(Number(first) + index));
}
