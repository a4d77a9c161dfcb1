/** What `print` and `scorm` share: reading the exercises, and writing files without losing any. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { ExportError, titleOf } from '../../export/exported.ts';
import type { ExportedExercise } from '../../export/exported.ts';
import { wordRefusal } from '../../export/word-refusal.ts';
import { loadStudy } from '../../files/load-study.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { EXPORT } from '../../i18n/worksheet.ts';
import { remark, withFile } from './output.ts';

type Output = [path: string, content: string | Uint8Array];

/** Writes all of the files or none. One that is already there must be the same: it may be a filled answer sheet. */
function writeNew(outputs: Output[], lang: Language): void {
  const written: string[] = [];
  let file = '';
  try {
    const missing = outputs.filter(([path, content]) => {
      file = path;
      if (!existsSync(path)) return true;
      if (readFileSync(path).equals(Buffer.from(content))) return false;
      throw new ExportError(say(EXPORT.exists, lang, { file }));
    });
    for (const [path, content] of missing) {
      file = path;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { flag: 'wx' });
      written.push(path);
    }
  } catch (error) {
    for (const path of written) rmSync(path);
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new ExportError(say(EXPORT.cannotWrite, lang, { file, detail: code })) : error;
  }
}

/** Makes files from exercises and lists them. On any fault it says why, writes nothing and sets exit status 1. */
export async function exportFiles(
  paths: string[],
  lang: Language,
  make: (exercises: ExportedExercise[]) => Promise<Output[]>,
): Promise<void> {
  const exercises: ExportedExercise[] = [];
  for (const path of paths)
    await withFile(path, { lang }, () => exercises.push({ id: basename(path), file: loadStudy(path).file }));
  if (exercises.length < paths.length) return;
  try {
    const outputs = await make(exercises);
    writeNew(outputs, lang);
    for (const exercise of exercises.filter(({ file }) => !file.variables))
      remark(say(EXPORT.sameNumbers, lang, { title: titleOf(exercise, lang) }));
    for (const [path] of outputs) console.log(path);
  } catch (error) {
    const refusal = wordRefusal(error, paths, lang);
    if (!refusal) throw error;
    remark(refusal);
    process.exitCode = 1;
  }
}
