import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { listen } from '../../src/node/server/listen.ts';

/** A folder that lasts for one test, and a way to add executable files to it. */
export function folderWith(files: Record<string, string> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'maillon-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  function write(path: string, text: string): void {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
    chmodSync(join(root, path), 0o755);
  }
  for (const [path, text] of Object.entries(files)) write(path, text);
  return { root, write };
}

/** The least that the server takes for a built site. */
export const emptySite = (): string => folderWith({ '404.html': '', 'fr/teach/index.html': '' }).root;

export async function freePort(): Promise<string> {
  await using probe = await listen(0);
  return String((probe.address() as AddressInfo).port);
}

/** What a stream has given by the time that it holds `text`. */
export function outputUntil(stream: NodeJS.ReadableStream, text: string): Promise<string> {
  let output = '';
  return new Promise((resolve, reject) => {
    stream.on('data', (chunk) => (output += chunk).includes(text) && resolve(output));
    stream.on('close', () => reject(new Error(`"${text}" was not printed:\n${output}`)));
  });
}
