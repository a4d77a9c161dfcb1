import * as fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readWorkbook } from '../../../src/core/notation/sheet/workbook.ts';
import { TableError } from '../../../src/core/notation/table.ts';
import { workbookOf } from '../../support/workbook.ts';
import type { TestCell } from '../../support/workbook.ts';

const cellOf = (cell: TestCell) => readWorkbook(workbookOf({ rows: [[cell]] }))[0].rows[0].cells[0];
const textsOf = (bytes: Uint8Array) => readWorkbook(bytes)[0].rows.map(({ cells }) => cells.map(({ text }) => text));
const withParts = (parts: Record<string, string>) =>
  zipSync({
    ...unzipSync(workbookOf({ rows: [] })),
    ...Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  });

test.each([
  [1234, '00000000', '00001234'],
  [12345678, '00-000-000', '12-345-678'],
  [0.0027, '0.00%', '0.27%'],
  [0.00275, '0%', '0.275%'],
  [0.125, '0.00', '0.125'],
  [9.996, '+0.00;-0.00', '+9.996'],
  [0.1 + 0.2, 'General', '0.3'],
  [1250.5, '#,##0.00 "mm"', '1250.5 mm'],
  [0.05, '"±"0.000', '±0.05'],
  [25, '0" µm"', '25 µm'],
  [-0.04, '0.00;(0.00)', '-0.04'],
  [-0.04, '0.00;[Red]0.00', '-0.04'],
  [-0.004, '0.0" mm"', '-0.004 mm'],
  [0, '0.00;-0.00;"-"', '0'],
  [12.5, '0.00 "€"', '12.5'],
  [0.5, '# ?/?', '0.5'],
  [220000000123, '0.00E+00', '220000000123'],
])('%d in the format %s reads %s', (value, format, text) => {
  expect(cellOf({ value, format })).toEqual({ text, kind: 'number' });
});

test('a date, an error and a formula without its result are told from values', () => {
  expect(cellOf({ value: 46054, format: 'dd/mm/yyyy' })).toEqual({ text: '01/02/2026', kind: 'date' });
  expect(cellOf({ error: '#REF!' })).toEqual({ text: '#REF!', kind: 'error' });
  expect(cellOf({ formula: 'B1*2' })).toEqual({ text: '=B1*2', kind: 'uncomputed' });
});

test('a hidden or struck-out row is kept, and marked', () => {
  const [{ rows }] = readWorkbook(workbookOf({ rows: [[1], [2], [{ value: 3, struck: true }]], hiddenRows: [2] }));
  expect(rows.map(({ aside }) => aside)).toEqual([undefined, 'hidden', 'struck']);
});

test('a merged cell stands in each row that it covers', () => {
  const rows = [['Ja', 1], ['', 2], [], ['Jb', 3]];
  expect(textsOf(workbookOf({ rows, merges: ['A1:A3'] }))).toEqual([
    ['Ja', '1'],
    ['Ja', '2'],
    ['Jb', '3'],
  ]);
});

test('prefixed names, cells without a reference and text in several runs are read', () => {
  const bytes = withParts({
    'xl/sharedStrings.xml': '<sst><si><r><t>R&amp;</t></r><r><t>D &#x20BB7;</t></r><rPh><t>ヨシ</t></rPh></si></sst>',
    'xl/worksheets/0.xml':
      '<x:worksheet><x:row><x:c t="s"><x:v>0</x:v></x:c><x:c><x:v>2</x:v></x:c></x:row></x:worksheet>',
  });
  expect(textsOf(bytes)).toEqual([['R&D 𠮷', '2']]);
});

test.each(['Z1048576', 'XFD1048576', 'XFD1'])('a cell in %s is dropped if blank, and named if filled', (at) => {
  const read = (value: string) => readWorkbook(workbookOf({ rows: [['a', { value, at }]] }))[0];
  const rows = [{ number: 1, cells: [{ text: 'a' }] }];
  expect(read(' ')).toEqual({ name: 'Sheet', rows });
  expect(read('x')).toEqual({ name: 'Sheet', rows, stray: at });
});

test('the unzipped size is bounded even when the zip understates it', () => {
  const bytes = zipSync({ 'xl/workbook.xml': new Uint8Array(21_000_000) }, { level: 1 });
  new DataView(bytes.buffer).setUint32(22, 10, true);
  expect(() => readWorkbook(bytes)).toThrow('xlsx-too-large');
});

test('so is the room taken by wide rows, or by one long text used many times', () => {
  const wide = Array.from({ length: 4100 }, (_, row) => [{ value: 1, at: `SF${row + 1}` }]);
  expect(() => readWorkbook(workbookOf({ rows: wide }))).toThrow('too-many-cells');
  const repeated = withParts({
    'xl/sharedStrings.xml': `<sst><si><t>${'a'.repeat(100_000)}</t></si></sst>`,
    'xl/worksheets/0.xml': `<worksheet>${'<row><c t="s"><v>0</v></c></row>'.repeat(201)}</worksheet>`,
  });
  expect(() => readWorkbook(repeated)).toThrow('too-many-cells');
});

test('a workbook that is cut short is refused, or gives all its cells', async () => {
  const bytes = workbookOf({ rows: [['a', { value: 1, format: '00' }]] });
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length), async (length) => {
      const outcome = await (async () => textsOf(bytes.subarray(0, length)))().catch((error: unknown) => error);
      if (!(outcome instanceof TableError)) expect(outcome).toEqual([['a', '01']]);
    }),
    { seed: 3, numRuns: 200 },
  );
});
