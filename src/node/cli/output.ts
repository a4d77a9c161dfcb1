/** What every command shares: its two options, its lines of output, and how a file that cannot be used is reported. */
import { FileError } from '../../core/notation/file-error.ts';
import { wordFileError } from '../../i18n/file-errors.ts';
import { IMPORT } from '../../i18n/import.ts';
import { say } from '../../i18n/language.ts';
import type { Language, Message } from '../../i18n/language.ts';
import { TableError } from '../../core/notation/table.ts';
import type { TableErrorCode } from '../../core/notation/table.ts';
import { StudyError } from '../../core/study/study-error.ts';

export interface Options {
  json?: boolean;
  lang: Language;
}

const MENDED_BY_FLAGS = new Set<TableErrorCode>([
  'several-sheets',
  'role-twice',
  'hidden-row',
  'struck-row',
  'doubtful-row',
  'total-row',
  'sum-row',
  'limits-outside',
  'one-link-each',
  'heading-row',
  'withdrawn-row',
  'quantity-in-words',
  'signed-nominal',
  'stray-value',
  'unlabelled-figures',
  'repeated-labels',
  'second-table',
  'rows-of-second-table',
  'unknown-column',
  'no-size-column',
  'no-sign-column',
  'one-deviation-column',
  'limits-as-deviations',
  'deviations-as-limits',
  'unsigned-deviation',
  'deviation-too-large',
  'not-for-a-link',
  'tolerance-ambiguous',
  'sizes-disagree',
  'not-a-measurement',
  'one-number',
  'only-numbering',
]);

const FLAG_ADVICE: Partial<Record<TableErrorCode, Message>> = {
  'tolerance-ambiguous': IMPORT.halfOrWidth,
  'signed-nominal': IMPORT.asDrawn,
};

/** Text from a file must not drive the terminal. */
const harmless = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');

/** Prints one result: a line of JSON, or the readable form. */
export function report({ json }: Options, result: object, readable: () => string): void {
  console.log(json ? JSON.stringify(result) : harmless(readable()));
}

/** A remark beside the results. */
export function remark(text: string): void {
  console.error(harmless(text));
}

/** A remark that starts with the name of its file, since a command may be given many. */
export function remarkAbout(file: string, text: string, { lang }: Options): void {
  remark(say(IMPORT.aboutFile, lang, { file, text }));
}

/** Does the work on a file. If the file cannot be used it says why, sets exit status 1, and returns undefined. */
export async function withFile<T>(file: string, options: Options, work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof StudyError || error instanceof FileError || error instanceof TableError)) throw error;
    const message = wordFileError(error, file, options.lang);
    const line = error instanceof StudyError ? error.line : undefined;
    if (options.json) console.log(JSON.stringify({ file, error: { message, code: error.code, line } }));
    else remark(message);
    if (error instanceof TableError && MENDED_BY_FLAGS.has(error.code)) {
      const values = { letter: String(error.values.letter), role: String(error.values.role) };
      remarkAbout(file, say(FLAG_ADVICE[error.code] ?? IMPORT.flags, options.lang, values), options);
    }
    process.exitCode = 1;
    return undefined;
  }
}

/** Rows as indented, aligned columns. */
export function columns(rows: string[][]): string {
  const widths = rows.reduce<number[]>(
    (most, row) => row.map((cell, index) => Math.max(cell.length, most[index] ?? 0)),
    [],
  );
  return rows
    .map((row) => `  ${row.map((cell, index) => cell.padEnd(widths[index]!)).join('  ')}`.trimEnd())
    .join('\n');
}
