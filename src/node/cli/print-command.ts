import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { worksheetAssets } from '../../export/assets/bundle.ts';
import { seedsOf } from '../../export/worksheet/print-run.ts';
import type { Language } from '../../i18n/language.ts';
import { exportFiles } from './export-files.ts';

interface Flags {
  out: string;
  copies: string;
  seed: string;
  lang: Language;
}

/** `maillon print`: numbered copies, their key and their answer sheets, in a folder. */
export async function printCommand(paths: string[], { out, copies, seed, lang }: Flags): Promise<void> {
  // Components import their style sheets, which Node cannot load; the pages get theirs from the bundle.
  registerHooks({
    load: (url, context, next) =>
      /\.css(?:\?|$)/.test(url) ? { format: 'module', source: '', shortCircuit: true } : next(url, context),
  });
  const { worksheetFiles } = await import('../../export/worksheet/worksheet-files.tsx');
  await exportFiles(paths, lang, async (exercises) => {
    const files = worksheetFiles(exercises, seedsOf(copies, seed, lang), lang, await worksheetAssets());
    return Object.entries(files).map(([name, text]) => [join(out, name), text]);
  });
}
