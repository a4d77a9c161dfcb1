import { scormAssets } from '../../export/assets/bundle.ts';
import { zipOf } from '../../export/exported.ts';
import { packageFiles } from '../../export/scorm/package-files.tsx';
import type { Language } from '../../i18n/language.ts';
import { exportFiles } from './export-files.ts';

/** `maillon scorm`: a SCORM 1.2 package of the exercises. */
export function scormCommand(paths: string[], { out, lang }: { out: string; lang: Language }): Promise<void> {
  return exportFiles(paths, lang, async (exercises) => [
    [out, zipOf(packageFiles(exercises, lang, await scormAssets()))],
  ]);
}
