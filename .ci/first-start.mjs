// A teacher's first two starts, in a checkout without node_modules or dist. The install and the site are left in place
// for the other checks. It runs under the machine's Node before any dependency exists.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MOST_LINES = 40;
const data = mkdtempSync(join(tmpdir(), 'maillon-'));
process.on('exit', () => rmSync(data, { recursive: true }));

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const { port } = probe.address();
await once(probe.close(), 'close');
const origin = `http://127.0.0.1:${port}`;

/** Runs `npm start` until it serves a page, stops npm alone, and returns all that was printed. */
async function start() {
  const env = { ...process.env, PORT: String(port), MAILLON_DATA: data, DATABASE_URL: '', MAILLON_URL: '' };
  const npm = spawn('npm', ['start'], { env, stdio: ['ignore', 'pipe', 'pipe'] });
  // The server shares these pipes, so they close only once it has ended.
  const closed = once(npm, 'close');
  let output = '';
  const running = new Promise((resolve) => {
    for (const stream of [npm.stdout, npm.stderr])
      stream.setEncoding('utf8').on('data', (text) => {
        process.stdout.write(text);
        if ((output += text).includes(origin)) resolve();
      });
  });
  try {
    await Promise.race([running, closed]);
    for (const path of ['/healthz', '/fr/teach/']) assert.equal((await fetch(origin + path)).status, 200, path);
  } finally {
    npm.kill();
  }
  const patience = setTimeout(() => assert.fail('The server outlived npm.'), 60_000);
  await closed;
  clearTimeout(patience);
  await assert.rejects(fetch(origin));
  return output;
}

assert.deepEqual(['node_modules', 'dist'].filter(existsSync), []);
const first = await start();
assert.match(first, /Installing.*Building.*running at/s);
assert.ok(first.split('\n').length <= MOST_LINES, `The first start printed more than ${MOST_LINES} lines.`);
assert.doesNotMatch(await start(), /Installing|Building/);
