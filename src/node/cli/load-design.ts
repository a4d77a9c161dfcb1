import { loadStudy } from '../../files/load-study.ts';
import { readBytes } from '../../files/read-file.ts';
import { IMPORT } from '../../i18n/import.ts';
import { say } from '../../i18n/language.ts';
import { readSheets } from '../../core/notation/sheet/read-sheets.ts';
import { COLUMNS } from '../../core/study/link-table/columns.ts';
import { layOutLinks, linkSheet } from '../../core/study/link-table/link-layout.ts';
import { isTableFile, linkTableOf } from '../../core/study/link-table/link-table.ts';
import { StudyError } from '../../core/study/study-error.ts';
import type { Study } from '../../core/study/study.ts';
import { remark } from './output.ts';
import type { Options } from './output.ts';
import { remarkOn, showLayout } from './show-layout.ts';
import { choicesOf, hasTableFlags } from './table-flags.ts';
import type { TableFlags } from './table-flags.ts';

export type DesignOptions = Options & TableFlags & { seed?: string };

/** The study of a file, or of a table of links, that has something to solve; undefined once a table is previewed. */
export async function loadDesign(file: string, options: DesignOptions): Promise<Study | undefined> {
  if (isTableFile(file)) {
    const layout = layOutLinks(await readSheets(readBytes(file), linkSheet), choicesOf(options));
    if (options.preview) return void showLayout(file, layout, COLUMNS, options);
    const study = linkTableOf(layout, options.lang).build();
    remarkOn(file, layout, options);
    return study;
  }
  if (hasTableFlags(options)) remark(say(IMPORT.notATable, options.lang, { file }));
  const study = loadStudy(file).variant(options.seed);
  if (study.requirements.size === 0) throw new StudyError('no-requirement', []);
  return study;
}
