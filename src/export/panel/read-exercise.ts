import { BUNDLED_MECHANISMS } from '../../ui/pick/bundled-mechanisms.ts';
import { wordFileError } from '../../i18n/file-errors.ts';
import type { Language } from '../../i18n/language.ts';
import { MAX_FILE_BYTES } from '../../core/notation/decode-text.ts';
import { parseStudy } from '../../core/study/parse-study.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { studyText } from '../../core/study/study-text.ts';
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
