import { expect, test } from 'vitest';
import { xlsxOf } from '../../src/export/spreadsheet.ts';
import { startClassroom } from './support/in-process.ts';

const { teacher } = await startClassroom();

async function newClass() {
  const path = `/teach/classes/${(await teacher.ok('POST', '/teach/classes', { name: 'C', timeZone: 'UTC' })).id}`;
  return {
    send: async (file: string | Uint8Array) => (await teacher.send('POST', `${path}/roster`, file)).body,
    list: async () => (await teacher.ok('GET', path)).students,
  };
}

const workbook = await xlsxOf([
  {
    name: 'List',
    rows: [['Group 2'], [], ['NOM', 'Prénom', 'E-mail', 'Matricule'], ['Bêta', 'Zoé', 'z@example.org', 42]],
  },
]);

test.each([
  [
    "Moodle's participants in English",
    '\ufeff"First name","Last name","ID number","Email address",Groups\nZoé,Bêta,42,z@example.org,"A, B"\n',
  ],
  [
    "Moodle's participants in French",
    'Prénom,"Nom de famille","Numéro d’identification","Adresse de courriel",Groupes\nZoé,Bêta,42,Z@example.org,\n',
  ],
  ["Moodle's file of users", 'username,firstname,lastname,email,idnumber\nzb,Zoé,Bêta,z@example.org,42\n'],
  [
    'French Excel in Windows-1252',
    Buffer.from('Liste;;;\r\nNom;Prénom;Courriel;N° étudiant\r\n;;;\r\n Bêta ;Zoé;z@example.org;42\r\n', 'latin1'),
  ],
  ['UTF-16 with tabs', Buffer.from('\ufeffSurname\tFirst name\tEmail\tID\nBêta\tZoé\tz@example.org\t42\n', 'utf16le')],
  ['a workbook with a title', new Uint8Array(await workbook.arrayBuffer())],
])('a roster is read from %s', async (_, file) => {
  const { send, list } = await newClass();
  expect(await send(file)).toMatchObject({ added: 1 });
  expect(await list()).toMatchObject([{ firstName: 'Zoé', lastName: 'Bêta', email: 'z@example.org', idNumber: '42' }]);
});

test('a second import adds only newcomers, keeps the codes, and fills in addresses', async () => {
  const { send, list } = await newClass();
  await send('Name\nUn Alpha\nDeux Bêta\n');
  const codes = (await list()).map(({ code }: { code: string }) => code);
  const file = 'Prénom;Nom;Courriel;Groupe\nUn;ALPHA;un@example.org;A\nUn;Alpha;homonym@example.org;B\nDeux;Beta;;A\n';
  expect(await send(file)).toEqual({ added: 1, known: 2, ignored: ['Groupe'] });
  expect(await send(file)).toMatchObject({ added: 0, known: 3 });
  expect(await list()).toMatchObject([
    { email: 'homonym@example.org' },
    { code: codes[0] },
    { code: codes[1], email: 'un@example.org' },
  ]);
});

test.each([
  ['Alpha;Un\nBêta;Deux\n', /^No column of names/],
  ['Nom;Prénom\nAlpha;Un\n;Deux\n', /^Row 3: the column “Nom” is empty/],
  ['Nom;Email\nAlpha;a@example.org\nBêta;A@example.org\n', /^Rows 2 and 3 give “a@example.org” to two people/],
  ['Nom\nAlpha\n-----\n', /^Row 3: “-----” is not a name/],
  ['Nom;Email\nAlpha;none\n', /^Row 2: “none” is not an email address/],
  ['Nom;Prénom\nB\ufffdta;Zoé\n', /^Row 2: a letter of .* is damaged/],
  ['Nom;ID\nAlpha;2,20E+11\n', /^Row 2: the spreadsheet has rounded/],
])('%j is refused whole, with its cause', async (file, message) => {
  const { send, list } = await newClass();
  expect((await send(file)).error.message).toMatch(message);
  expect(await list()).toEqual([]);
});
