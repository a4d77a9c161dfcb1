/** Every build of the site leaves in its folder a digest of what it was made from, which tells when it is out of date. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = '.sources';

/** The files and folders that a build is made from. The last one lists the dependencies as they are installed. */
const SOURCES = [
  ...['content', 'exercises', 'public', 'src'],
  ...['astro.config.mjs', 'package.json', 'tsconfig.json', 'node_modules/.package-lock.json'],
];

/** What editors and file managers leave beside the files that they open. */
const LITTER = /^\.DS_Store$|^Thumbs\.db$|^\.#|\.sw[a-p]$|~$/;

function filesAt(root: string, path: string): string[] {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const names = readdirSync(join(root, path)).filter((name) => !LITTER.test(name));
  return names.sort().flatMap((name) => filesAt(root, `${path}/${name}`));
}

/** A digest of the names and contents of the sources, and of the settings that change the site. Dates do not count. */
export function digestOfSources(root: string, { MAILLON_STATIC, MAILLON_BASE }: NodeJS.ProcessEnv): string {
  const hash = createHash('sha256').update(JSON.stringify([Boolean(MAILLON_STATIC), MAILLON_BASE || '/']));
  for (const path of SOURCES.flatMap((source) => filesAt(root, source))) {
    const content = readFileSync(join(root, path));
    hash.update(`${path}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/** Marks a finished build. */
export const stampSite = (folder: string, digest: string): void => writeFileSync(join(folder, STAMP), digest);

/** Whether the folder holds a finished build of these sources. */
export const isSiteOf = (folder: string, digest: string): boolean =>
  existsSync(join(folder, STAMP)) && readFileSync(join(folder, STAMP), 'utf8') === digest;
