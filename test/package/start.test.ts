import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildSite } from '../../src/node/server/build-site.ts';
import { digestOfSources, stampSite } from '../../src/node/server/site-stamp.ts';
import { emptySite, folderWith, freePort, outputUntil } from './checkout.ts';

const LINK = 'node_modules/.bin/node';
const nodeOf = (name: string, version: string): string =>
  `#!/bin/sh\nif [ "$1" = --version ]; then echo ${version}; else echo ${name}; fi`;

/** Today's scripts in a checkout of their own, with an npm that notes its arguments and a machine's Node of a version. */
function checkout(version: string, files: Record<string, string> = {}) {
  const { root, write } = folderWith({
    'package.json': JSON.stringify({
      dependencies: { yaml: '2' },
      optionalDependencies: { 'node-other': '', 'node-here': '' },
    }),
    'machine/node': nodeOf('machine', version),
    'npm-cli.js': `const fs = require('node:fs');
      fs.appendFileSync('calls', process.argv.slice(2).join(' ') + '\\n');
      fs.mkdirSync('node_modules/yaml', { recursive: true });
      console.error('a line of the log');
      while (fs.existsSync('slow')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      if (fs.existsSync('offline')) process.exit(1);
      fs.writeFileSync('node_modules/.package-lock.json', '');`,
    'as-node-20.mjs': "Object.defineProperty(process.versions, 'node', { value: '20.20.2' });",
    ...files,
  });
  for (const folder of ['bin', 'scripts']) cpSync(folder, join(root, folder), { recursive: true });
  const env = {
    PATH: `${join(root, 'node_modules/.bin')}:${join(root, 'machine')}`,
    npm_execpath: join(root, 'npm-cli.js'),
  };
  function run(...args: string[]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, env, encoding: 'utf8' });
    return { status, output: (stdout + stderr).trim() };
  }
  const has = (path: string): boolean => existsSync(join(root, path));
  return {
    ...{ root, env, write, has, run },
    prepare: () => run('scripts/install-if-missing.mjs'),
    command: () => run('--import', './as-node-20.mjs', 'bin/maillon.mjs'),
    calls: () => (has('calls') ? readFileSync(join(root, 'calls'), 'utf8').trim().split('\n') : []),
  };
}

