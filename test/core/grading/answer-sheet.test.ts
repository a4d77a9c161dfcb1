import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { readAnswerSheet } from '../../../src/core/grading/answer-sheet.ts';
import { workbookOf } from '../../support/workbook.ts';

const read = async (bytes) => {
  const { rows } = await readAnswerSheet(new Uint8Array(bytes), ['max', 'share']);
  return rows.map(({ student, seed, answers }) => [student, seed, answers.get('max'), answers.get('share')]);
};
const utf8 = (text) => Buffer.from(text);
const workbook = (rows) => writeWorkbook(rows, { dateFormat: 'dd/mm/yyyy' }).toBuffer();

const ROW = ['Élève 1', '7', '0,75', 'a = ±0,1 ; b = 0,2'];
const FRENCH = 'student;seed;max;share\r\nÉlève 1;7;0,75;"a = ±0,1 ; b = 0,2"\r\n';

test.each([
  ['semicolons', utf8(FRENCH)],
  ['commas', utf8('student,seed,max,share\nÉlève 1,7,"0,75","a = ±0,1 ; b = 0,2"')],
  ['tabs', utf8(`student\tseed\tmax\tshare\n${ROW.join('\t')}`)],
  ['a byte-order mark', utf8(`\ufeff${FRENCH}`)],
  ['UTF-16', Buffer.from(`\ufeff${FRENCH}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(FRENCH, 'utf16le').swap16()],
  ['a stray byte in its title', Buffer.concat([Buffer.from([0xe9, 0x0a]), utf8(FRENCH)])],
  ['Windows-1252', Buffer.from(FRENCH, 'latin1')],
  [
    'a title, empty rows and French headers',
    utf8(`sep=;\nDevoir 2, groupe A;;;\n\n${FRENCH.replace('student;seed;max', ' ÉTUDIANT ;Variante;MAX')};;;\n`),
  ],
  ['JSON', utf8(JSON.stringify([{ student: ROW[0], seed: 7, max: ROW[2], share: ['a = ±0,1', 'b = 0,2'] }]))],
  ['XLSX', await workbook([['Devoir 2'], [], ['student', 'seed', 'max', 'share'], [ROW[0], 7, ROW[2], ROW[3]]])],
])('a sheet saved with %s gives the same row', async (_, bytes) => {
  expect(await read(bytes)).toEqual([ROW]);
});

test.each([
  ['no-header', utf8('who;max\na;1')],
  ['no-rows', utf8('student;max\n')],
  ['column-twice', utf8('student;max;max\na;1;2')],
  ['row-too-long', utf8('student,max\na,0,75')],
  ['unclosed-quote', utf8('student;max\na;"0,75\nb;1')],
  ['no-student', utf8('student;max\n;1')],
  ['no-answer-column', utf8('student;q1\na;1')],
  [
    'error-cell',
    workbookOf({
      rows: [
        ['student', 'max'],
        ['a', { error: '#NAME?' }],
      ],
    }),
  ],
  [
    'several-sheets',
    workbookOf(
      ...['A', 'B'].map((name) => ({
        name,
        rows: [
          ['student', 'max'],
          [name, 1],
        ],
      })),
    ),
  ],
  ['not-json', utf8('[{"student": ')],
  ['not-rows', utf8('{"student": "a"}')],
  ['not-xlsx', zipSync({ 'a.txt': strToU8('a') })],
  ['xlsx-too-large', zipSync({ 'xl/workbook.xml': new Uint8Array(21_000_000) }, { level: 1 })],
  [
    'date-cell',
    await workbook([
      ['student', 'max'],
      ['a', new Date('2026-02-01')],
    ]),
  ],
])('a sheet is refused as %s', async (code, bytes) => {
  await expect(read(bytes)).rejects.toMatchObject({ code });
});

test('answers are taken from the sheet that has the questions, as its cells show them', async () => {
  const list = {
    rows: [
      ['name', 'group'],
      ['a', 'A'],
    ],
  };
  const answers = {
    rows: [
      ['student', 'seed', 'max'],
      [
        { value: 12, format: '0000' },
        { value: 7, format: '0.00' },
        { value: 0.0027, format: '0.00%' },
      ],
    ],
  };
  expect(await read(workbookOf(list, answers))).toEqual([['0012', '7', '0.27%', '']]);
});
