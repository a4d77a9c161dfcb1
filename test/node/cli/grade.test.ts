import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { SPINDLE } from '../../support/studies.ts';

const folder = mkdtempSync(join(tmpdir(), 'maillon-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : stringify({ format: 1, ...content }));
  return join(folder, name);
}
function maillon(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['bin/maillon.mjs', ...args], { encoding: 'utf8' });
  return {
    status,
    stdout,
    stderr,
    lines: args.includes('--json')
      ? stdout
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line))
      : [],
  };
}
const questions = { upper: { ask: 'equation', of: 'J max' }, max: { ask: 'value', of: 'J max' } };
const exercise = write('spindle.yaml', { ...SPINDLE, questions });

test('solve reports each file that cannot be used, goes on to the next, and exits with 1', () => {
  const { status, lines } = maillon(
    'solve',
    join(folder, 'absent.yaml'),
    write('large.yaml', '#'.repeat(1_000_001)),
    exercise,
    '--json',
    '--lang',
    'en',
  );
  expect(status).toBe(1);
  expect(lines).toMatchObject([
    { error: { message: expect.stringMatching(/absent.yaml: There is no such file/) } },
    { error: { message: expect.stringMatching(/limit of 1 MB/) } },
    {
      file: exercise,
      requirements: {
        J: {
          chain: { B3: 1, B1: -1, B2: -1 },
          nominal: 0.6,
          mean: 0.625,
          min: 0.3,
          max: 0.95,
          tolerance: 0.65,
          margin: 0.05,
          met: true,
          warnings: [],
        },
      },
    },
  ]);
});

test('an unmet requirement is a result, in a French table', () => {
  const { status, stdout } = maillon(
    'solve',
    write('tight.yaml', { ...SPINDLE, requirements: { J: { chain: 'B3 - B1 - B2', min: 0.4 } } }),
    '--lang',
    'fr',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/0,95 +0,65 +−0,1\n +CONDITION NON TENUE/);
});

test('grade gives a line a row, and names the columns that it ignored', () => {
  const answers = write('answers.csv', 'student;upper;max;group\ns1;B3 max - B1 max - B2 min;0,75;A\ns2;;0,95;B\n');
  const { lines, stderr } = maillon('grade', exercise, answers, '--json', '--lang', 'en');
  expect(stderr).toMatch(/Columns ignored.*group/);
  expect(lines).toMatchObject([
    {
      student: 's1',
      score: 5 / 12,
      questions: {
        upper: {
          status: 'partial',
          diagnoses: [
            { code: 'swapped-limit', links: ['B1'], message: 'B1 is subtracted, so J\u00a0max needs its minimum.' },
          ],
        },
      },
    },
    { student: 's2', score: 0.5, questions: { upper: { status: 'blank' }, max: { status: 'correct', score: 1 } } },
  ]);
});

test('each row is graded on the variant of its seed', () => {
  // Seeds 0 and 1 draw the indexes pinned in the tests of variants.
  const varied = write('varied.yaml', {
    variables: { w: { from: 0, to: 999_999 } },
    dimensions: { a: '$w ±1' },
    questions: { max: { ask: 'value', of: 'a max' } },
  });
  const rows = [
    { student: 'a', max: 631493 },
    { student: 'b', seed: 1, max: 767177 },
    { student: 'c', seed: 1, max: 631493 },
  ];
  expect(
    maillon('grade', varied, write('rows.json', JSON.stringify(rows)), '--json').lines.map(({ score }) => score),
  ).toEqual([1, 1, 0]);
});

test('check exits with 1 on a problem, and says which mistake gets through', () => {
  const { status, lines } = maillon(
    'check',
    exercise,
    write('loose.yaml', { ...SPINDLE, questions: { max: { ...questions.max, within: 0.05 } } }),
    '--json',
  );
  expect([status, lines[0].problems]).toEqual([1, []]);
  expect(lines[1].problems[0]).toMatchObject({
    code: 'mistake-accepted',
    question: 'max',
    message: expect.stringContaining('swapped-limit'),
  });
});
