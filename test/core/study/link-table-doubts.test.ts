import { describe, expect, it } from 'vitest';
import type { Choices } from '../../../src/core/notation/sheet/layout.ts';
import { solve } from '../../../src/core/solver/solve.ts';
import { wordFileError } from '../../../src/i18n/file-errors.ts';
import { readLinks } from '../../support/tables.ts';

async function limits(lines: string, choices?: Choices) {
  const { requirements } = (await readLinks(lines.replaceAll('|', '\n'), choices)).build();
  const { min, max } = solve([...requirements.values()][0]!);
  return [+min!, +max!];
}
const refusal = (lines: string, choices?: Choices) =>
  limits(lines, choices).then(String, (error) => wordFileError(error, '', 'en'));
const rows = (from: number, to: number, isUsed: boolean): Choices => ({ rows: [{ from, to, isUsed }] });
const column = (name: string, role: string): Choices => ({ columns: [{ column: name, role }] });

const HEAD = 'Part,Dir,Nominal,±';
// 30 ±0.2 less 12 ±0.1 runs from 17.7 to 18.3.
const [TWO, GAP] = [`${HEAD}|Case,+,30,0.2|Hub,-,12,0.1`, [17.7, 18.3]];
const beside = (header: string, first: string, second: string): string =>
  `${HEAD},${header}|Case,+,30,0.2,${first}|Hub,-,12,0.1,${second}`;

describe('a quantity in words', () => {
  it.each(['Shim (x3)', '3X Shim', 'Shim ×3', 'Shim 3 off', 'Cale (3x)', '3 cales', 'Shim qty 3'])(
    '%s is a doubt',
    async (name) => expect(await refusal(`${TWO}|${name},-,1,0.1`)).toMatch(/^Row 4.*seems to give a quantity/),
  );
  it('is one in a note too', async () => expect(await refusal(beside('Notes', '', 'x2'))).toMatch(/a quantity/));
  it.each(['Screw M6x20', 'Screw M6 x 20', 'Ring 20 x 47', 'X2', 'Shim (x1)', '3 corps'])('%s is none', async (name) =>
    expect(await limits(`${TWO}|${name},-,1,0.1`)).toEqual([16.6, 17.4]),
  );
  it('is settled by a column of quantities, or by confirming the names', async () => {
    expect(await limits(`${HEAD},No. off|Case,+,30,0.2,1|Shim (x3),-,1,0.1,3`)).toEqual([26.5, 27.5]);
    expect(await limits(`${TWO}|Shim (x3),-,1,0.1`, column('A', 'part'))).toEqual([16.6, 17.4]);
  });
});

describe('a column of words', () => {
  it.each([
    beside('Tol type', 'Symmetric', 'Under'),
    beside('Taken as', 'Dia', 'Dia'),
    beside('Notes', '', 'minus only'),
    `${beside('Variant', 'long', 'short')}|Cap,-,1,0.1,long`,
  ])('is a doubt in %s', async (text) => expect(await refusal(text)).toMatch(/could change the result/));
  it.each([
    beside('Tol type', 'Bilateral', 'Bilateral'),
    beside('Function', 'holds the gears', 'drives'),
    beside('Finish', 'ground', 'burr removed'),
    beside('Status', 'Active', 'Active'),
  ])('changes nothing in %s', async (text) => expect(await limits(text)).toEqual(GAP));
});

it.each(['Obsolete', 'deleted at rev C', 'Do not count', 'Supprimée', 'ne pas compter', 'REF only'])(
  'a link marked “%s” is a doubt, then left out or kept',
  async (mark) => {
    const text = `${beside('Notes', '', '')}|Shim,-,1,0.1,${mark}`;
    expect(await refusal(text)).toContain(`Row 4 is marked “${mark}”`);
    expect([await limits(text, rows(4, 4, false)), await limits(text, rows(4, 4, true))]).toEqual([GAP, [16.6, 17.4]]);
  },
);

describe('a last row that is the sum of the others', () => {
  it.each([
    `${TWO}|Float,+,18,0.22`,
    `${TWO}|Float,-,18,0.3|RSS,,18,0.22`,
    'Name,Size,Sign|a,30 ±0.2,+|b,12 +0.2/0,-|Float,18 +0.2/-0.4,-',
  ])('is a doubt in %s', async (text) => expect(await refusal(text)).toMatch(/Row 4: “Float” is exactly the sum/));
  it('may close the chain to zero', async () => expect(await limits(`${TWO}|Cap,-,18,0.1`)).toEqual([-0.4, 0.4]));
});

