/** Between what is typed in a field and what is written in the file. Nothing typed ever comes back altered. */
import type { Language } from '../../i18n/language.ts';
import { formatNumber } from '../../core/notation/format.ts';
import type { Path } from '../../core/study/study-error.ts';
import { isBlock, textAt, valueAt } from './data.ts';
import type { Source } from './source.ts';

/** A value of the file, for a field. */
export function shownValue(value: unknown, lang: Language): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'number') return '';
  return Number.isFinite(value) ? formatNumber(value, lang, { atMost: 20 }).replace('−', '-') : String(value);
}

/** What was typed, as a number where that shows the same, and otherwise as text. */
export function writtenValue(typed: string, lang: Language): string | number {
  const number = Number(typed.replace(',', '.'));
  return typed !== '' && Number.isFinite(number) && shownValue(number, lang) === typed ? number : typed;
}

/** The language of the page, which a text in one language is taken to be in, and the one being written. */
export interface Languages {
  lang: Language;
  writing: Language;
}

/** One language of a text. */
export function proseAt(data: unknown, path: Path, { lang, writing }: Languages): string {
  if (isBlock(valueAt(data, path))) return textAt(data, [...path, writing]);
  return writing === lang ? textAt(data, path) : '';
}

/** Writes one language of a text, and keeps the other. An empty text is removed, unless it `isNeeded`. */
export function setProse(source: Source, path: Path, typed: string, languages: Languages, isNeeded = false): void {
  const { lang, writing } = languages;
  const old = valueAt(source.data, path);
  const hasOther = isBlock(old) && Object.keys(old).some((key) => key !== writing);
  if (isBlock(old) && (typed || hasOther)) source.set([...path, writing], typed || undefined);
  else if (isBlock(old) || writing === lang) source.set(path, typed || (isNeeded ? '' : undefined));
  else if (typed) source.set(path, { [lang]: old || undefined, [writing]: typed });
}
