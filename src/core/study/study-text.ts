import { readableText } from '../notation/other-code-page.ts';
import { StudyError } from './study-error.ts';

/** The text of a study's file. Throws `StudyError`, naming the encoding, when that is one that is not read. */
export const studyText = (bytes: Uint8Array): string =>
  readableText(bytes, (encoding) => new StudyError('other-encoding', [], { encoding }));
