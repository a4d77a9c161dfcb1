import { expect, it } from 'vitest';
import type { Choices } from '../../../src/core/notation/sheet/layout.ts';
import { wordFileError } from '../../../src/i18n/file-errors.ts';
import { readSeries } from '../../support/tables.ts';

const read = async (lines: string, choices?: Choices) =>
  (await readSeries(lines.replaceAll('|', '\n'), choices)).map((series) => series.read().map(Number));
const refusal = (lines: string, choices?: Choices) =>
  read(lines, choices).then(String, (error) => wordFileError(error, '', 'en'));
const rows = (from: number, to: number, isUsed: boolean): Choices => ({ rows: [{ from, to, isUsed }] });

// Their mean is 8.014.
const SIZES = [8.02, 7.99, 8.01, 8.05, 8];
const BARE = SIZES.map((size) => size.toFixed(2)).join('|');
const NUMBERED = SIZES.map((size, index) => `${index + 1},${size.toFixed(2)}`).join('|');

it.each([
  ['unfilled cells', `Part,Bore|${NUMBERED}|6,0|7,0`, 7, 8],
  ['a slipped decimal point', `Bore|80.1|${BARE}`, 2, 2],
  ['a part that was not measured', `Part,Bore,Comment|${NUMBERED.replaceAll('|', ',|')},|6,8.00,not measured`, 7, 7],
  ['limits without a label', `Part,Bore|,8.00|,8.10|,7.90|${NUMBERED}`, 2, 4],
  ['a nominal and its deviations', `Bore|8.00|+0.1|-0.1|${BARE}`, 2, 4],
  ['a mean and a sigma under an empty row', `Bore|${BARE}||8.014|0.023`, 8, 9],
  ['a mean and a sigma', `Bore|${BARE}|8.01|0.02`, 7, 8],
  ['a mean alone', `Bore|${BARE}|8.014`, 7, 7],
  ['the extremes under an empty row', `Bore|${BARE}||7.99|8.05`, 8, 9],
])('%s: each row is a doubt until it is left out', async (_, text, from, to) => {
  expect(await refusal(text)).toMatch(new RegExp(`^Rows? ${from}\\b`));
  if (to > from) expect(await refusal(text, rows(from + 1, to, false))).toMatch(new RegExp(`^Rows? ${from}\\b`));
  expect(await read(text, rows(from, to, false))).toEqual([SIZES]);
});

it('a wild value counts once it is kept', async () => {
  expect(await read(`Bore|${BARE}|0`, rows(7, 7, true))).toEqual([[...SIZES, 0]]);
});

it.each([
  ['a part far out of tolerance', `Bore|${BARE}|8.9`, [...SIZES, 8.9]],
  ['a long tail of form errors', 'Flatness|0.002|0.003|0.002|0.001|0.045', [0.002, 0.003, 0.002, 0.001, 0.045]],
  ['a value in another unit', `Bore|${BARE}|8030 µm`, [...SIZES, 8.03]],
  ['more parts under an empty row', `Bore|${BARE}||8.03|7.98`, [...SIZES, 8.03, 7.98]],
  ['a worksheet of Minitab', `C1|Bore|*|${BARE}|*`, SIZES],
])('%s is read', async (_, text, values) => expect(await read(text)).toEqual([values]));

it('reads the names under Minitab’s column numbers', async () => {
  const series = await readSeries('C1\tC2\nBore\tDepth\n8.01\t*\n8.02\t3.1\n8.03\t3.2');
  expect(series.map(({ name, read }) => `${name} ${read().length}`)).toEqual(['Bore 3', 'Depth 2']);
});

const crossed = (header: string, first: string, second: string): string =>
  `${header}|${first},8.01|${second},8.11|${first},8.02|${second},8.12`;
const APART = [
  [8.01, 8.02],
  [8.11, 8.12],
];

it.each([crossed('DIM,AX,MEAS', 'CIR1,D', 'CIR2,D'), crossed('Feature,Nominal,Actual', 'Bore,8', 'Bore,8.1')])(
  'one name covers two characteristics in %s',
  async (text) => expect(await read(text)).toEqual(APART),
);

it('labels that come again under an unknown header are a doubt', async () => {
  const text = crossed('Tag,Actual', 'H1', 'H2');
  const as = (role: string) => read(text, { columns: [{ column: 'Tag', role }] });
  expect(await refusal(text)).toMatch(/“H1” comes again in row 4/);
  expect([await as('characteristic'), await as('label')]).toEqual([APART, [[8.01, 8.11, 8.02, 8.12]]]);
  expect(await read(crossed('Operator,Actual', 'H1', 'H2'))).toHaveLength(1);
});

it.each([
  'Heure;07:00;09:00|Pièce 1;8,01;8,02|Pièce 2;8,03;8,04',
  'Jour;Lundi;Mardi|Pièce 1;8,01;8,02|Pièce 2;8,03;8,04',
  'N°;Valeur;N°;Valeur|1;8,01;3;8,02|2;8,03;4;8,04',
])('offers the pooled series first in %s', async (text) => {
  expect(await read(text)).toEqual([
    [8.01, 8.02, 8.03, 8.04],
    [8.01, 8.03],
    [8.02, 8.04],
  ]);
});

it('does not pool different sizes under one header', async () => {
  expect(await read('Value;Value|8,01;20,02|8,03;20,04')).toEqual([
    [8.01, 8.03],
    [20.02, 20.04],
  ]);
});

it.each([
  'No,Reading,MR,UCL,CL|1,8.01,,8.1,8.0|2,8.03,0.02,8.1,8.0|3,8.02,0.01,8.1,8.0',
  'Part,Bore|Cote plan,8.00|1,8.01|2,8.03|3,8.02|X-bar,8.02',
  'Part,Bore|1,NM|2,8.01|3,8.03|4,N/M|5,8.02',
  'Bore|8.01|NM|8.03|8.02',
])('reads only the parts of %s', async (text) => expect(await read(text)).toEqual([[8.01, 8.03, 8.02]]));
