/** What a file or pasted cells bring to the workbench. Everything here throws `StudyError` or `TableError`. */
import { BUNDLED_MECHANISMS } from '../../ui/pick/bundled-mechanisms.ts';
import type { Language } from '../../i18n/language.ts';
import { MAX_FILE_BYTES } from '../../core/notation/decode-text.ts';
import { readSheets } from '../../core/notation/sheet/read-sheets.ts';
import type { Sheet } from '../../core/notation/sheet/sheet.ts';
import { linkSheet } from '../../core/study/link-table/link-layout.ts';
import type { LinkLayout } from '../../core/study/link-table/link-layout.ts';
import { isTableFile, linkTableOf } from '../../core/study/link-table/link-table.ts';
import { parseStudy } from '../../core/study/parse-study.ts';
import { studySchema } from '../../core/study/schema/study.ts';
import type { StudyFile } from '../../core/study/schema/study.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { studyText } from '../../core/study/study-text.ts';
import { readYaml } from '../../core/study/yaml-source.ts';
import { isCellFault } from '../state/design.ts';

export interface Incoming {
  file: StudyFile;
  /** The columns of a table that are not used. */
  ignored: string[];
  /** A table of dimensions alone, which joins the design instead of replacing it. */
  isPartial: boolean;
  /** The unit that such a table names. Without one, its sizes are in the design's. */
  statedUnit?: StudyFile['unit'];
}

/** A study saved half-way through opens with its faults in their cells. */
function fromYaml(text: string): Incoming {
  try {
    return { file: parseStudy(text, BUNDLED_MECHANISMS).file, ignored: [], isPartial: false };
  } catch (error) {
    const file = isCellFault(error) ? studySchema.safeParse(readYaml(text).data).data : undefined;
    if (!file) throw error;
    return { file, ignored: [], isPartial: false };
  }
}

/** What a table brings, once its columns and rows are settled. */
export function fromLayout(layout: LinkLayout, lang: Language): Incoming {
  const { file, ignored, statedUnit } = linkTableOf(layout, lang);
  return { file, ignored, statedUnit, isPartial: Object.keys(file.requirements).length === 0 };
}

/** A study in YAML or JSON, or the sheets of a table of links. */
export async function readFile(file: File): Promise<Incoming | Sheet[]> {
  if (file.size > MAX_FILE_BYTES) throw new StudyError('file-too-large', []);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return isTableFile(file.name) ? readSheets(bytes, linkSheet) : fromYaml(studyText(bytes));
}

/** The text of a study, or the sheet of pasted cells. */
export function readPasted(pasted: string): Incoming | Sheet[] {
  if (pasted.length > MAX_FILE_BYTES) throw new StudyError('file-too-large', []);
  const text = pasted.replace(/\r\n?/g, '\n');
  return /^[{\s]*"?format"? *:/m.test(text) ? fromYaml(text) : [linkSheet(text)];
}
