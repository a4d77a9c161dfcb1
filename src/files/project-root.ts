import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The project's folder. A build moves this module, so the folder is searched for instead of given by a relative path.
 */
function findRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (folder !== dirname(folder)) {
    if (existsSync(join(folder, 'exercises', 'mechanisms'))) return folder;
    folder = dirname(folder);
  }
  return process.cwd();
}

export const PROJECT_ROOT: string = findRoot();
