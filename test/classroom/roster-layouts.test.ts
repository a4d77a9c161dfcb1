import { expect, test } from 'vitest';
import { readRoster } from '../../src/classroom/api/classes/read-roster.ts';
import type { Choices } from '../../src/core/notation/sheet/layout.ts';
import { bytesOf } from '../support/tables.ts';
import { workbookOf } from '../support/workbook.ts';

const read = async (file: string | Uint8Array, choices?: Choices) =>
  (await readRoster(bytesOf(file), choices)).people.map(({ lastName, firstName, email, idNumber }) =>
    [lastName, firstName, email, idNumber].join('|'),
  );

test.each([
  [
    "Canvas's gradebook",
    'Student,ID,SIS User ID,SIS Login ID,Section,Test (7)\n,,,,,Manual Posting\n  Points Possible,,,,,20\n"Bêta, Zoé",8,0042,z@example.org,B,12\n"Student, Test",9,,f00d,B,',
    'Bêta, Zoé||z@example.org|0042',
  ],
  [
    "Google Classroom's marks",
    'Last Name,First Name,Email Address,Quiz\nDate,,,Oct 2\nPoints,,,20\nClass average,,,12\nBêta,Zoé,z@example.org,12',
    'Bêta|Zoé|z@example.org|',
  ],
  [
    "Teams's attendance, without its organiser",
    '1. Summary\nMeeting title\tTD\n\n2. Participants\nName\tFirst Join\tEmail\tRole\nUn Alpha\t8:00\tt@example.org\tOrganizer\nZoé Bêta\t8:01\tz@example.org\tPresenter\n\n3. In-Meeting Activities\nName\tJoin Time\tEmail\tRole\nUn Alpha\t8:00\tt@example.org\tOrganizer',
    'Zoé Bêta||z@example.org|',
  ],
  [
    "Apogée's file of marks",
    'XX-APO_COLONNES-XX\napoL_a01_code\tCode\tÉtudiant\tNuméro\napoL_a02_nom\t\t\tNom\nXX-APO_VALEURS-XX\napoL_a01_code\tapoL_a02_nom\tapoL_a03_prenom\tapoL_c0001\n42\tBÊTA\tZOÉ\t12',
    'BÊTA|ZOÉ||42',
  ],
  [
    'a printed list',
    'Élèves;Sexe;Absences;\n;;Toutes;Justifiées\nGroupe 1;;;\nBÊTA Zoé;F;2h;0h\n1 élève;;;\nÉdité le 02/10/2026;;;',
    'BÊTA Zoé|||',
  ],
  [
    "Brightspace's numbers",
    'OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n#0042,Bêta,Zoé,#',
    'Bêta|Zoé||0042',
  ],
  ['a list of names and surnames', 'Name,Surname\nZoé,Bêta', 'Bêta|Zoé||'],
  ['a list with a count', 'Nom;Prénom;Matricule\nBêta;Zoé;="0042"\nTotal;1;', 'Bêta|Zoé||0042'],
  ['a student whose name is a word of totals', 'Nom;Prénom\nTotal;Zoé', 'Total|Zoé||'],
  [
    'the list that the preview sends',
    '[{"firstName":"","lastName":"Test Student","email":"","idNumber":"7"}]',
    'Test Student|||7',
  ],
  [
    'a workbook that pads its numbers, with a space in its last cell',
    workbookOf({
      rows: [
        ['Nom', 'Matricule'],
        ['Bêta', { value: 42, format: '000000' }, { value: ' ', at: 'XFD1048576' }],
      ],
    }),
    'Bêta|||000042',
  ],
])('%s gives its one student', async (_, file, person) => {
  expect(await read(file)).toEqual([person]);
});

test.each([
  [
    'error-cell',
    workbookOf({
      rows: [
        ['Nom', 'ID'],
        ['Bêta', { error: '#N/A' }],
      ],
    }),
  ],
  ['hidden-row', workbookOf({ rows: [['Nom'], ['Alpha'], ['Bêta']], hiddenRows: [2] })],
  ['several-sheets', workbookOf({ name: 'A', rows: [['Nom'], ['Alpha']] }, { name: 'B', rows: [['Nom'], ['Bêta']] })],
  ['stray-cell', workbookOf({ rows: [['Nom'], ['Alpha', { value: 'x', at: 'Z1048576' }]] })],
  ['second-table', 'Nom;Prénom\nAlpha;Un\nPrénom;Nom\nZoé;Bêta'],
  ['not-xlsx', '<html><table><tr><td>Nom</td></tr></table></html>'],
])('a list is refused as %s', async (code, file) => {
  await expect(read(file)).rejects.toThrow(code);
});

test('a list with no header is read once its columns are named, less the rows left out', async () => {
  const columns = [
    { column: 0, role: 'firstName' },
    { column: 1, role: 'lastName' },
  ];
  expect(await read('Zoé;Bêta\nUn;Alpha', { columns, rows: [{ from: 2, to: 2, isUsed: false }] })).toEqual([
    'Bêta|Zoé||',
  ]);
});
