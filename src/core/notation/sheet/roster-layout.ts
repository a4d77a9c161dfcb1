/** What each column and row of a class list is taken for, in a school's own list or in a platform's export. */
import { fold } from '../normalise.ts';
import { HEADER_ROWS, keyword, oneOfWords } from './headers.ts';
import { chosenRoles, frameOf, layRows } from './layout.ts';
import type { Choices, LaidColumn, Layout, RowGuess } from './layout.ts';
import { widthOf } from './sheet.ts';
import type { Sheet, SheetRow } from './sheet.ts';
import { textSheet } from './text-sheet.ts';
import { TableError } from '../table.ts';

/** The earlier spelling wins when a list has two. */
const HEADERS = {
  // A single column of whole names is kept as the last name.
  lastName: `Nom de famille|Last name|Surname|Family name|Nom|Nom d'usage|Nom usuel|Noms|Last|apoL_a02_nom|Nom de naissance|
    Nom patronymique|lib_nom_pat_ind|Nom de l'élève|Nom de l'étudiant|Nom complet|Full name|Nom prénom|Nom et prénom|Prénom nom|
    Prénom / Nom|Nom / Prénom|Prénom / Nom de famille|First name / Last name|First name / Surname|Name|Student name|Display name|
    Student|Students|Étudiant|Étudiants|Étudiant(e)|Élève|Élèves|Apprenant|Participant`,
  firstName:
    'Prénom|Prénoms|First name|Given name|Given names|Forename|First|Prénom usuel|Prénom 1|apoL_a03_prenom|lib_pr1_ind',
  email: `Adresse de courriel|Email address|Courriel|Email|Mail|Mél|Adresse e-mail|Adresse mail|Adresse électronique|Student email|
    Adresse de messagerie`,
  idNumber: `Numéro d'identification|ID number|Numéro étudiant|Numéro d'étudiant|N° étudiant|N° d'étudiant|No étudiant|Num étudiant|
    Student number|Student no|Student ID|Matricule|SIS User ID|ID utilisateur SIS|OrgDefinedId|apoL_a01_code|code_nip|NIP|cod_etu|
    Code étudiant|Code Apogée|N° Apogée|INE|code_ine|Numéro|ID`,
  role: 'Role|Roles',
};

export type RosterRole = keyof typeof HEADERS;
export type RosterLayout = Layout<RosterRole>;
export const ROSTER_ROLES = Object.keys(HEADERS) as RosterRole[];

const HEADINGS = new Map(
  ROSTER_ROLES.flatMap((role) =>
    HEADERS[role].split(/\|\s*/).map((text, rank) => [keyword(text), { role, rank }] as const),
  ),
);
const rolesIn = ({ cells }: SheetRow): Set<RosterRole> =>
  new Set(cells.flatMap(({ text }) => (text ? (HEADINGS.get(keyword(text))?.role ?? []) : [])));

/** The first row that names two things of a person. A title may be the very word “Students”, so one comes last. */
function findHeader(rows: readonly SheetRow[]): SheetRow | undefined {
  // Apogée describes its columns, in the words of a header, before it gives them.
  const values = rows.findIndex(({ cells }) => cells[0]?.text.trim() === 'XX-APO_VALEURS-XX');
  if (values >= 0) return rows[values + 1];
  let [wide, narrow]: (SheetRow | undefined)[] = [];
  for (const row of rows.slice(0, HEADER_ROWS)) {
    const roles = rolesIn(row);
    if (!roles.has('lastName')) continue;
    if (roles.size > 1) return row;
    if (widthOf(row) > 1) wide ??= row;
    narrow ??= row;
  }
  return wide ?? narrow;
}

/** The sheet of a class list in text. Throws `TableError`. */
export const rosterSheet = (text: string): Sheet => textSheet(text, findHeader);

