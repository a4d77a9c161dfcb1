import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const cwd = mkdtempSync(join(tmpdir(), 'maillon-designs-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const TABLE = 'name,size,sign,fixed,method\na,40 ±0.2,+,,\nb,24.7 ±0.15,-,,\nc,15 ±0.06,-,x,\nX,0.15..0.5,=,,';
const FILES = {
  'gap.csv': TABLE,
  'statistical.csv': `${TABLE}statistical`,
  'spent.csv': TABLE.replace('±0.06', '±0.2'),
  'inertial.yaml':
    'format: 1\ndimensions: { a: 10, b: 10, spare: 5 }\nrequirements: { X: { chain: a - b, max: 0.3, method: inertial, offsets: worst-case } }',
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);

const run = (line) =>
  spawnSync(process.execPath, [resolve('bin/maillon.mjs'), ...line.split(' '), '--lang', 'en'], {
    cwd,
    encoding: 'utf8',
  });

it('allocates each file, and names the requirement of one that cannot work', () => {
  const { status, stdout } = run('allocate spent.csv gap.csv inertial.yaml --json');
  expect(status).toBe(1);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    {
      error: {
        code: 'impossible',
        requirements: ['X'],
        message: expect.stringMatching(/^X cannot be met.* c takes 0\.4/),
      },
    },
    { tolerances: { a: 0.09, b: 0.09 }, limitedBy: { a: 'X' }, warnings: [{ code: 'off-centre', wasted: 0.05 }] },
    { inertias: { a: 0.05, b: 0.05 }, warnings: [{ code: 'unlimited', links: ['spare'] }] },
  ]);
}, 60_000);

it('prints the new sizes, rounded down to ISO grades', () => {
  expect(run('allocate gap.csv --by cost --round grade').stdout).toMatch(/a +0\.062 \(IT9\) +40\s±0\.031 +X/);
}, 60_000);

it('gives a statistical requirement its contributions, capability and advice', () => {
  // 6σ = √(0.4² + 0.3² + 0.12²) = 0.5142, so the limits are 1.750σ and 2.334σ away: 4.00 % and 0.98 %.
  expect(JSON.parse(run('solve statistical.csv --json').stdout).requirements.X).toMatchObject({
    contributions: [0.605, 0.34, 0.054].map((share) => ({ share: expect.closeTo(share, 3) })),
    outside: expect.closeTo(0.0498, 3),
    cp: expect.closeTo(0.681, 3),
    cpk: expect.closeTo(0.583, 3),
    advice: { method: 'worst-case' },
  });
}, 60_000);
