/** What the library's functions share: checking a caller's arguments, reading the text and wording its faults. */
import { BANK_MECHANISMS } from '../../files/load-study.ts';
import { wordFileError } from '../../i18n/file-errors.ts';
import { LANGUAGES } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { decodeText } from '../../core/notation/decode-text.ts';
import { parseStudy } from '../../core/study/parse-study.ts';
import { StudyError } from '../../core/study/study-error.ts';
import type { Study } from '../../core/study/study.ts';
import { MaillonError } from './maillon-error.ts';
import type { Options } from './types.ts';

/** Refuses a value that is given and is not in the list: a caller in JavaScript has no type checker. */
export function checkChoice(what: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new TypeError(`${what} must be one of ${choices.join(', ')}; received "${value}".`);
}

/** Does the work on a variant of the text. A fault in the text is thrown as a `MaillonError`. */
export function withStudy<Result>(
  text: string,
  { lang = 'en', seed }: Options,
  work: (study: Study, lang: Language) => Result,
): Result {
  if (typeof text !== 'string') throw new TypeError('A study must be a string of YAML or JSON.');
  if (seed !== undefined && typeof seed !== 'string' && !Number.isFinite(seed))
    throw new TypeError('seed must be a string or a finite number.');
  checkChoice('lang', lang, LANGUAGES);
  try {
    const study = parseStudy(decodeText(new TextEncoder().encode(text)), BANK_MECHANISMS).variant(seed);
    // The result goes through JSON, so that it equals what the command line prints, with no undefined key or shared
    // array.
    return JSON.parse(JSON.stringify(work(study, lang))) as Result;
  } catch (error) {
    throw error instanceof StudyError
      ? new MaillonError(wordFileError(error, '', lang), error.code, error.line)
      : error;
  }
}
