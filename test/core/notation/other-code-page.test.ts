import { expect, test } from 'vitest';
import { wordFileError } from '../../../src/i18n/file-errors.ts';
import { readAnswerSheet } from '../../../src/core/grading/answer-sheet.ts';
import { readSheets } from '../../../src/core/notation/sheet/read-sheets.ts';
import { textSheet } from '../../../src/core/notation/sheet/text-sheet.ts';
import { studyText } from '../../../src/core/study/study-text.ts';
import { readSeries } from '../../support/tables.ts';

const roster = (...rows: Buffer[]) => Buffer.concat([Buffer.from('Nom;First name\r\n'), ...rows]);
async function cellsOf(bytes: Buffer) {
  const [{ rows }] = await readSheets(bytes, (text) => textSheet(text, ([first]) => first));
  return rows[1].cells.map(({ text }) => text);
}

test.each([
  ['shift_jis', '山田;太郎', '8e5293633b91be9859'],
  ['shift_jis', '林;さくら', '97d13b82b382ad82e7'],
  ['euc-jp', '田中;花子', 'c5c4c3e63bb2d6bbd2'],
  ['gbk', '李;明', 'c0ee3bc3f7'],
  ['gbk', 'Dupont;René', '4475706f6e743b52656ea8a6'],
  ['big5', '陳;志明', 'b3af3ba7d3a9fa'],
  ['euc-kr', '김;민준', 'b1e83bb9cec1d8'],
  ['windows-1251', 'Ким;Анна', 'cae8ec3bc0edede0'],
])('a table in %s is refused, and read once saved as UTF-8: %s', async (encoding, row, hex) => {
  const bytes = Buffer.from(hex, 'hex');
  expect(new TextDecoder(encoding).decode(bytes)).toBe(row);
  await expect(cellsOf(roster(bytes))).rejects.toThrow('other-code-page');
  expect(await cellsOf(roster(Buffer.from(row)))).toEqual(row.split(';'));
});

// Most of these are also valid GBK or Shift-JIS.
test.each([
  ['Müller;Éléa', '4dfc6c6c65723bc96ce961'],
  ['D’Éon;Zoë', '4492c96f6e3b5a6feb'],
  ['GRÖßER;Jo', '4752d6df45523b4a6f'],
  ['Öz;Šaša', 'd67a3b8a619a61'],
  ['Conceição;Þórður', '436f6e636569e7e36f3bdef372f07572'],
  ['Jääskeläinen;ÅSA', '4ae4e4736b656ce4696e656e3bc55341'],
  ['Œuvray;créée', '8c75767261793b6372e9e965'],
  ['Ø20 ±0,1;5 µm', 'd8323020b1302c313b3520b56d'],
  ['±Ø;°C', 'b1d83bb043'],
  ['«…»;“A”', 'ab85bb3b934194'],
  ['çà;nº 3', 'e7e03b6eba2033'],
])('a table in Windows-1252 is read: %s', async (row, hex) => {
  expect(await cellsOf(roster(Buffer.from(hex, 'hex')))).toEqual(row.split(';'));
});

test('measurements whose unit is written in Shift-JIS are refused, not read as millimetres', async () => {
  const header = Buffer.from('90a19640202883ca6d29', 'hex');
  expect(new TextDecoder('shift_jis').decode(header)).toBe('寸法 (μm)');
  await expect(readSeries(Buffer.concat([header, Buffer.from('\n12\n15\n')]))).rejects.toThrow('other-code-page');
});

const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (letter) => letter.charCodeAt(0)).buffer);
const around = (hex: string) => (before: string) => Buffer.concat([Buffer.from(before), Buffer.from(hex, 'hex')]);

test.each([
  ['Shift-JIS', around('82b382ad82e7')],
  ['Windows-1251', around('c0edede020c8e2e0ede8e2')],
  ['Mac Roman', around('438e63696c6520488e6c8f6e65')],
  ['DOS (CP850)', around('438263696c652048826c8a6e65')],
  ['ISO-2022-JP', around('1b2442243524731b2842')],
  ['UTF-32', (text: string) => utf32(text)],
  ['UTF-32', (text: string) => utf32(`\ufeff${text}`)],
  ['UTF-32', (text: string) => utf32(`\ufeff${text}`).swap32()],
])('a study or an answer sheet in %s is refused with that name', async (name, encode) => {
  const refusal = async (read: () => unknown) =>
    wordFileError(await (async () => read())().catch((error) => error), '', 'en');
  expect(await refusal(() => studyText(encode('format: 1\ntitle: ')))).toContain(name);
  expect(await refusal(() => readAnswerSheet(encode('max;student\n1;'), ['max']))).toContain(name);
});
