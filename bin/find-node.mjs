// Finds a Node that can run Maillon. It runs under an old Node and before any install, so it uses built-in modules only.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';

const NEEDED = 24;
const EXECUTABLE = process.platform === 'win32' ? 'node.exe' : 'node';

export const INSTALL_NODE = `Maillon needs Node ${NEEDED} or later: install it from https://nodejs.org/, then run this command again.`;

/** @param {string} version as in `24.1.0` or `v24.1.0` */
export const isNewEnough = (version) => Number(/\d+/.exec(version)?.[0]) >= NEEDED;

/** @param {string} path */
const runsNewEnough = (path) => isNewEnough(spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout ?? '');

/** Whether this process runs on a Node that came as a package. */
export const isOnBundledNode = () => /[\\/]node_modules[\\/]node[\w-]*[\\/]bin[\\/]/.test(process.execPath);

/**
 * The machine's own Node, if it is new enough: the first on the PATH, past the folders that npm puts before it.
 * @returns {string | undefined}
 */
export function machineNode() {
  const path = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => folder && !/node_modules[\\/]\.bin[\\/]?$/.test(folder))
    .map((folder) => join(folder, EXECUTABLE))
    .find((file) => existsSync(file));
  return path && runsNewEnough(path) ? path : undefined;
}

/**
 * The optional dependency that holds a Node for this system, if it is installed and runs here.
 * @returns {{ name: string, path: string } | undefined}
 */
export function bundledNode() {
  const require = createRequire(import.meta.url);
  // A checkout that was installed by an earlier release has its Node in the package "node".
  for (const name of [...Object.keys(require('../package.json').optionalDependencies), 'node']) {
    try {
      const path = join(dirname(require.resolve(`${name}/package.json`)), 'bin', EXECUTABLE);
      if (runsNewEnough(path)) return { name, path };
    } catch {
      // That package is for another system.
    }
  }
  return undefined;
}
