/** Studies and exercises on disk, for the command line and for pages at build time. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseStudy } from '../core/study/parse-study.ts';
import type { MechanismLibrary, ParsedStudy } from '../core/study/parse-study.ts';
import { studyText } from '../core/study/study-text.ts';
import { PROJECT_ROOT } from './project-root.ts';
import { readBytes } from './read-file.ts';

const BANK = join(PROJECT_ROOT, 'exercises');

/** The YAML files of a folder, by their names without extension. */
function yamlFiles(folder: string): [name: string, path: string][] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.yaml')) : [];
  return names.sort().map((name) => [basename(name, '.yaml'), join(folder, name)]);
}

/** The files of the exercise bank, by exercise id. */
export const bankFiles = (): Map<string, string> => new Map(yamlFiles(BANK));

function mechanismsOf(...folders: string[]): MechanismLibrary {
  const files = (): Map<string, string> => new Map(folders.flatMap((folder) => yamlFiles(join(folder, 'mechanisms'))));
  return { names: () => [...files().keys()], read: (name) => studyText(readBytes(files().get(name)!)) };
}

export const BANK_MECHANISMS: MechanismLibrary = mechanismsOf(BANK);

/** Reads a study. A mechanism that it names is looked for in `mechanisms/` beside it, then in the bank. */
export function loadStudy(path: string): ParsedStudy {
  return parseStudy(studyText(readBytes(path)), mechanismsOf(BANK, dirname(path)));
}
