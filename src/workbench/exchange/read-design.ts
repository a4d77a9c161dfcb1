/** What a file or pasted cells bring to the workbench. Everything here throws `StudyError` or `TableError`. */
import { BUNDLED_MECHANISMS } from '../../files/bundled-mechanisms.ts';
import type { Language } from '../../i18n/language.ts';
import { decodeText, MAX_FILE_BYTES } from '../../notation/decode-text.ts';
import { readTable } from '../../notation/read-table.ts';
import { gridOfText, TableError, tableOf } from '../../notation/table.ts';
import type { Table } from '../../notation/table.ts';
import { NAME_COLUMN } from '../../study/link-table/columns.ts';
import { isTableFile, linkTableOf } from '../../study/link-table/link-table.ts';
import { parseStudy } from '../../study/parse-study.ts';
import { studySchema } from '../../study/schema/study.ts';
import type { StudyFile } from '../../study/schema/study.ts';
import { StudyError } from '../../study/study-error.ts';
import { readYaml } from '../../study/yaml-source.ts';
import { isCellFault } from '../state/design.ts';

export interface Incoming {
  file: StudyFile;
  /** The columns of a table that were not understood. */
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

function fromTable(table: Table, lang: Language): Incoming {
  const { file, ignored, statedUnit } = linkTableOf(table, lang);
  return { file, ignored, statedUnit, isPartial: Object.keys(file.requirements).length === 0 };
}

/** A study in YAML or JSON, or a table of links. */
export async function readFile(file: File, lang: Language): Promise<Incoming> {
  if (file.size > MAX_FILE_BYTES) throw new StudyError('file-too-large', []);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return isTableFile(file.name) ? fromTable(await readTable(bytes, NAME_COLUMN), lang) : fromYaml(decodeText(bytes));
}

/** Cells with their header; two columns, a name and a size, without one; or the text of a study. */
export function readPasted(pasted: string, lang: Language): Incoming {
  if (pasted.length > MAX_FILE_BYTES) throw new StudyError('file-too-large', []);
  const text = pasted.replace(/\r\n?/g, '\n');
  if (/^[{\s]*"?format"? *:/m.test(text)) return fromYaml(text);
  try {
    return fromTable(tableOf(gridOfText(text, NAME_COLUMN), NAME_COLUMN), lang);
  } catch (error) {
    const rows = text.split('\n').map((line, index) => ({ number: index + 1, cells: line.trim().split('\t') }));
    const filled = rows.filter(({ cells }) => cells.join('') !== '');
    const isPairs = filled.length > 0 && filled.every(({ cells }) => cells.length === 2);
    if (!(error instanceof TableError && error.code === 'no-header' && isPairs)) throw error;
    return fromTable({ header: lang === 'fr' ? ['Nom', 'Cote'] : ['Name', 'Size'], rows: filled }, lang);
  }
}
