import { describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { layOutMeasurements } from '../../../src/core/notation/measurements/measurement-layout.ts';
import { measurementSheet, seriesOf } from '../../../src/core/notation/measurements/read-measurements.ts';
import type { Series } from '../../../src/core/notation/measurements/read-measurements.ts';
import { readSeries } from '../../support/tables.ts';
import { workbookOf } from '../../support/workbook.ts';

const THREE = [10.1, 10.2, 9.95];
const valuesOf = (series: Series[]): number[][] => series.map((one) => one.read().map(Number));
const read = (text: string): number[][] => valuesOf(seriesOf(layOutMeasurements([measurementSheet(text)])));
const named = async (...given: Parameters<typeof readSeries>) =>
  (await readSeries(...given)).map(({ name, read }) => [name, read().map(Number)]);

describe('one series', () => {
  it.each([
    '10,1\n10,2\n9,95',
    '10.1\r\n10.2\r\n\r\n9.95\r\n',
    '"10,1"\n"10,2"\n"9,95"',
    '10,1;10,2;9,95;',
    '10,1\t10,2\t9,95',
    '10,1 10,2  9,95',
    '10,1, 10,2, 9,95',
    '10.1,10.2,9.95',
    '10,1 mm 10,2 mm 9950 µm',
    '１０,１\n+10,2\u00a0\n9,95e0',
    'Longueur;10,1;10,2;9,95',
    'Lot 12, poste 3\n\nDiamètre, mm\n10,1\n10,2\n9,95',
    'Cote 10 (0,1)\n10,1\n10,2\n9,95',
    'Cote (µm)\n10 100\n10200\n9950',
    'Relevé;;\nCible;10;\nPièce;Date;Cote\nA;2026-03-12;10,1\nB;12/03/2026;10,2\nPièce;Date;Cote\nC;;9,95',
    'Pièce;Cote\n-;µm\nA;10100\nB;10200\nC;9950',
    'Cote\nµm\n10100\n10200\n9950',
    'Part,Size\nA,10.1\nB,10.2\nC,9.95',
    'Pièce,Cote\nA,"10,1"\nB,"10,2"\nC,"9,95"',
    'sep=;\nPièce;Cote\nA;10,1\nB;10,2\nC;9,95',
    'N°;Cote\n1;10,1\n2;10,2\n3;9,95',
    'No,Size\n1,10.1\n2,10.2\n3,9.95',
    'N°;1;2;3\nCote;10,1;10,2;9,95',
    'Part;P1;P2;P3\nLength;10,1;10,2;9,95',
    'Pièce;Cote\nA;10,1\nB;10,2\nC;9,95\nMoyenne;10,08\nÉcart-type;0,1\nX̄;10,08',
    'No,Size\nUpper spec limit,10.3\nTol -,0.2\n1,10.1\n2,10.2\n3,9.95\nStd. Dev.,0.1\nCpk,0.7\nChecked by QA',
    'Part,Bracket\nOperator,Max\nNominal,10\nSample,Length\n1,10.1\n2,10.2\n3,9.95',
    'Operator,Part,Size\nMax,1,10.1\nMax,2,10.2\nMin,3,9.95',
    'Serial,Nominal,+Tol,-Tol,Actual,Dev,Status\n501,10,0.15,0.15,10.1,0.1,OK\n502,10,0.15,0.15,10.2,0.2,High\n507,10,0.15,0.15,9.95,-0.05,OK',
    'Date;Heure;Température (°C);Diamètre\n12.03.2026;08:00;20,5;10,1\n12.03.2026;09:00;21;10,2\n12.03.2026;10:00;21,2;9,95',
    'Part,Size,,,\n1,10.1,,Mean,10.08\n2,10.2,,StDev,0.13\n3,9.95,,,',
    'Cote;Effectif\n10,1;1\n10,15;0\n10,2;1\n9,95;1',
    '```\nPart,Size\n,-\nA,10.1\nB,10.2\nC,9.95\n```',
    'Part,Value,Unit\nP1,10.1,mm\nP2,10200,µm\nP3,0.995,cm',
    'Unit:,µm\nPart,Value\nP1,10100\nP2,10200\nP3,9950',
    'Toutes les cotes en cm\n\nPièce;Cote\nP1;1,01\nP2;1,02\nP3;0,995',
    'Part,Size\nP1,10.1\nP2,\nP3,10.2\nP4,9.95',
    '| Part | Size |\n|---|--:|\n| P1 | 10.1 |\n| P2 | 10.2 |\n| P3 | 9.95 |',
  ])('is read from %j', (text) => {
    expect(read(text)).toEqual([THREE]);
  });

  it('keeps signed deviations apart instead of subtracting them', () => {
    expect(read('0,1 −0,2 +0,3')).toEqual([[0.1, -0.2, 0.3]]);
  });
});

describe('several series are offered, none chosen', () => {
  const BOTH = [
    ['bore', [16.004, 16.006]],
    ['depth', [5.01, 5.02]],
  ];
  it.each([
    'part,bore,depth\n1,16.004,5.01\n2,16.006,5.02',
    'part,what,actual\n1,bore,16.004\n1,depth,5.01\n2,bore,16.006\n2,depth,5.02',
    'Feature,Part,Actual\nbore,1,16.004\n,2,16.006\ndepth,1,5.01\n,2,5.02',
    'Characteristic,Nominal,USL,LSL,Part 1,Part 2,Mean\nbore,16,16.1,15.9,16.004,16.006,16.005\ndepth,5,5.1,4.9,5.01,5.02,5.015',
    'Part,1,2\nbore,16.004,16.006\ndepth,5.01,5.02',
  ])('for each characteristic of %j', async (text) => {
    expect(await named(text)).toEqual(BOTH);
  });

  it('for each axis of a feature, and for each nominal', async () => {
    const close = 'part,id,actual\n1,a,5.1\n1,b,5.2\n2,a,5.3\n2,b,5.4';
    expect(await named(close)).toEqual([
      ['a', [5.1, 5.3]],
      ['b', [5.2, 5.4]],
    ]);
    const axes = 'Feature,Axis,Meas\nC1,X,5.1\nC1,Y,5.2\nC1,X,5.3\nC1,Y,5.4';
    expect(await named(axes)).toEqual([
      ['C1 X', [5.1, 5.3]],
      ['C1 Y', [5.2, 5.4]],
    ]);
    expect(await named('Nominal,Meas\n5,5.01\n5.1,5.11\n5,5.02\n5.1,5.12')).toEqual([
      ['5', [5.01, 5.02]],
      ['5.1', [5.11, 5.12]],
    ]);
  });

  it.each(['Subgroup,X1,X2,Xbar,R', 'Échantillon,1,2,Moyenne,Étendue', 'Day,Mesure 1,Mesure 2,Avg,Range'])(
    'for the subgroups under %s: each column, and all the readings without their statistics',
    (header) => {
      expect(read(`${header}\n1,5.1,5.3,5.2,0.2\n2,5.2,5.2,5.2,0`)).toEqual([
        [5.1, 5.2],
        [5.3, 5.2],
        [5.1, 5.3, 5.2, 5.2],
      ]);
    },
  );

  it('for numbered columns of different sizes, which are not pooled', () => {
    expect(read('Part,D1,D2\nA,10.1,25.1\nB,10.2,25.2')).toEqual([
      [10.1, 10.2],
      [25.1, 25.2],
    ]);
  });

  it('for each visible sheet', async () => {
    const sheet = (name: string, isHidden = false) => ({ name, isHidden, rows: [['Size'], [1.5], [2.5]] });
    const series = await readSeries(workbookOf(sheet('Monday'), sheet('Lists', true), sheet('Tuesday')));
    expect(series.map(({ sheet }) => sheet)).toEqual(['Monday', 'Tuesday']);
  });

  it('in a block with no header, which may also be one batch', () => {
    expect(read('1,5 2\n3 4,5')).toEqual([
      [1.5, 3],
      [2, 4.5],
      [1.5, 2, 3, 4.5],
    ]);
  });
});

describe('a refusal names its cause and its row', () => {
  it.each([
    ['10,1,10,2', 'ambiguous-commas', 1],
    ['n,cote\n1,10,02\n2,10,05', 'ambiguous-commas', 2],
    ['n,cote\n1,10\n2,11', 'ambiguous-commas', 2],
    ['Pièce,Cote\nA,10,02\nB,10,05', 'ambiguous-commas', 2],
    ['Ø10,1\nØ10,3', 'ambiguous-commas', 1],
    ['Cote\n#N/A\n10,1\n10,3', 'error-cell', 2],
    ['Pièce;Cote\nA;rebut\nB;10,1\nC;10,3', 'not-a-measurement', 2],
    ['Size\nabout 10.1\n10.2\n10.3', 'not-a-measurement', 2],
    ['10,1\n\n1O,2\n10,3', 'not-a-measurement', 3],
    ['1O,1\n10,2\n10,3', 'not-a-measurement', 1],
    ['Cote\n10,1\nrebut\n10,3\n10,4', 'not-a-measurement', 3],
    ['10,1\n2026-03-12\n10,3', 'not-a-measurement', 2],
    ['A;1.250,5\nB;1.251,5', 'several-marks', 1],
    ['Part,Size\nP1,10.1\nP2,10.3\nP3,10.2\nDrift,0.1', 'doubtful-row', 5],
    ['Part,Size\nP1,10.1\nP2,10.3\nP3,10.2\n,10.2', 'doubtful-row', 5],
    ['Part,Size\nA,10.1\nB,10.3\nMax allowed,10.5', 'doubtful-row', 4],
    ['Part,Size\n1,10.1\n2,10.3\nDepth,\n1,5.1\n2,5.2', 'heading-row', 4],
    ['Where,Size\nUpper,10.1\nMiddle,10.2\nUpper,10.3\nMiddle,10.2', 'doubtful-row', 2],
    ['Size\n10.1\n10.3\n\nMean\n10.2', 'doubtful-row', 6],
    ['10.1,P1\n10.3,P2\n10.2,Average', 'doubtful-row', 3],
    ['Part,Size\nA,10.1\nB,10.3\nN,2', 'doubtful-row', 4],
    ['Part,Size\nMaster 1,10.0\nP1,10.1\nP2,10.3', 'doubtful-row', 2],
    ['Part,Size\n1,10.1\n2,10.3\n\nPart,Size\n1,5.1\n2,5.3', 'rows-of-second-table', 5],
    ['Part,Size,Valid\n1,10.1,yes\n2,10.3,yes\n3,99,no', 'unknown-column', 2],
    ['Part,Size (nm)\nA,101\nB,103', 'unknown-unit', 2],
    ['Part,Size,Unit\nA,10.1,deg\nB,10.3,deg', 'unknown-unit', 2],
    ['Part,Size (mm),Unit\nA,0.4,in\nB,0.41,in', 'units-disagree', 2],
    ['Part,Size\nA,999.5\nB,"1,001"', 'thousands', 3],
    ['Feature,Actual\nbore,16.004\ndepth,5.01', 'one-number', 2],
    ['A;"10,1\nB;10,2', 'unclosed-quote', 1],
    ['10,1', 'one-number', 1],
  ])('%j: %s, row %d', (text, code, row) => {
    expect(() => read(text)).toThrow(expect.objectContaining({ code, values: expect.objectContaining({ row }) }));
  });

  it('does not take the part numbers for the batch when the sizes cannot be read', () => {
    expect(() => read('n;cote\n1;10 mm env.\n2;11 mm env.')).toThrow('only-numbering');
    expect(() => read('rien')).toThrow('no-numbers');
  });
});

describe('a file', () => {
  const text = 'Écart (µm)\r\n10100\r\n10200\r\n9950';

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
  ])('is read in %s', async (_, bytes) => {
    expect(valuesOf(await readSeries(new Uint8Array(bytes)))).toEqual([THREE]);
  });

  it('may be a workbook', async () => {
    const bytes = await writeWorkbook([
      ['Lot 12'],
      [],
      ['Pièce', 'Cote'],
      ['A', 10.1],
      ['B', '10,2'],
      ['C', 9.95],
    ]).toBuffer();
    expect(valuesOf(await readSeries(new Uint8Array(bytes)))).toEqual([THREE]);
  });

  it('leaves out a formula that averages its column, and asks about a hidden row', async () => {
    const rows = [['Size'], [10.1], [10.2], [12], [9.95], [{ value: 10.5625, formula: 'AVERAGE(A2:A5)' }]];
    const file = workbookOf({ rows, hiddenRows: [4] });
    await expect(readSeries(file)).rejects.toMatchObject({ code: 'hidden-row', values: { row: 4 } });
    expect(await named(file, { rows: [{ from: 4, to: 4, isUsed: false }] })).toEqual([['Size', THREE]]);
    expect(await named(file, { rows: [{ from: 4, to: 4, isUsed: true }] })).toEqual([['Size', [10.1, 10.2, 12, 9.95]]]);
  });

  it('pools the columns that the user says are readings', async () => {
    const columns = ['left', 'C'].map((column) => ({ column, role: 'reading' }));
    expect(await named('Part,Left,Right\nA,1.1,1.2\nB,1.3,1.4', { columns })).toEqual([['', [1.1, 1.2, 1.3, 1.4]]]);
  });

  it('is refused above 1 MB, or as a broken workbook', async () => {
    await expect(readSeries(new Uint8Array(1_000_001))).rejects.toThrow('file-too-large');
    await expect(readSeries(new Uint8Array([0x50, 0x4b, 3, 4, 0]))).rejects.toThrow('not-xlsx');
  });
});
