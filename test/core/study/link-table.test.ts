import { describe, expect, it } from 'vitest';
import { wordFileError } from '../../../src/i18n/file-errors.ts';
import { solve } from '../../../src/core/solver/solve.ts';
import { readLinks as tableOf } from '../../support/tables.ts';
import { workbookOf } from '../../support/workbook.ts';

async function limits(text, choices?) {
  const { requirements } = (await tableOf(text, choices)).build();
  return Object.fromEntries([...requirements].map(([name, each]) => [name, [+solve(each).min, +solve(each).max]]));
}

// 25.5 ±0.1 less 20 +0.1/0 less 5 0/−0.05 runs from 25.4 − 20.1 − 5 to 25.6 − 20 − 4.95.
describe('the same chain runs from 0.3 to 0.65', () => {
  it.each([
    ['with sizes', 'name,size,sign\nA3,25.5 ±0.1,+\nA1,20 +0.1/0,-\nA2,5 0/-0.05,-'],
    [
      'in French under a title',
      'Jeu du galet;;;;\n\nMAILLON;Nominal (mm);Écart sup.;Écart inf.;Sens\nA3;25,5;+0,1;-0,1;+\n;;;;\nA1;20;0,1;0;−\nA2;5;;-0,05;moins',
    ],
    ['with limits', 'Cote\tMini\tMaxi\tCoeff.\nA3\t25,4\t25,6\t1\nA1\t20\t20,1\t-1\nA2\t4,95\t5\t-1'],
    ['in micrometres', 'Nom;Cote;ES (µm);EI (µm);Signe\nA3;25,5;100;-100;+\nA1;20;100;0;-\nA2;5;0;-50;-'],
    ['with the sign in the header', 'Link,Nominal,Tol +,Tol -,Dir\nA3,25.5,0.1,0.1,+1\nA1,20,0.1,0,-1\nA2,5,0,0.05,-1'],
    ['with a tolerance cell', 'Link,Nominal,Tolerance,Sign\nA3,25.5,±0.1,+\nA1,20,+0.1/0,-\nA2,5,0/-0.05,-'],
    ['with half widths', "Link,Nominal,+/-,Sign\nA3,25.5,0.1,'+\nA1,20.05,0.05,'-\nA2,4.975,±0.025,'-"],
    [
      'with widths and coefficients',
      'Link,Nominal,IT,Sign,Coefficient\nYoke gap,51,0.4,+,1/2\nA1,20.05,0.1,-,1\nA2,4.975,0.05,-,',
    ],
    [
      'with limits under Upper and Lower',
      'Name,Nominal,Upper,Lower,Sign\na,25.5,25.6,25.4,+\nb,20,20.1,20,-\nc,5,5,4.95,-',
    ],
    ['with deviations under Min and Max', 'Name,Nominal,Min,Max,Sign\na,25.5,-0.1,0.1,+\nb,20,0,0.1,-\nc,5,-0.05,0,-'],
    ['with a unit a row', 'Name,Nominal,±,Unit,Sign\na,2.55,0.01,cm,+\nb,20.05,0.05,mm,-\nc,4975,25,µm,-'],
    [
      'with the unit of the nominal for all',
      'Name,Nominal (cm),±,Sign\na,2.55,0.01,+\nb,2.005,0.005,-\nc,0.4975,0.0025,-',
    ],
    ['with whole sizes in micrometres', 'Name,Size (µm),Sign\na,25500 ±100,+\nb,20000 +100/0,-\nc,5000 0/-50,-'],
    [
      'with units under the header',
      'Nom;Nominal;ES;EI;Sens\n;(mm);(µm);(µm);\na;25,5;100;-100;+\nb;20;100;0;-\nc;5;0;-50;-',
    ],
    [
      'with units in a title',
      'Cotes en mm, écarts en µm\nNom;Nominal;ES;EI;Sens\na;25,5;100;-100;+\nb;20;100;0;-\nc;5;0;-50;-',
    ],
    ['with a header on two rows', 'Name,Nominal,Tolerance,,Sign\n,,+,-,\na,25.5,0.1,0.1,+\nb,20,0.1,0,-\nc,5,0,0.05,-'],
    ['with the unit in the nominal', 'Name,Nominal,±,Sign\na,2.55 cm,0.01,+\nb,20.05 mm,0.05,-\nc,4.975,0.025,-'],
    [
      'with computed means',
      'Name,Nominal,ES,EI,Mean,Sign\na,25.5,0.1,-0.1,25.5,+\nb,20,0.1,0,20.05,-\nc,5,0,-0.05,4.975,-\nMax gap,0.65',
    ],
    [
      'in a block of code, with no units',
      '```csv\nName,Size,Sign\n-,-,-\na,25.5 ±0.1,+\nb,20 +0.1/0,-\nc,5 0/-0.05,-\n```',
    ],
    ['with quantities', 'Name,Size,Qty,Sign\na,25.5 ±0.1,,+\nb,5 +0.025/0,4,-\nc,5 0/-0.05,1,-\nd,3 ±1,0,-'],
    ['with percentages', 'Name,Nominal,Tol +,Tol -,Sign\na,25.5,0.1,0.1,+\nb,20,0.5%,0%,-\nc,5,0,1 %,-'],
    ['with signed nominals', 'Part,Nominal,Tol (±mm)\nYoke (cast),25.5,0.1\nRoller,-20.05,0.05\nRoller,-4.975,0.025'],
    [
      'with a column for each direction',
      'Description,Positive,Negative,±\nYoke,25.5,,0.1\nRoller,,20.05,0.05\nRing,,4.975,0.025',
    ],
    ['with signs under +/-', 'ID,+/-,Dimension,Tolerances\n1,+,25.5,±0.1\n2,-,20,+0.1/0\n3,-,5,0/-0.05'],
    [
      'among facts, computed columns, totals and notes',
      'Name:,Roller stack\nDate,2026-03-12\n\nItem,Description,Part No,Nominal,±,Dir,Tol²,% Contribution\n1,Yoke,4410,25.5,0.1,+,0.01,76%\n2,Roller,4411,20.05,0.05,-,0.0025,19%\n3,Ring,4412,4.975,0.025,-,0.000625,5%\n,Total,,0.475,0.175\n,RSS,,,0.115\nNote: checked at 20 °C',
    ],
    [
      'in Markdown',
      '| **Link** | Size | Sign |\n|:--|--:|---|\n| a | 25.5 ±0.1 | + |\n| b | 20 +0.1/0 | - |\n| c | 5 0/-0.05 | - |',
    ],
    [
      'in a workbook whose formats round, and give a unit',
      workbookOf(
        { name: 'Cover', rows: [['Name', 'Roller']] },
        {
          rows: [
            ['Name', 'Nominal', '±', 'Sign'],
            ['a', 25.5, { value: 100, format: '"±"0" µm"' }, '+'],
            ['b', 20.05, 0.05, '-'],
            ['c', { value: 4.975, format: '0.0' }, 0.025, '-'],
          ],
        },
      ),
    ],
  ])('%s', async (_, text) => {
    expect(await limits(text)).toEqual({ J: [0.3, 0.65] });
  });

  it('in Windows-1252', async () => {
    const text = 'Repère;Cote;Signe\r\nA3;25,5 ±0,1;+\r\nA1;20 +0,1;-\r\nA2;5 -0,05;-';
    expect(await limits(Uint8Array.from(text, (letter) => letter.charCodeAt(0)))).toEqual({ J: [0.3, 0.65] });
  });
});

