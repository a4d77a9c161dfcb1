import { fileStem } from '../../files/file-stem.ts';
import { START } from '../../i18n/editor.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { readYaml } from '../../core/study/yaml-source.ts';
import { textAt } from '../source/data.ts';
import { orFault } from '../state/or-fault.ts';

/** The title of a draft, however faulty. */
export function titleOf(text: string, lang: Language): string {
  const yaml = orFault(() => readYaml(text));
  const data = yaml instanceof StudyError ? undefined : yaml.data;
  const titles = [[lang], [], ['fr'], ['en']].map((keys) => textAt(data, ['title', ...keys]));
  return titles.find(Boolean) ?? say(START.untitled, lang);
}

/** A name for its file, without extension. */
export const fileNameOf = (text: string, lang: Language): string => fileStem(titleOf(text, lang));
