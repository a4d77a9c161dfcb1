/**
 * `npm run test:package`: packs the site that is in dist/, installs the tarball in an empty folder, and uses it with
 * the machine's own Node. MAILLON_INSTALLED names a folder to try instead, such as one installed from git.
 */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { listen } from '../../src/node/server/listen.ts';
import { classWith, EQUATION, EXERCISE, teacherFrom } from '../classroom/support/school.ts';

const given = process.env.MAILLON_INSTALLED;
const cwd = given ?? mkdtempSync(join(tmpdir(), 'maillon-package-'));
const BIN = join(cwd, 'node_modules/.bin/maillon');
const BANK = 'node_modules/maillon/exercises';
const ROLLER = `${BANK}/roller-end-play.yaml`;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(MAILLON_|DATABASE_URL$)/.test(name))),
  // Without the checkout's bundled Node.
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

const run = async (file: string, ...args: string[]): Promise<string> =>
  (await promisify(execFile)(file, args, { cwd, env, maxBuffer: 1e8 })).stdout;
const linesOf = (output: string) =>
  output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const printed = async (...args: string[]) => linesOf(await run(BIN, ...args, '--json', '--lang', 'en'));
const write = (name: string, text: string): void => writeFileSync(join(cwd, name), text);
const namesIn = (folder: string): string[] =>
  readdirSync(folder).flatMap((file) => /^(?!index\.).*(?=\.(?:mdx|yaml)$)/.exec(file) ?? []);

let installedAt: number;

beforeAll(async () => {
  if (!given) {
    if (!existsSync('dist/fr/teach/index.html')) throw new Error('There is no site to pack. Run "npm run build".');
    write('package.json', '{}');
    const tarball = await run('npm', 'pack', '--ignore-scripts', '--silent', resolve('.'));
    await run('npm', 'install', '--no-audit', '--prefer-offline', `./${tarball.trim()}`);
  }
  installedAt = Date.now();
  write('shim.yaml', EXERCISE);
  write(
    'gap.yaml',
    'format: 1\ndimensions: { A: 20, B: 19.7 }\nrequirements: { J: { chain: A - B, min: 0.1, max: 0.5 } }',
  );
});

afterAll(() => {
  if (!given) rmSync(cwd, { recursive: true });
});

test('solve, allocate, grade and check give the figures worked out by hand', async () => {
  expect((await printed('solve', 'shim.yaml'))[0].requirements.Ja.tolerance).toBe(0.4);
  expect((await printed('allocate', 'gap.yaml'))[0].tolerances).toEqual({ A: 0.2, B: 0.2 });
  write('answers.csv', `student,equation,max,width\none,${EQUATION},,0.4`);
  expect((await printed('grade', 'shim.yaml', 'answers.csv'))[0].score).toBeCloseTo(2 / 3, 12);
  expect(await printed('check', ROLLER)).toEqual([{ file: ROLLER, variants: 200, problems: [], warnings: [] }]);
});

test('print and scorm write their pages, with the fonts and the player inside', async () => {
  const files = (await run(BIN, 'print', ROLLER, '--out', 'paper', '--lang', 'en')).trim().split('\n');
  const paper = files.map((file) => readFileSync(join(cwd, file), 'utf8')).join('');
  for (const part of ['The gate roller', '<svg', 'data:font/woff2']) expect(paper.includes(part), part).toBe(true);

  await run(BIN, 'scorm', ROLLER, '--out', 'roller.zip', '--lang', 'en');
  const zip = unzipSync(readFileSync(join(cwd, 'roller.zip')));
  expect(strFromU8(zip['imsmanifest.xml']!)).toContain('The gate roller');
  expect(strFromU8(zip['player.js']!).includes('LMSInitialize')).toBe(true);
});

test('serve gives every lesson and exercise, marks an answer, is backed up, and stops when told', async () => {
  const probe = await listen(0);
  const { port } = probe.address() as AddressInfo;
  await probe[Symbol.asyncDispose]();
  const origin = `http://127.0.0.1:${port}`;
  const server = spawn(BIN, ['serve', '--port', String(port)], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void server.kill());
  const exited = once(server, 'exit');
  const greeting = String(await Promise.race([once(server.stdout, 'data'), exited]));
  expect(greeting).toContain(origin);

  const pages = ['fr', 'en'].flatMap((lang) => [
    ...['', 'teach/', 'workbench/'].map((page) => `/${lang}/${page}`),
    ...namesIn(`content/${lang}/lessons`).map((name) => `/${lang}/lessons/${name}/`),
    ...namesIn('exercises').map((name) => `/${lang}/exercises/${name}/`),
  ]);
  const paths = new Set([...pages, '/pagefind/pagefind.js']);
  for (const path of paths) {
    const response = await fetch(origin + path);
    expect(response.status, path).toBe(200);
    for (const [asset] of (await response.text()).matchAll(/\/_astro\/[\w.@-]+/g)) paths.add(asset);
  }
  expect(paths.size).toBeGreaterThan(pages.length + 10);

  const teacher = await teacherFrom(origin, /invitation\/([\w-]+)/.exec(greeting)![1]!, 'teacher@example.org');
  const { one, item, path, marks } = await classWith(teacher);
  await one.answer(item, 'equation', EQUATION);
  expect((await marks())[0]).toBeCloseTo(20 / 3, 1);
  // Making the class took a worker for its list and its exercise. These two tasks also open the database from there.
  const regrade = { source: EXERCISE, dryRun: false };
  expect(await teacher.ok('POST', `/teach/items/${item}/regrade`, regrade)).toMatchObject({ regraded: 1, changes: [] });
  expect(await teacher.ok('GET', `${path}/export?format=csv`)).toContain('6.67');

  await run(BIN, 'backup', 'copy.sqlite');
  expect(readFileSync(join(cwd, 'copy.sqlite')).includes(EQUATION)).toBe(true);
  expect(await run(BIN, 'reset-password', 'teacher@example.org')).toContain('/teach/#/invitation/');

  server.kill();
  expect(await exited).toEqual([0, null]);
  await expect(fetch(origin)).rejects.toThrow();
});

test("under the machine's Node the library solves the whole bank as the command line does", async () => {
  const files = namesIn('exercises')
    .map((name) => `${BANK}/${name}.yaml`)
    .filter((file) => /^requirements:/m.test(readFileSync(join(cwd, file), 'utf8')));
  write(
    'bank.mjs',
    `import { readFileSync } from 'node:fs';
    import { solve } from 'maillon';
    for (const file of process.argv.slice(2))
      console.log(JSON.stringify({ file, ...solve(readFileSync(file, 'utf8'), { seed: 7 }) }));`,
  );
  expect(linesOf(await run('node', 'bank.mjs', ...files))).toEqual(await printed('solve', ...files, '--seed', '7'));
});

test('a strict TypeScript program compiles against the types, and runs', async () => {
  copyFileSync('test/package/consumer.mts', join(cwd, 'consumer.mts'));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  await run('node', tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'consumer.mts');
  expect(await run('node', 'consumer.mjs')).toBe('0.4 0.2 correct\nunknown-key 2\n');
});

test('nothing was written into node_modules', () => {
  const folder = join(cwd, 'node_modules');
  const names = ['.', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })];
  expect(names.filter((name) => statSync(join(folder, name)).mtimeMs > installedAt)).toEqual([]);
});
