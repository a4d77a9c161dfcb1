/** A list of students from a spreadsheet: a school's own, or one of Moodle's. */
import { readTable } from '../../notation/read-table.ts';
import { columnOf, TableError } from '../../notation/table.ts';
import { Refusal } from '../refusal.ts';
import { MAX_NAME_LENGTH, tidy } from './person.ts';
import type { Person } from './person.ts';

const HEADERS: Record<keyof Person, string> = {
  // A single column of whole names is kept as the last name.
  lastName: `Nom de famille|Last name|Lastname|Last_name|Surname|Family name|Nom|Nom d'usage|Nom usuel|Noms|Nom complet|Full name|Fullname|
    Nom prénom|Nom et prénom|Prénom nom|Prénom / Nom|Prénom / Nom de famille|First name / Last name|First name / Surname|
    Name|Student name|Student|Étudiant|Étudiants|Élève|Élèves`,
  firstName: 'Prénom|Prénoms|Prénom(s)|First name|Firstname|First_name|Given name|Forename',
  email: `Adresse de courriel|Email address|E-mail address|Email_address|Courriel|Email|E-mail|Mail|Mél|Adresse e-mail|Adresse email|
    Adresse mail|Adresse électronique`,
  idNumber: `Numéro d'identification|ID number|Idnumber|ID_number|Numéro étudiant|Numéro d'étudiant|N° étudiant|Student number|
    Student ID|Matricule|INE|Numéro|ID`,
};
const spellings = (field: keyof Person): string[] => HEADERS[field].split(/\|\s*/);

/** The people of a CSV or XLSX file, and the columns that were not used. A row given twice counts once. */
export async function readRoster(bytes: Uint8Array): Promise<{ people: Person[]; ignored: string[] }> {
  const { header, rows } = await readTable(bytes, spellings('lastName')).catch((error: unknown) => {
    throw error instanceof TableError && error.code === 'no-header' ? new Refusal('no-name-column') : error;
  });
  const fields = Object.keys(HEADERS) as (keyof Person)[];
  const columns = fields.map((field) => columnOf(header, spellings(field)));
  const seen = new Map<string, { row: number; text: string }>();

  const people = rows.flatMap(({ number: row, cells }) => {
    const [lastName, firstName, email, idNumber] = columns.map((column) => {
      const cell = cells[column] ?? '';
      if (cell instanceof Date) throw new TableError('date-cell', { row, name: header[column]! });
      if (cell.length > MAX_NAME_LENGTH) throw new Refusal('cell-too-long', { row, limit: MAX_NAME_LENGTH });
      if (cell.includes('\ufffd')) throw new Refusal('damaged-text', { row, text: cell });
      return tidy(cell);
    }) as [string, string, string, string];
    if (!lastName) throw new TableError('empty-cell', { row, name: header[columns[0]!]! });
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
  return { people, ignored: header.filter((name, column) => name && !columns.includes(column)) };
}