it('two stacks under headings do not merge when the heading and the header are skipped', async () => {
  const text = `First|${TWO}||Second|${HEAD}|Lid,+,8,0.1|Seal,-,7,0.1`;
  for (const choices of [{}, rows(6, 6, false), rows(6, 7, false)])
    expect(await refusal(text, choices)).toMatch(/second table.*leave out rows 6 to 9/);
  expect(await limits(text, rows(6, 9, false))).toEqual(GAP);
  expect(await limits(text, rows(3, 6, false))).toEqual([0.8, 1.2]);
  expect(await limits(text, rows(8, 9, true))).toEqual([18.5, 19.5]);
});

it('a deviation in a row of its own is refused, even when that row is skipped', async () => {
  const text = 'Part,Dir,Nominal,Tol|Case,+,30,+0.2|,,,-0.1|Hub,-,12,±0.1';
  for (const choices of [{}, rows(3, 3, false)])
    expect(await refusal(text, choices)).toMatch(/Row 3 holds only a deviation/);
});

it('one deviation under ± is refused', async () => {
  expect(await refusal(`${HEAD}|Case,+,30,+0.2`)).toMatch(/\+0.2 has a sign/);
  expect(await limits(`${HEAD}|Case,+,30,+/-0.2|Hub,-,12,±0.1`)).toEqual(GAP);
});

it('unequal deviations of a negative nominal are those of the drawing, once that is confirmed', async () => {
  const text = 'Part,Nominal,+Tol,-Tol|Case,30,0.2,0|Hub,-12,0,0.1';
  expect(await refusal(text)).toMatch(/Row 3.*two ways/);
  // 30 to 30.2, less 11.9 to 12.
  expect(await limits(text, column('B', 'nominal'))).toEqual([18, 18.3]);
});

it.each([
  'Part,Direction,Nominal,Tol (total band)|Case,Right,30,0.4|Hub,Left,12,0.2',
  'Part,Effect on gap,Nominal,±|Case,Opens,30,0.2|Hub,Closes,12,0.1',
  `${TWO}||Unit:,mm`,
])('reads %s', async (text) => expect(await limits(text)).toEqual(GAP));

describe('a column of requirements', () => {
  const steps = beside('Loop', 'A-B', 'B-C');
  it('is a doubt when it leaves each link alone', async () => {
    expect(await refusal(steps)).toMatch(/“Loop” would put each link alone/);
    expect(await limits(steps, column('Loop', 'ignored'))).toEqual(GAP);
    expect(await limits(steps, column('Loop', 'requirement'))).toEqual([29.8, 30.2]);
  });
  it('is none when links share one', async () => expect(await limits(beside('Loop', 'K', 'K'))).toEqual(GAP));
});

describe('limits outside the table', () => {
  const required = async (lines: string, choices?: Choices) => {
    const table = await readLinks(lines.replaceAll('|', '\n'), choices);
    const { min, max } = table.build().requirements.get('J')!;
    return [min, max].map((limit) => limit && +limit);
  };
  it.each([
    `Jeu mini requis,17.8|Jeu maxi requis,19||${TWO}`,
    `${TWO}||Required min gap,17.8|Required max gap,19`,
    `LSL,17.8,USL,19|${TWO}`,
    `Min gap required: 17800 µm|${TWO}|Max gap allowed = 19 mm`,
  ])('are used in %s', async (text) => {
    expect(await required(text)).toEqual([17.8, 19]);
    expect(await limits(text)).toEqual(GAP);
  });
  it.each([
    [`Gap must be 17.8 to 19|${TWO}`, 1],
    [`Jeu mini,17.8|${TWO}`, 1],
    [`Serrage mini requis,0.1|${TWO}`, 1],
    [`${TWO}|Required gap: 18 ±0.2`, 4],
    [`${TWO}|Note: gap > 17.8`, 4],
  ])('are a doubt in %s', async (text, row) => {
    expect(await refusal(text)).toMatch(new RegExp(`^Row ${row}: .* seems to give the limits`));
    expect(await required(text, rows(row, row, false))).toEqual([undefined, undefined]);
  });
  it.each([
    `LSL,17|LSL,17.8|${TWO}`,
    `LSL,17|${TWO}|K,=,18,0.5`,
    `LSL,17|${beside('Loop', 'K', 'K')}|Cap,+,1,0.1,L`,
    'LSL,17|Part,Dir,Nominal (mm),± (µm)|Case,+,30,200|Hub,-,12,100',
  ])('have no sure meaning in %s', async (text) => expect(await refusal(text)).toMatch(/seems to give the limits/));
  it.each([`Min gap study 2|${TWO}`, `${TWO}|Min gap,,17.7`, beside('Notes', '', 'sets the required gap')])(
    'are not seen in %s',
    async (text) => expect(await limits(text)).toEqual(GAP),
  );
});

it.each([
  'Part,Sens,Nominal,±|Case,augmentante,30,0.2|Hub,diminuante,12,0.1',
  'Part,Add/Subtract,Nominal,±|Case,Add,30,0.2|Hub,Subtract,12,0.1',
])('reads the directions of %s', async (text) => expect(await limits(text)).toEqual(GAP));
