/** The real commands, in processes of their own. */
import { spawn, spawnSync } from 'node:child_process';
import type { ChildProcess, SpawnSyncReturns } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { listen } from '../../../src/node/server/listen.ts';
import type { Storage } from '../../../src/classroom/api/database/storage.ts';

export interface Running {
  origin: string;
  child: ChildProcess;
  output: string;
  /** That of the link for the first teacher, if one was printed. */
  token?: string;
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

const BIN = 'bin/maillon.mjs';
const envOf = ({ data, databaseUrl = '' }: Storage): NodeJS.ProcessEnv => ({
  ...process.env,
  ...{ MAILLON_DATA: data, DATABASE_URL: databaseUrl, MAILLON_URL: '', MAILLON_HOST: '' },
});

/** Runs a command to its end. */
export const maillon = (storage: Storage, ...args: string[]): SpawnSyncReturns<string> =>
  spawnSync(process.execPath, [BIN, ...args], { env: envOf(storage), encoding: 'utf8', timeout: 50_000 });

function emptySite({ data }: Storage): string {
  const folder = join(data, 'site');
  mkdirSync(join(folder, 'fr/teach'), { recursive: true });
  for (const page of ['404.html', 'fr/teach/index.html']) writeFileSync(join(folder, page), '');
  return folder;
}

/** Starts `maillon serve` on a free loopback port. Without a built site it gets an empty one, which spares the build. */
export async function serve(storage: Storage, site = emptySite(storage)): Promise<Running> {
  const probe = await listen(0);
  const { port } = probe.address() as AddressInfo;
  await probe[Symbol.asyncDispose]();
  const env = { ...envOf(storage), MAILLON_OUT_DIR: site };
  const child = spawn(process.execPath, [BIN, 'serve', '--port', String(port)], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const output = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk) => String(chunk).includes('is running') && resolve(String(chunk)));
    void exited.then(() => reject(new Error('The server did not start.')));
  });
  return {
    ...{ origin: `http://127.0.0.1:${port}`, child, output },
    token: /invitation\/([\w-]+)/.exec(output)?.[1],
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
