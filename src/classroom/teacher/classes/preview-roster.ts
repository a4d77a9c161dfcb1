/** The preview of a class list, which loads when a file is picked. */
import type { Person } from '../../api/classes/person.ts';
import { peopleOf } from '../../api/classes/read-roster.ts';
import { layOutRoster, rosterSheet } from '../../../core/notation/sheet/roster-layout.ts';
import { Refusal } from '../../api/refusal.ts';
import { REFUSALS } from '../../../i18n/classroom-refusals.ts';
import { wordFileError } from '../../../i18n/file-errors.ts';
import { IMPORT, ROSTER_COLUMNS } from '../../../i18n/import.ts';
import { say } from '../../../i18n/language.ts';
import type { Language } from '../../../i18n/language.ts';
import { phrase } from '../../../i18n/phrase.ts';
import { counted } from '../../../i18n/word-layout.ts';
import { askImport } from '../../../ui/import/ask-import.tsx';
import { readSheets } from '../../../core/notation/sheet/read-sheets.ts';
import { TableError } from '../../../core/notation/table.ts';

/**
 * The list in a form that the server reads without guessing. Columns that the teacher did not keep never leave the
 * browser.
 */
const listOf = (people: Person[]): Blob => new Blob([JSON.stringify(people)]);

/** The list to send, as the teacher settled it; undefined if they cancel. Throws an error in words. */
export async function previewRoster(file: File, lang: Language): Promise<Blob | undefined> {
  const sheets = await readSheets(new Uint8Array(await file.arrayBuffer()), rosterSheet).catch((error: unknown) => {
    throw error instanceof TableError ? new Error(wordFileError(error, file.name, lang)) : error;
  });
  const people = await askImport(
    {
      source: file.name,
      sheets,
      roles: ROSTER_COLUMNS,
      advice: say(IMPORT.teachersToo, lang),
      layOut: layOutRoster,
      read(layout) {
        const result = peopleOf(layout);
        return { result, summary: counted(IMPORT.students, lang, result.length) };
      },
      wordError: (error) =>
        error instanceof Refusal ? phrase(REFUSALS[error.code], error.values, [], { lang }) : undefined,
    },
    lang,
  );
  return people && listOf(people);
}
