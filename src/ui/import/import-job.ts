/** One table on its way in: how it is laid out and read, and what that gives under the user's choices. */
import { wordFileError } from '../../i18n/file-errors.ts';
import type { Language, Message } from '../../i18n/language.ts';
import type { Choices, Layout } from '../../core/notation/sheet/layout.ts';
import type { Sheet } from '../../core/notation/sheet/sheet.ts';
import { TableError } from '../../core/notation/table.ts';
import { StudyError } from '../../core/study/study-error.ts';

export interface ImportJob<Role extends string, Result> {
  /** The name of the file, or what stands for it. */
  source: string;
  sheets: readonly Sheet[];
  /** What a column can be, the usual things first. */
  roles: Record<Role, Message>;
  /** Advice that goes above the table. */
  advice?: string;
  layOut(sheets: readonly Sheet[], choices: Choices): Layout<Role>;
  /** What would be imported, and a sentence that sums it up. */
  read(layout: Layout<Role>): { result: Result; summary: string };
  /** The words for a refusal that is neither a `TableError` nor a `StudyError`. */
  wordError?(error: unknown): string | undefined;
}

export interface Trial<Role extends string, Result> {
  layout?: Layout<Role>;
  outcome: { result: Result; summary: string } | { problem: string; row?: number };
}

/** What the choices give. A doubtful row is on show and unticked, so it does not stop the reading. */
export function tryImport<Role extends string, Result>(
  job: ImportJob<Role, Result>,
  choices: Choices,
  lang: Language,
): Trial<Role, Result> {
  let layout: Layout<Role> | undefined;
  try {
    layout = job.layOut(job.sheets, choices);
    const rows = layout.rows.map((row) => (row.isDoubtful ? { ...row, isDoubtful: false } : row));
    return { layout, outcome: job.read({ ...layout, rows }) };
  } catch (error) {
    const isKnown = error instanceof TableError || error instanceof StudyError;
    const problem = isKnown ? wordFileError(error, '', lang) : job.wordError?.(error);
    if (problem === undefined) throw error;
    const { line, values } = error as { line?: number; values?: { row?: number } };
    return { layout, outcome: { problem: problem[0]!.toUpperCase() + problem.slice(1), row: line ?? values?.row } };
  }
}
