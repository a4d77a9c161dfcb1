import { wordFileError } from '../../i18n/file-errors.ts';
import type { Language } from '../../i18n/language.ts';
import { readableText } from '../../core/notation/other-code-page.ts';

/** The error for a file whose encoding cannot be read. Its message is in the reader's language. */
export class EncodingRefusal extends Error {}

/** The text of a study that somebody picks in the browser. Throws `EncodingRefusal` if its encoding is not read. */
export const pickedStudyText = async (file: File, lang: Language): Promise<string> =>
  readableText(
    new Uint8Array(await file.arrayBuffer()),
    (encoding) => new EncodingRefusal(wordFileError({ code: 'other-encoding', values: { encoding } }, file.name, lang)),
  );
