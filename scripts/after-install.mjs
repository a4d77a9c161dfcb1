// npm runs this in a checkout whenever it has changed node_modules.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { linkNode } from './link-node.mjs';

// better-sqlite3 ships its binaries and declares `gypfile: false`. npm leaves that key out of the lock file but looks for
// it there, so npm 10 would run node-gyp, which fails without Python and a compiler.
const file = new URL('../package-lock.json', import.meta.url);
const lock = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
const sqlite = lock?.packages?.['node_modules/better-sqlite3'];
if (sqlite && sqlite.gypfile !== false) {
  sqlite.gypfile = false;
  writeFileSync(file, `${JSON.stringify(lock, null, 2)}\n`);
}

await linkNode();