const isTotal = (name: string): boolean =>
  /^(?:totale?s?|totaux|moyennes?|average|mean|effectifs?|count|nombre|nb|class average|overall average|group average)(?: ?[:=(]| ?\d|$| (?:de|des|du|d'|of|generale?|classe|students|eleves|etudiants))|^\d+ (?:eleve|etudiant|student|inscrit|participant)/.test(
    name,
  );
/** Rows that a platform puts under the header of its gradebook, and the headings and footers of a printed list. */
const isNote = (name: string): boolean =>
  /^(?:points possibles?|points|date|due date|muted|manual posting|signature ?:?|bareme|coefficient|coef\.?)$|^(?:groupe?|classe?|section|td|tp|promo(?:tion)?)(?: |\d)|^page \d|^©|^(?:edite|imprime|printed|exported) |\d\d?\/\d\d?\/\d\d/.test(
    name,
  );
const isTestStudent = oneOfWords('studenttest teststudent etudianttest testetudiant elevetest testeleve');
const STAFF =
  /teacher|instructor|organi[sz]|enseignant|professeur|tutor|tuteur|manager|gestionnaire|observ|designer|^ta$|assistant/;

function rowGuesser(
  columns: readonly LaidColumn<RosterRole>[],
  below: readonly SheetRow[],
): (row: SheetRow) => RowGuess {
  const [last, first, email, id, role] = ROSTER_ROLES.map(
    (each) => columns.find((column) => column.role === each)?.index ?? -1,
  );
  const isOtherHeader = (row: SheetRow): boolean => rolesIn(row).size > 1 && rolesIn(row).has('lastName');
  const isSection = (row: SheetRow): boolean => widthOf(row) === 1 && /^\d\. \D|^XX-APO/.test(row.cells[0]!.text);
  // A Teams report lists the same people again in its next section. Any other second header may start more students.
  const end =
    below.find((row, index) => isSection(row) && below[index + 1] && isOtherHeader(below[index + 1]!))?.number ??
    Infinity;

  return (row) => {
    const text = (index = -1): string => fold(row.cells[index]?.text.slice(0, 200) ?? '');
    if (row.number >= end) return { role: 'other-table' };
    if (isOtherHeader(row)) return { role: 'other-table', isDoubtful: true };
    if (last! < 0) return { role: 'data' };
    const hasAddress = text(email).includes('@');
    if (!hasAddress && !text(id) && isTestStudent(text(last) + text(first))) return { role: 'not-a-student' };
    if (!hasAddress && /^student, test$/.test(text(last))) return { role: 'not-a-student' };
    // Beside “Total” there may be a count, but no first name and no address.
    if (!hasAddress && !/\p{L}{2}/u.test(text(first))) {
      const words = text(last) || text(0);
      if (isTotal(words)) return { role: 'total' };
      if (!text(id) && (isNote(words) || !(text(last) + text(first) + text(email)))) return { role: 'note' };
    }
    return { role: STAFF.test(text(role)) && !/student|etudiant|eleve|learner/.test(text(role)) ? 'staff' : 'data' };
  };
}

const hasAddresses = (rows: readonly SheetRow[], index: number): boolean =>
  rows.some(({ cells }) => cells[index]?.text.includes('@'));

/** The layout of a class list. Throws `TableError` for a choice that names nothing, or a sheet out of bounds. */
export function layOutRoster(sheets: readonly Sheet[], choices: Choices = {}): RosterLayout {
  const frame = frameOf(sheets, choices, findHeader);
  const chosen = chosenRoles(frame.names, choices, ROSTER_ROLES);
  const columns = frame.names.map((header, index): LaidColumn<RosterRole> => {
    return { index, header, role: chosen.get(index) ?? 'ignored', isChosen: chosen.has(index) };
  });
  const guesses = columns.flatMap((column) => {
    const heading = column.isChosen ? undefined : HEADINGS.get(keyword(column.header));
    return heading ? [{ column, ...heading }] : [];
  });
  for (const { column, role } of guesses.sort((a, b) => a.rank - b.rank)) {
    const taken = columns.find((other) => other.role === role);
    if (!taken) column.role = role;
    else if (taken.header === column.header && !taken.isChosen)
      column.doubt = new TableError('column-twice', { name: column.header });
  }
  // Beside “Surname”, “Name” is the first name.
  const name = columns.find(
    ({ header, role, isChosen }) => role === 'ignored' && !isChosen && keyword(header) === 'name',
  );
  const hasSurname = columns.some(({ header, role }) => role === 'lastName' && keyword(header) === 'surname');
  if (name && hasSurname && !columns.some(({ role }) => role === 'firstName')) name.role = 'firstName';
  // Canvas and Teams give the address as a login.
  const login = columns.find(
    ({ header, role, isChosen, index }) =>
      role === 'ignored' &&
      !isChosen &&
      /login|upn|username|connexion/i.test(header) &&
      hasAddresses(frame.below, index),
  );
  if (login && !columns.some(({ role }) => role === 'email')) login.role = 'email';
  const guess = frame.sheet.isJson ? (): RowGuess => ({ role: 'data' }) : rowGuesser(columns, frame.below);
  const rows = layRows(frame, choices, guess);
  if (
    login?.role === 'email' &&
    rows.some(({ isUsed, cells }) => isUsed && /^[^@]+$/.test(cells[login.index]?.text ?? ''))
  )
    login.role = 'ignored';
  return { ...frame, columns, rows };
}