describe('the dependencies', () => {
  test('are installed once, in one line, without their scripts', () => {
    const { prepare, calls } = checkout('v24.0.0');
    expect(prepare()).toEqual({ status: 0, output: expect.stringMatching(/^Installing.*$/) });
    expect(prepare()).toEqual({ status: 0, output: '' });
    expect(calls()).toEqual([expect.stringMatching(/^ci --include=dev --ignore-scripts/)]);
  });

  test("show npm's log when they cannot be installed, and are tried again", () => {
    const { root, prepare, calls } = checkout('v24.0.0', { offline: '' });
    expect(prepare()).toEqual({
      status: 1,
      output: expect.stringMatching(/a line of the log.*could not be installed/s),
    });
    rmSync(join(root, 'offline'));
    expect([prepare().status, calls().length]).toEqual([0, 2]);
  });

  test('are installed once by two commands that run together', async () => {
    const { root, env, calls } = checkout('v24.0.0', { slow: '' });
    const exits = [];
    for (const said of ['Installing', 'Waiting']) {
      const command = spawn(process.execPath, ['scripts/install-if-missing.mjs'], { cwd: root, env });
      exits.push(once(command, 'exit'));
      await outputUntil(command.stdout, said);
    }
    rmSync(join(root, 'slow'));
    expect([(await Promise.all(exits)).map(([status]) => status), calls().length]).toEqual([[0, 0], 1]);
  });

  test("are never installed over somebody else's node_modules, whose gaps are named", () => {
    const { prepare, calls } = checkout('v24.0.0', { 'node_modules/mine/index.js': '' });
    expect(prepare()).toEqual({ status: 0, output: expect.stringMatching(/lacks yaml.*npm ci/) });
    expect(calls()).toEqual([]);
  });

  test('are locked without an address, and so that npm 10 compiles nothing (else: npm run dependencies)', () => {
    const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
    const compiled = Object.keys(packages).filter((path) => existsSync(join(path, 'binding.gyp')));
    expect(compiled.map((path) => [path, packages[path].gypfile])).toEqual([['node_modules/better-sqlite3', false]]);
    expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
  });

  test('get that key back after npm has rewritten the lock file', () => {
    const lockWith = (entry: object) => ({
      packages: { 'node_modules/better-sqlite3': { version: '13.2.0', ...entry } },
    });
    const { root, run } = checkout('v24.0.0', { 'package-lock.json': JSON.stringify(lockWith({})) });
    run('scripts/after-install.mjs');
    expect(JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'))).toEqual(lockWith({ gypfile: false }));
  });
});

describe('the Node that runs Maillon', () => {
  const installed = (name: string, node = nodeOf('bundled', 'v24.18.1')) => ({
    'node_modules/yaml/index.js': '',
    [`node_modules/${name}/package.json`]: '{}',
    [`node_modules/${name}/bin/node`]: node,
    [LINK]: node,
  });

  test.each(['v24.0.0', 'v26.3.0'])("is the machine's at %s", (version) => {
    const { prepare, command, has } = checkout(version, installed('node-here'));
    expect(command().output).toBe('machine');
    expect([prepare().status, has(LINK)]).toEqual([0, false]);
  });

  test.each([
    ['v20.20.2', 'node-here'],
    ['v22.23.4', 'node-here'],
    ['v20.20.2', 'node'],
  ])('at %s is that of the package %s', (version, name) => {
    const { prepare, command, has, calls } = checkout(version, installed(name));
    expect([prepare().status, has(LINK), calls(), command().output]).toEqual([0, true, [], 'bundled']);
  });

  test('is linked again when the machine has gone back to an old one', () => {
    const { prepare, write, calls } = checkout('v24.0.0', installed('node-here'));
    prepare();
    write('machine/node', nodeOf('machine', 'v20.20.2'));
    expect([prepare().status, calls()]).toEqual([0, ['rebuild node-here --ignore-scripts']]);
  });

  test.each([
    ['is not installed', { 'node_modules/yaml/index.js': '' }],
    ['cannot run here', installed('node-here', '#!/no/such/loader')],
  ])('is asked for in one sentence when the fallback %s', (_, files) => {
    const { prepare, command, has } = checkout('v20.20.2', files);
    const asked = { status: 1, output: expect.stringMatching(/^Maillon needs Node 24 or later: install it .*$/) };
    expect([prepare(), command(), has(LINK)]).toEqual([asked, asked, false]);
  });
});

describe('the site', () => {
  /** A checkout whose site was built with these settings, and whose next build runs `script`. */
  function built(env = {}, script = "console.log('a line of the log')") {
    const { root, write } = folderWith({
      ...{ 'src/a.ts': 'a', 'content/fr/b.mdx': 'b', 'dist/fr/teach/index.html': '' },
      'scripts/astro.mjs': script,
    });
    stampSite(join(root, 'dist'), digestOfSources(root, env));
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    async function start(builds = 'if-changed'): Promise<string[]> {
      await buildSite(root, join(root, 'dist'), builds);
      return log.mock.calls.flat();
    }
    return { root, write, start };
  }
  const BUILDS = [expect.stringContaining('Building the site')];

  test('is kept when only dates, documentation, data or litter have changed', async () => {
    const { root, write, start } = built();
    utimesSync(join(root, 'src/a.ts'), 0, 0);
    for (const path of ['docs/a.md', 'maillon-data/maillon.sqlite', 'src/.DS_Store', 'src/a.ts~']) write(path, 'new');
    expect(await start()).toEqual([]);
  });

  test.each([
    ['an edit', ({ write }) => write('content/fr/b.mdx', 'c')],
    ['a new exercise', ({ write }) => write('exercises/new.yaml', '')],
    ['a renaming', ({ root }) => renameSync(join(root, 'src/a.ts'), join(root, 'src/b.ts'))],
    ['other dependencies', ({ write }) => write('node_modules/.package-lock.json', '{}')],
    ['a build that did not finish', ({ root }) => rmSync(join(root, 'dist/.sources'))],
  ])('is built again after %s, with one line of progress', async (_, change) => {
    const site = built();
    change(site);
    expect(await site.start('if-missing')).toEqual([]);
    expect(await site.start()).toEqual(BUILDS);
  });

  test.each([{ MAILLON_STATIC: '1' }, { MAILLON_BASE: '/folder/' }])(
    'is built again if it was made with %o',
    async (env) => {
      expect(await built(env).start()).toEqual(BUILDS);
    },
  );

  test('shows its log when it cannot be built', async () => {
    const { start } = built({ MAILLON_STATIC: '1' }, "console.error('b.mdx: bad formula'); process.exitCode = 1;");
    await expect(start()).rejects.toThrow(/b\.mdx: bad formula.*could not be built/s);
  });

  test('is no longer being built once the start has been stopped', async () => {
    const script = "process.kill(process.ppid, 'SIGTERM'); setInterval(() => {}, 1000);";
    const { root } = folderWith({ 'scripts/astro.mjs': script });
    const code = `import { buildSite } from ${JSON.stringify(resolve('src/node/server/build-site.ts'))};
      await buildSite(process.argv[1], 'nowhere', 'if-changed').catch(({ message }) => console.log(message));`;
    const { stdout } = spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', code, root], {
      encoding: 'utf8',
      timeout: 50_000,
    });
    expect(stdout).toContain('Stopped before the site was built.');
  });
});

test.each([
  ['SIGTERM', 'start -- --no-build'],
  ['SIGKILL', 'start -- --no-build'],
  ['SIGTERM', 'run maillon -- serve'],
] as const)('%s to npm alone stops the server of npm %s', async (signal, command) => {
  const PORT = await freePort();
  const env = { ...process.env, PORT, MAILLON_DATA: folderWith().root, MAILLON_OUT_DIR: emptySite(), DATABASE_URL: '' };
  const npm = spawn('npm', command.split(' '), { env, stdio: ['ignore', 'pipe', 'inherit'], detached: true });
  // The server shares npm's pipe, which closes only when both have ended.
  const closed = once(npm, 'close');
  onTestFinished(() => void (npm.stdout.closed || process.kill(-npm.pid!, 'SIGKILL')));
  await outputUntil(npm.stdout, 'is running');
  expect((await fetch(`http://127.0.0.1:${PORT}/healthz`)).status).toBe(200);
  npm.kill(signal);
  await closed;
  await expect(fetch(`http://127.0.0.1:${PORT}/healthz`)).rejects.toThrow();
});
