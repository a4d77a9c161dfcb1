/** What the worksheets and the SCORM package share: the exercises that go in, and the files that come out. */
import { strToU8, zipSync } from 'fflate';
import { pickText } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { authorText } from '../i18n/phrase.ts';
import { fold } from '../core/notation/normalise.ts';
import { buildStudy } from '../core/study/build-study.ts';
import type { StudyFile } from '../core/study/schema/study.ts';
import { StudyError } from '../core/study/study-error.ts';
import type { Study } from '../core/study/study.ts';

export interface ExportedExercise {
  /** The id that names the exercise's answer sheet, and under which a learner's work on it is kept. */
  id: string;
  file: StudyFile;
}

/** Text files by name. */
export type Files = Record<string, string>;

/** An export that cannot be made; the message is already in the reader's language. */
export class ExportError extends Error {}

/** A variant that cannot be built, and the place in the list of the exercise at fault. */
export class VariantError extends Error {
  readonly index: number;
  readonly seed: string;
  override readonly cause: StudyError;

  constructor(index: number, seed: string, cause: StudyError) {
    super(cause.message);
    [this.index, this.seed, this.cause] = [index, seed, cause];
  }
}

/** One variant of each exercise. Throws `VariantError`. */
export function variantsOf(exercises: readonly ExportedExercise[], seed: string): Study[] {
  return exercises.map(({ file }, index) => {
    try {
      const study = buildStudy(file, seed);
      if (study.questions.length === 0) throw new StudyError('no-questions', []);
      return study;
    } catch (error) {
      throw error instanceof StudyError ? new VariantError(index, seed, error) : error;
    }
  });
}

/** The exercises under ids that are distinct and safe as file names. */
export function withPlainIds(exercises: readonly ExportedExercise[]): ExportedExercise[] {
  const taken = new Set<string>();
  return exercises.map(({ id, file }) => {
    const words = fold(id.replace(/\.(?:ya?ml|json)$/i, '')).match(/[a-z\d]+/g);
    const stem = words?.join('-').slice(0, 60) ?? 'exercise';
    let plain = stem;
    for (let rank = 2; taken.has(plain); rank++) plain = `${stem}-${rank}`;
    taken.add(plain);
    return { id: plain, file };
  });
}

/** The title of an exercise, or its id when it has none. */
export function titleOf({ id, file }: ExportedExercise, lang: Language, study?: Study): string {
  return (study ? authorText(file.title, study, lang) : pickText(file.title, lang)) || id;
}

/** A zip archive with a fixed date, so that the same files give the same bytes. */
export function zipOf(files: Files): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: '2000-01-01T12:00:00' }) as Uint8Array<ArrayBuffer>;
}
