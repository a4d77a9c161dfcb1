/** The exports, made in the browser. This module loads at the first click, and each maker only when it is wanted. */
import type { Language } from '../../i18n/language.ts';
import { titleOf, withPlainIds, zipOf } from '../exported.ts';
import type { ExportedExercise, Files } from '../exported.ts';
import { wordRefusal } from '../word-refusal.ts';
import { seedsOf } from '../worksheet/print-run.ts';
import { fetchPart } from './fetch-part.ts';

export interface Order {
  kind: 'worksheet' | 'scorm';
  exercises: readonly ExportedExercise[];
  /** The language of the exercises. */
  lang: Language;
  /** The number of copies, as typed. */
  copies: string;
  first: string;
}

export type Download = { name: string; zip: Blob; files: Files } | { refusal: string };

async function filesOf({ kind, exercises, lang, copies, first }: Order, reader: Language): Promise<Files> {
  if (kind === 'scorm') {
    const [{ packageFiles }, assets] = await Promise.all([import('../scorm/package-files.tsx'), fetchPart(kind)]);
    return packageFiles(exercises, lang, assets);
  }
  const seeds = seedsOf(copies, first, reader);
  const [{ worksheetFiles }, assets] = await Promise.all([import('../worksheet/worksheet-files.tsx'), fetchPart(kind)]);
  return worksheetFiles(exercises, seeds, lang, assets);
}

/** The zip archive of an order, or in the reader's language why there is none. */
export async function makeDownload(order: Order, reader: Language): Promise<Download> {
  const { kind, exercises, lang } = order;
  try {
    const files = await filesOf(order, reader);
    const stem = exercises.length > 1 ? 'maillon' : withPlainIds(exercises)[0]!.id;
    const zip = new Blob([zipOf(files)], { type: 'application/zip' });
    return { name: `${stem}-${kind === 'scorm' ? 'scorm' : 'print'}-${lang}.zip`, zip, files };
  } catch (error) {
    const titles = exercises.map((exercise) => titleOf(exercise, reader));
    const refusal = wordRefusal(error, titles, reader);
    if (!refusal) throw error;
    return { refusal };
  }
}
