import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { StartError } from '../../classroom/api/database/storage.ts';
import { digestOfSources, isSiteOf } from './site-stamp.ts';

export type Builds = 'if-changed' | 'if-missing' | 'never';

/** Builds the site of the checkout `root` into `folder` if that is called for. The log is shown only on failure. */
export async function buildSite(root: string, folder: string, builds: Builds): Promise<void> {
  // The server needs the whole site, at the root of its address.
  const env = { ...process.env, MAILLON_STATIC: undefined, MAILLON_BASE: undefined };
  const exists = existsSync(join(folder, 'fr/teach/index.html'));
  if (builds === 'never') return;
  if (exists && (builds === 'if-missing' || isSiteOf(folder, digestOfSources(root, env)))) return;

  console.log(`${exists ? 'The sources have changed. ' : ''}Building the site, which takes a minute or two…`);
  const child = spawn(process.execPath, ['scripts/astro.mjs', 'build'], { cwd: root, env });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (log += text));
  const stop = (): void => void child.kill();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const [status, signal] = (await once(child, 'close')) as [number | null, string | null];
  process.off('SIGINT', stop).off('SIGTERM', stop);
  if (child.killed || signal === 'SIGINT') throw new StartError('Stopped before the site was built.');
  if (signal) throw new StartError(`${log}\nThe build was ended by ${signal}, as happens when memory runs out.`);
  if (status !== 0) throw new StartError(`${log}\nThe site could not be built: the log is above.`);
}
