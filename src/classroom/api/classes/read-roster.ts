/** A list of students from a spreadsheet. It is read in the same way in the teacher's preview and on the server. */
import { cellText } from '../../../core/notation/sheet/cells.ts';
import { checkRowLengths, columnName, ignoredHeaders, settledRows } from '../../../core/notation/sheet/layout.ts';
import type { Choices } from '../../../core/notation/sheet/layout.ts';
import { readSheets } from '../../../core/notation/sheet/read-sheets.ts';
import { TableError } from '../../../core/notation/table.ts';
import { Refusal } from '../refusal.ts';
import { MAX_NAME_LENGTH, tidy } from './person.ts';
import type { Person } from './person.ts';
import { layOutRoster, rosterSheet } from '../../../core/notation/sheet/roster-layout.ts';
import type { RosterLayout } from '../../../core/notation/sheet/roster-layout.ts';

const FIELDS = ['lastName', 'firstName', 'email', 'idNumber'] as const;

/** A number without what keeps a spreadsheet from dropping its zeros: `="007"`, `'007` or `#007`. */
const bareNumber = (text: string): string => text.replace(/^="(.*)"$|^['#](\d+)$/, '$1$2');

/** The people of a layout. A row given twice counts once. Throws `Refusal` or `TableError`. */
export function peopleOf(layout: RosterLayout): Person[] {
  const columns = FIELDS.map((field) => {
    const [first, second] = layout.columns.filter(({ role }) => role === field);
    if (second) throw new TableError('role-twice', { first: columnName(first!), second: columnName(second) });
    return first;
  });
  if (!columns[0]) throw new Refusal('no-name-column');
  checkRowLengths(layout);
  const rows = settledRows(layout);
  if (rows.length === 0) throw new TableError('no-rows');
  const seen = new Map<string, { row: number; text: string }>();

  return rows.flatMap((laid) => {
    const row = laid.number;
    const [lastName, firstName, email, written] = columns.map((column) => {
      const cell = cellText(laid, column);
      if (cell.length > MAX_NAME_LENGTH) throw new Refusal('cell-too-long', { row, limit: MAX_NAME_LENGTH });
      if (cell.includes('\ufffd')) throw new Refusal('damaged-text', { row, text: cell });
      return tidy(cell);
    }) as [string, string, string, string];
    const idNumber = bareNumber(written);
    if (!lastName) throw new TableError('empty-cell', { row, name: columnName(columns[0]!) });
    if (!/[\p{L}\p{N}]/u.test(lastName + firstName)) throw new Refusal('not-a-name', { row, text: lastName });
    if (email && !/^[^@\s]+@[^@\s]+$/.test(email)) throw new Refusal('bad-email', { row, text: email });
    if (/^\d[.,]\d+E\+\d+$/i.test(idNumber)) throw new Refusal('rounded-number', { row, text: idNumber });

    const person = { firstName, lastName, email: email.toLowerCase(), idNumber };
    const text = JSON.stringify(person);
    for (const identifier of new Set([person.email, idNumber].filter(Boolean))) {
      const first = seen.get(identifier);
      if (first?.text === text) return [];
      if (first) throw new Refusal('identifier-twice', { row, first: first.row, text: identifier });
      seen.set(identifier, { row, text });
    }
    return [person];
  });
}

/** The people of a CSV, XLSX or JSON file, and the columns that were not used. */
export async function readRoster(
  bytes: Uint8Array,
  choices: Choices = {},
): Promise<{ people: Person[]; ignored: string[] }> {
  const layout = layOutRoster(await readSheets(bytes, rosterSheet), choices);
  return { people: peopleOf(layout), ignored: ignoredHeaders(layout) };
}
