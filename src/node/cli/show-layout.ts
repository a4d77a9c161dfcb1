/** What `--preview` prints, and what is said of a table when it is read. */
import { CLI } from '../../i18n/cli.ts';
import { wordFileError } from '../../i18n/file-errors.ts';
import { IMPORT, ROW_ROLES } from '../../i18n/import.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { wordLeftOut } from '../../i18n/word-layout.ts';
import { ignoredHeaders } from '../../core/notation/sheet/layout.ts';
import type { Layout } from '../../core/notation/sheet/layout.ts';
import { columnLetter } from '../../core/notation/sheet/sheet.ts';
import { columns, remarkAbout, report } from './output.ts';
import type { Options } from './output.ts';

const CELL_WIDTH = 24;

function asText({ sheet, columns: laid, rows }: Layout, lang: Language): string[] {
  const short = (text: string): string => (text.length > CELL_WIDTH ? `${text.slice(0, CELL_WIDTH - 1)}…` : text);
  const table = columns([
    ['', '', ...laid.map(({ index }) => columnLetter(index))],
    [
      IMPORT.row[lang],
      '',
      ...laid.map(({ role, unit, doubt }) => role + (unit ? ` (${unit})` : '') + (doubt ? ' ?' : '')),
    ],
    ...rows.map(({ number, cells, role, isUsed, isDoubtful }) => [
      String(number),
      isUsed ? '✓' : say(ROW_ROLES[role], lang) + (isDoubtful ? ' ?' : ''),
      ...cells.map(({ text }) => short(text.replace(/\s+/g, ' '))),
    ]),
  ]);
  return [sheet.name && `${IMPORT.sheet[lang]} ${sheet.name}`, table].filter(Boolean);
}

/** Prints a layout, with the roles that its columns may take and what is still in doubt. */
export function showLayout(file: string, layout: Layout, roles: readonly string[], options: Options): void {
  const { lang } = options;
  const ofRows = layout.rows.flatMap(({ isDoubtful, why }) => (isDoubtful && why ? [why] : []));
  const doubts = [...new Set([layout.doubt, ...layout.columns.map(({ doubt }) => doubt), ...ofRows])].flatMap(
    (doubt) => (doubt ? [wordFileError(doubt, '', lang)] : []),
  );
  const preview = {
    sheet: layout.sheet.name,
    sheets: layout.sheets.map(({ name }) => name),
    columns: layout.columns.map(({ index, header, role, unit, doubt }) => {
      return { column: columnLetter(index), header, role, unit, doubtful: !!doubt };
    }),
    rows: layout.rows.map(({ number, role, isUsed, isDoubtful, cells }) => {
      return { row: number, role, used: isUsed, doubtful: !!isDoubtful, cells: cells.map(({ text }) => text) };
    }),
    doubts,
  };
  const names = [...roles, 'ignored'].join(', ');
  report(options, { file, preview }, () =>
    [file, ...asText(layout, lang), '', ...doubts, say(IMPORT.roles, lang, { names }), ''].join('\n'),
  );
}

/** Names the columns and the rows that were not used. */
export function remarkOn(file: string, layout: Layout, options: Options): void {
  const { lang } = options;
  const [ignored, leftOut] = [ignoredHeaders(layout), wordLeftOut(layout, lang)];
  if (ignored.length > 0) remarkAbout(file, say(CLI.unknownColumns, lang, { names: ignored.join(', ') }), options);
  if (leftOut) remarkAbout(file, leftOut, options);
}
