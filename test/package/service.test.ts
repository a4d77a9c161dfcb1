/** The systemd unit is read from the page that gives it, so the two cannot drift apart. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { emptySite, folderWith, freePort, outputUntil } from './checkout.ts';

const UNIT = /```ini\n(.*?)```/s.exec(readFileSync('docs/installing.md', 'utf8'))![1]!;
const unitHere = UNIT.replaceAll('/usr/bin/node', process.execPath);
const valuesOf = (key: string): string[] =>
  [...unitHere.matchAll(new RegExp(`^${key}=(.*)$`, 'gm'))].map(([, value]) => value!);

test.skipIf(spawnSync('systemd-analyze', ['--version']).error)('systemd finds nothing to say of the unit', () => {
  const { root } = folderWith();
  writeFileSync(join(root, 'maillon.service'), unitHere);
  const { status, stderr } = spawnSync('systemd-analyze', ['verify', join(root, 'maillon.service')], {
    encoding: 'utf8',
  });
  expect([status, stderr.split('\n').filter((line) => line.includes('maillon'))]).toEqual([0, []]);
});

test("the unit's command serves with its settings, writes in its state directory, and stops cleanly", async () => {
  const [state, port] = [folderWith().root, await freePort()];
  const here = (text: string): string =>
    text
      .replace(`/var/lib/${valuesOf('StateDirectory')[0]}`, state)
      .replace('/opt/maillon', resolve('.'))
      .replace(/^PORT=4321$/, `PORT=${port}`);
  const env = Object.fromEntries(valuesOf('Environment').map((setting) => here(setting).split('=')));
  const [program, ...args] = valuesOf('ExecStart')[0]!.split(' ').map(here);
  const service = spawn(program!, args, {
    cwd: here(valuesOf('WorkingDirectory')[0]!),
    env: { ...env, PATH: '/usr/local/bin:/usr/bin:/bin', MAILLON_OUT_DIR: emptySite() },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void service.kill());
  const exited = once(service, 'exit');

  expect(await outputUntil(service.stdout, '/invitation/')).toContain('https://maillon.example.org/');
  expect((await fetch(`http://127.0.0.1:${port}/healthz`)).status).toBe(200);
  expect(readdirSync(state)).toContain('maillon.sqlite');
  service.kill('SIGTERM');
  expect(await exited).toEqual([0, null]);
});
