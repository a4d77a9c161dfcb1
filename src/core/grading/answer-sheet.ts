/** A class's answers: a row a student, with an optional seed and a column a question. */
import { fold } from '../notation/normalise.ts';
import { cellText } from '../notation/sheet/cells.ts';
import { HEADER_ROWS } from '../notation/sheet/headers.ts';
import { frameOf, layRows, settledRows } from '../notation/sheet/layout.ts';
import type { Choices } from '../notation/sheet/layout.ts';
import { readSheets } from '../notation/sheet/read-sheets.ts';
import { widthOf } from '../notation/sheet/sheet.ts';
import type { Sheet, SheetRow } from '../notation/sheet/sheet.ts';
import { textSheet } from '../notation/sheet/text-sheet.ts';
import { TableError } from '../notation/table.ts';

const STUDENT_COLUMN = ['student', 'étudiant', 'étudiante', 'élève', 'name', 'nom'];
const SEED_COLUMN = ['seed', 'graine', 'variant', 'variante'];

export interface AnswerSheet {
  rows: { student: string; seed: string; answers: Map<string, string> }[];
  /** Columns that name no question, and questions that have no column. */
  ignored: string[];
  absent: string[];
}

/** The index of the column that has one of these headers, whatever its case and accents; the earlier spelling wins. */
function columnOf(header: readonly string[], spellings: readonly string[]): number {
  const folded = header.map(fold);
  return spellings.map((spelling) => folded.indexOf(fold(spelling))).find((index) => index >= 0) ?? -1;
}

const textsOf = (row: SheetRow | undefined): string[] => row?.cells.map(({ text }) => text) ?? [];

/** A title may be the very word “Student”, so the header is the first such row with more than one cell. */
function findHeader(rows: readonly SheetRow[]): SheetRow | undefined {
  const named = rows.slice(0, HEADER_ROWS).filter((row) => columnOf(textsOf(row), STUDENT_COLUMN) >= 0);
  return named.find((row) => widthOf(row) > 1) ?? named[0];
}

/** Reads CSV, XLSX or a JSON list of rows, and matches its columns to the questions. Throws `TableError`. */
export async function readAnswerSheet(
  bytes: Uint8Array,
  ids: readonly string[],
  choices: Choices = {},
): Promise<AnswerSheet> {
  const holds = ({ rows }: Sheet): boolean => columnOf(textsOf(findHeader(rows)), ids) >= 0;
  const frame = frameOf(await readSheets(bytes, (text) => textSheet(text, findHeader)), choices, findHeader, { holds });
  const header = frame.names.slice(0, frame.names.findLastIndex(Boolean) + 1);
  const twice = header.find((name, index) => name && header.indexOf(name) < index);
  if (twice) throw new TableError('column-twice', { name: twice });
  const exactly = new Set(ids.map((id) => header.indexOf(id)));
  const others = header.map((name, index) => (exactly.has(index) ? '' : name));
  const columns = new Map(ids.map((id) => [id, header.includes(id) ? header.indexOf(id) : columnOf(others, [id])]));
  const taken = new Set(columns.values());
  const rest = header.map((name, index) => (taken.has(index) ? '' : name));
  const [student, seed] = [columnOf(rest, STUDENT_COLUMN), columnOf(rest, SEED_COLUMN)];
  const ignored = rest.filter((name, index) => name !== '' && index !== student && index !== seed);
  const absent = ids.filter((id) => columns.get(id)! < 0);
  if (student < 0) throw new TableError('no-header', { name: STUDENT_COLUMN[0]! });
  if (absent.length === ids.length && ignored.length > 0) throw new TableError('no-answer-column', { names: ids });

  // Hidden rows are marked too: each row is marked alone, so including one changes no other mark.
  const below = frame.below.map(({ number, cells }) => ({ number, cells }));
  const rows = settledRows({
    ...frame,
    columns: [],
    rows: layRows({ ...frame, below }, choices, () => ({ role: 'data' })),
  });
  if (rows.length === 0) throw new TableError('no-rows');
  const sheetRows = rows.map((row) => {
    const { number, cells } = row;
    if (cells.slice(header.length).some(({ text }) => text)) throw new TableError('row-too-long', { row: number });
    const text = (index: number): string => cellText(row, { index, header: header[index] ?? '', role: 'ignored' });
    if (text(student).trim() === '') throw new TableError('no-student', { row: number });
    return {
      student: text(student).trim(),
      seed: text(seed),
      answers: new Map([...columns].map(([id, column]) => [id, text(column)])),
    };
  });
  return { rows: sheetRows, ignored, absent };
}
