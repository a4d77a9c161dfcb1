import { BUNDLED_MECHANISMS } from '../../files/bundled-mechanisms.ts';
import { wordFileError } from '../../i18n/file-errors.ts';
import type { Language } from '../../i18n/language.ts';
import { MAX_FILE_BYTES } from '../../notation/decode-text.ts';
import { parseStudy } from '../../study/parse-study.ts';
import { StudyError } from '../../study/study-error.ts';
import { studyText } from '../../study/study-text.ts';
import type { ExportedExercise } from '../exported.ts';

/** The exercise in a teacher's file, or what is wrong with it. */
export async function readExercise(source: File, lang: Language): Promise<ExportedExercise | string> {
  try {
    if (source.size > MAX_FILE_BYTES) throw new StudyError('file-too-large', []);
    const { file, variant } = parseStudy(studyText(new Uint8Array(await source.arrayBuffer())), BUNDLED_MECHANISMS);
    if (variant().questions.length === 0) throw new StudyError('no-questions', []);
    return { id: source.name, file };
  } catch (error) {
    if (!(error instanceof StudyError)) throw error;
    return wordFileError(error, source.name, lang);
  }
}
