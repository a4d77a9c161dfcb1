import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { bankFiles } from '../../src/files/load-study.ts';
import { joinedDesign } from '../../src/workbench/exchange/join-design.ts';
import { readFile, readPasted } from '../../src/workbench/exchange/read-design.ts';
import { blobOf, yamlOf } from '../../src/workbench/exchange/write-design.ts';
import { designOf } from '../../src/workbench/state/design.ts';
import { evaluate } from '../../src/workbench/state/evaluate.ts';
import { accepted } from '../support/tables.ts';

const pasted = (text: string, lang: 'fr' | 'en') => accepted(readPasted(text), lang);

const FILE = {
  format: 1,
  unit: 'in',
  dimensions: {
    a: { size: '2e8', label: '=1+1', part: '-', process: 'Tournage', weight: 2, cost: '0,5', minTolerance: '20 µm' },
    b: { size: '0,5 0/-0,002', label: 'Cale "A"; rectifiée', fixed: true, model: 'centred', q: 2 },
    c: { size: '1 ±0,01', model: 'semi-quadratic', sigma: '0,002', batch: '007', withinSigma: '0,001' },
  },
  requirements: {
    X: { chain: '-b + a - c/3', min: '-0,25', method: 'statistical', p: '4,5', shifts: 'statistical' },
    Y: { chain: 'a - c', max: 1.2, label: '@jeu', method: 'inertial', offsets: 'systematic', k: '1,5', m: 1 },
    Z: { chain: 'a', method: 'inertial', offsets: 'guaranteed', cpk: '1,33' },
  },
};

async function through(kind, file, lang) {
  const design = designOf(file);
  const blob = await blobOf(kind, design, evaluate(design), lang);
  return accepted(await readFile(new File([blob], `study.${kind}`)), lang);
}

describe('YAML', () => {
  it('gives back every key, and a half-typed size', async () => {
    const halfTyped = { ...FILE, dimensions: { ...FILE.dimensions, d: { size: '[1,5 ;' }, e: { size: '20e8' } } };
    expect((await through('yaml', halfTyped, 'fr')).file).toEqual(halfTyped);
  });

  it.each([...bankFiles()])('gives back the exercise %s with its mechanism, variables and questions', (_, path) => {
    const { file } = pasted(readFileSync(path, 'utf8'), 'en');
    expect(pasted(yamlOf(designOf(file)), 'en').file).toEqual(file);
  });
});

describe.each([
  ['csv', 'fr'],
  ['csv', 'en'],
  ['xlsx', 'fr'],
  ['xlsx', 'en'],
])('a table in %s (%s)', (kind, lang) => {
  it('gives back the same dimensions, requirements and words', async () => {
    const { file, ignored } = await through(kind, FILE, lang);
    const [before, after] = [FILE, file].map((each) => evaluate(designOf(each)).study);
    expect([ignored, after.unit, after.requirements.size]).toEqual([[], 'in', 3]);
    expect(after.requirements).toEqual(before.requirements);
    expect([file.dimensions.a.label, file.dimensions.b.label]).toEqual(['=1+1', 'Cale "A"; rectifiée']);
  });
});

it('keeps text that looks like a formula as text in CSV, and numbers as numbers', async () => {
  const design = designOf(FILE);
  const cells = (await (await blobOf('csv', design, evaluate(design), 'fr')).text()).split(/[;\r\n]/);
  expect(cells).toEqual(expect.arrayContaining(["'=1+1", "'-", "'-b + a - c/3", "'@jeu", '-0,25', '2 e8']));
});

it('takes two pasted columns without a header as names and sizes, to add to the design', () => {
  const { file, isPartial } = pasted('a\t20 ±0,1\r\n\r\nb\t5\r\n', 'fr');
  expect([file.dimensions, isPartial]).toEqual([{ a: { size: '20 ±0,1' }, b: { size: '5' } }, true]);
  expect(() => pasted('a\t20\t0,1\t-0,1', 'fr')).toThrow('no-header');
});

describe('a table of dimensions', () => {
  const join = (unit: 'mm' | 'in' | undefined, header: string, dimensions = {}) =>
    joinedDesign(
      designOf({ format: 1, unit, dimensions, requirements: {} }),
      pasted(`Name\t${header}\nb\t20 ±0.1`, 'en'),
    );

  it.each([
    ['in', 'Size (mm)', undefined],
    ['mm', 'Size (in)', undefined],
    [undefined, 'Size (in)', undefined],
    ['in', 'Size (in)', ['a', 'b']],
    ['in', 'Size', ['a', 'b']],
    [undefined, 'Size (mm)', ['a', 'b']],
  ] as const)('joins a design in %s under “%s” only if their units agree', (unit, header, names) => {
    expect(join(unit, header, { a: { size: '1' } })?.dimensions.map(({ name }) => name)).toEqual(names);
  });

  it('gives its unit to a design that has no dimension', () => {
    expect(evaluate(join(undefined, 'Size (in)')!).study.unit).toBe('in');
  });
});
