import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { readSize } from '../../../src/core/notation/read-size.ts';
import { capabilityOf } from '../../../src/core/solver/batch-summary.ts';
import { exact } from '../../../src/core/solver/exact.ts';

const cwd = mkdtempSync(join(tmpdir(), 'maillon-tables-'));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, 'links.csv'), 'Name,Nominal,Slack,Sign\na,20,0.1,+\nb,5,0.2,-\nold,3,0.1,-');
writeFileSync(join(cwd, 'parts.csv'), 'Part,Size\nUSL,10.3\nP1,9.99\nP2,10.07');

const run = (...words: string[]) =>
  spawnSync(process.execPath, [resolve('bin/maillon.mjs'), ...words, '--lang', 'en'], { cwd, encoding: 'utf8' });
const PATIENCE = 60_000;

it('--preview shows what each column and row is taken for, and what is in doubt', { timeout: PATIENCE }, () => {
  const { stdout, status } = run('solve', 'links.csv', '--preview', '--skip-rows', '4');
  expect(stdout).toMatch(/name +nominal +ignored \? +sign\n +1 +header.*\n +2 +✓ +a.*\n.*\n +4 +unticked +old/);
  expect([stdout.includes('“Slack” is not known'), status]).toEqual([true, 0]);
});

it('--column and --skip-rows change how a table is read', { timeout: PATIENCE }, () => {
  const { stdout, stderr } = run('solve', 'links.csv', '--json', '--column', 'slack=half', '--skip-rows', '4');
  expect(JSON.parse(stdout).requirements.J).toMatchObject({ min: 14.7, max: 15.3 });
  expect(stderr).toContain('links.csv: Row left out: 4 (old)');
});

it(
  'a bare “Tol” is refused with the flag that settles it, and the result names its unit',
  { timeout: PATIENCE },
  () => {
    writeFileSync(join(cwd, 'inches.csv'), 'Name,Nominal,Tol,Sign\na,2,0.01,+\nb,1.5,0.02,-\nAll sizes in inches');
    expect(run('solve', 'inches.csv').stderr).toContain('inches.csv: --column C=half reads the column as ±');
    const { stdout, stderr } = run('solve', 'inches.csv', '--json', '--column', 'C=half');
    expect(JSON.parse(stdout)).toMatchObject({ unit: 'in', requirements: { J: { min: 0.47, max: 0.53 } } });
    expect(stderr).not.toContain('left out');
  },
);

it('batch gives the statistics of each file, and goes on after one that is missing', { timeout: PATIENCE }, () => {
  const { stdout, status } = run('batch', 'none.csv', 'parts.csv', '--json', '--size', '10 ±0.3');
  const [missing, parts] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([missing.error.code, status]).toEqual(['no-such-file', 1]);
  // δ = 0.03 and σ = 0.04, so I = 0.05, Cp = 0.6/0.24, Cpk = 0.27/0.12 and Cpi = 0.1/0.05.
  const figures = {
    mean: 10.03,
    sigma: 0.04,
    sampleSigma: 0.04 * Math.SQRT2,
    offset: 0.03,
    inertia: 0.05,
    cp: 2.5,
    cpk: 2.25,
    cpi: 2,
  };
  const close = Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, expect.closeTo(value, 9)]));
  expect(parts.series).toMatchObject([{ name: 'Size', count: 2, conforms: true, ...close }]);
});

it.each([
  ['10 (0.05)', { cpi: 1, cpk: null, conforms: true }],
  ['10 (0.049)', { conforms: false }],
  ['10 ±0.15', { outside: 0, conforms: true }],
  ['10 ±0.149', { outside: 0, conforms: false }],
  ['10 +0.05/0', { target: 10.025, outside: 2, conforms: false }],
  ['10', { offset: 0.03, cp: null, conforms: null }],
])('parts of 9.99 and 10.07 against %s give %j', (size, verdict) => {
  expect(capabilityOf([9.99, 10.07].map(exact), readSize(size))).toMatchObject(verdict);
});