it('takes the name, the limits and the method of the requirement from a row signed =', async () => {
  const { file } = await tableOf('Nom;Cote;Signe;Méthode\na;30 H7;+;\nb;30 g6;-;\nJeu;0..0,05;=;statistique');
  expect(file.requirements).toEqual({ Jeu: { chain: 'a − b', min: '0', max: '0.05', method: 'statistical' } });
});

it('reads several requirements, from a column that names them or from their chains', async () => {
  const expected = { Ja: [0.007, 0.041], Jb: [19.9, 20.121] };
  expect(await limits('name,size,sign,requirement\na,30 H7,+,Ja\nb,30 g6,-,Ja\na,,+,Jb\nc,10 ±0.1,-,Jb')).toEqual(
    expected,
  );
  expect(await limits('name,size,chain\na,30 H7,\nb,30 g6,\nc,10 ±0.1,\nJa,,a - b\nJb,,a - c')).toEqual(expected);
});

it('works in inches when the header says so, and lists the columns that it ignores', async () => {
  const { file, ignored } = await tableOf('name,size (in),sign,supplier\nJ,2 ±0.01,+,x');
  expect([file.unit, Object.keys(file.requirements), ignored]).toEqual(['in', ["J'"], ['supplier']]);
});

it.each([
  ['name,size,sign\na,20 ±0.1,+\nb,twenty,-', /line 3, size: “twenty” is not a size/],
  ['name,size,sign\na,20 Q7,+', /line 2, size: .*Q7/],
  ['name,size,sign\na,,+', /line 2, size: The value is empty/],
  ['name,size,sign\na,20,', /Row 2: the column “sign” is empty/],
  ['name,size,sign\na,20,up', /Row 2, column “sign”: “up”/],
  ['name,size,sign,coef\na,20,+,-2', /Row 2, column “coef”/],
  ['name,size,sign\na,20,+\n\na,21,-', /Row 4: the name a is already in row 2/],
  ['name,size,sign\n???,20,+', /line 2, name: “\?\?\?” cannot be a name/],
  ['name,nominal,upper,lower,sign\na,20,#REF!,0,+', /Row 2, column “upper”: the cell shows the error “#REF!”/],
  ['name,nominal,upper,lower,sign\na,20,0.1,0,+\nb,10,10.1,9.9,-', /“upper” announces a deviation, but 10.1 in row 3/],
  ['name,nominal,ES,EI,sign\na,20,20.1,19.9,+', /looks like a limit/],
  ['name,nominal,min,max,sign\na,20,19.9,20.1,+\nb,10,-0.1,0.1,-', /in row 3 looks like a deviation/],
  ['name,nominal,upper,lower,sign\na,20,0.1,0.05,+', /0.05 may mean \+0.05 or −0.05/],
  ['name,nominal,ES,EI,sign\na,20,21,0,+', /21 is very large.*µm/],
  ['name,nominal,IT,sign\na,30,7,+', /7 is very large/],
  ['name,nominal,±,IT,sign\na,30,0.1,0.1,+', /two different sizes/],
  ['name,size,nominal,±,sign\na,30,31,0.1,+', /two different sizes/],
  ['name,nominal,±,sign\na,"1,250",0.5,+', /in 1,250, the mark may separate thousands/],
  ['name;nominal;±;sign\na;1.250;0,5;+', /in 1.250, the mark may separate thousands/],
  ['name,nominal,±,sign\na,-20,0.1,-', /Row 2.*the sign of -20/],
  ['name,nominal,ES,EI\na,30,0.1,0\nb,-20,0.1,0', /Row 3.*the sign of -20/],
  ['name,nominal,±\na,30,0.1\nb,-20,0.1\nrest,10,0.2', /Row 4: “rest” looks like a total/],
  ['name,nominal,±,sign\na,30,0.1,+\nb,20,0.1,-\nGap,10,0.2,-', /Row 4: “Gap” looks like a total/],
  ['name,size,sign\na,30 ±0.1,+\nSecond chain\nb,20 ±0.1,-', /Row 3 \(“Second chain”\) looks like a heading/],
  ['name,nominal,±\na,30,0.1\nb,-20,0.1\nMin,9.8,', /Row 4: “Min” looks like a total/],
  ['name,size,sign\na,30 ±0.1,+\nTotal length,20 ±0.1,', /Row 3: the column “sign” is empty/],
  ['name,size,sign\na,30 ±0.1,+\n\nname,size,sign\nb,20 ±0.1,-', /A second table seems to start in row 4/],
  ['name,nominal,mean,±,sign\na,30,30.05,0.05,+', /“mean” is not known/],
  ['name,nominal,±,number,sign\na,30,0.1,3,+', /“number” is not known/],
  ['name,size,sign,angle\na,20 ±0.1,+,30°', /“angle” is not known.*“30°” in row 2/],
  ['name,size,sign,include\na,20 ±0.1,+,no', /“include” is not known/],
  ['name,nominal,Tol (3σ),sign\na,20,0.1,+', /“Tol \(3σ\)” is not known/],
  ['name,size,sign,qty\na,20 ±0.1,+,1.5', /A quantity is a whole number/],
  ['name,size,sign,unit\na,20 ±0.1,+,deg', /the unit “deg” is not read/],
  ['name,size (m),sign\na,2 ±0.001,+', /the unit “m” is not read/],
  ['name,size (mm),sign,unit\na,2 ±0.1,+,in', /the unit is in, but the header says mm/],
  ['name,size,sign,method\na,20 ±0.1,+,RSS', /“RSS” belongs to a requirement/],
  ['name,nominal,±,sign\na,20,0,1,+', /Row 2 has more cells/],
  ['name,nominal,upper,lower,sign\na,20,+0.1,+0.1,+', /Row 2: the lower deviation/],
  ['name,nominal,upper,lower,sign\na,20,abc,0,+', /line 2, upper: “abc” is not a number/],
  ['name,nominal,tolerance,sign\na,20,0.1,+', /Row 2.*whole width or half/],
  ['name,size,min,max,sign\na,20 ±0.1,19.9,20.2,+', /Row 2 gives two different sizes/],
  ['name,min,max,sign\na,20,,+', /Row 2: the column “max” is empty/],
  ['name,size,sign,model\na,20,+,gauss', /line 2, model: “gauss” is not allowed/],
  ['name,size,sign\na,20 ±0.1,+\nTotal,20,1', /Row 3: “Total” looks like a total/],
  ['name,nominal,over,under,sign\na,20,0.1,-0.1,+', /“over” is not known/],
  ['name,nominal,upper,under,sign\na,20,0.1,-0.1,+', /“upper” gives one deviation/],
  ['name,size\na,20', /“Sign” or “Coefficient”/],
  ['name,sign\na,+', /No column gives the sizes/],
])('refuses %j with its row and cause', async (text, message) => {
  const error = await limits(text).catch((cause) => cause);
  expect(wordFileError(error, 'links.csv', 'en')).toMatch(message);
});

it.each([
  ['rows', `name,size,sign\n${'a,1,+\n'.repeat(10_001)}`, /limit of 10.?000 rows/],
  ['columns', `name,size,sign,${[...Array(498).keys()]}\na,1,+`, /limit of 500 columns/],
  ['keys', JSON.stringify([...Array(501).keys()].map((key) => ({ [key]: 1 }))), /limit of 500 columns/],
])('a table with too many %s is refused', async (_, text, message) => {
  expect(await tableOf(text).catch((error) => wordFileError(error, 'f', 'en'))).toMatch(message);
});

it.each(['Units: inches\nname,size,sign\na,2 ±0.01,+', 'name,size,sign,units\na,2 ±0.01,+,in'])(
  '%j is in inches',
  async (text) => {
    expect((await tableOf(text)).file).toMatchObject({ unit: 'in', dimensions: { a: { size: '2 ±0.01' } } });
  },
);

it('makes symbols of names that are not, and keeps what was written', async () => {
  const { file } = await tableOf('name,size,sign\nBearing (6001),8 ±0.1,+\n12,3 ±0.1,-');
  expect(file.dimensions).toEqual({
    Bearing_6001: { size: '8 ±0.1', label: 'Bearing (6001)' },
    L12: { size: '3 ±0.1', label: '12' },
  });
});

describe('what is in doubt is read once the user has said what it is', () => {
  const HEADER = ['Name', 'Size', 'Sign'];

  it('a column', async () => {
    const text = 'Teil;Maß;oben;unten;Richtung\na;20;0,1;0,05;+';
    const choose = (last: string) => ({
      columns: ['name', 'nominal', 'upper', last, 'sign'].map((role, column) => ({ column, role })),
    });
    expect(await limits(text, choose('lower'))).toEqual({ J: [20.05, 20.1] });
    expect(await limits(text, choose('minus'))).toEqual({ J: [19.95, 20.1] });
    await expect(limits(text, choose('upper'))).rejects.toThrow('role-twice');
  });

  it.each([
    ['hidden-row', { rows: [HEADER, ['a', '20 ±0.1', '+'], ['b', '5 ±0.1', '-']], hiddenRows: [3] }],
    ['struck-row', { rows: [HEADER, ['a', '20 ±0.1', '+'], [{ value: 'b', struck: true }, '5 ±0.1', '-']] }],
  ])('a %s', async (code, sheet) => {
    const use = (isUsed: boolean) => limits(workbookOf(sheet), { rows: [{ from: 3, to: 3, isUsed }] });
    await expect(limits(workbookOf(sheet))).rejects.toThrow(code);
    expect([await use(true), await use(false)]).toEqual([{ J: [14.8, 15.2] }, { J: [19.9, 20.1] }]);
  });

  it('a sheet', async () => {
    const file = workbookOf(
      ...[20, 30].map((size) => ({ name: `Rev ${size}`, rows: [HEADER, ['a', `${size} ±1`, '+']] })),
    );
    await expect(limits(file)).rejects.toMatchObject({
      code: 'several-sheets',
      values: { names: ['Rev 20', 'Rev 30'] },
    });
    expect([await limits(file, { sheet: 'rev 30' }), await limits(file, { sheet: 1 })]).toEqual([
      { J: [29, 31] },
      { J: [19, 21] },
    ]);
  });
});
