/** From the text of a file to its variants, with every error placed on its line. */
import { buildStudy } from './build-study.ts';
import { schemaError } from './schema-error.ts';
import { FORMAT, studySchema } from './schema/study.ts';
import type { StudyFile } from './schema/study.ts';
import { StudyError } from './study-error.ts';
import type { Study } from './study.ts';
import { readYaml } from './yaml-source.ts';
import type { YamlSource } from './yaml-source.ts';

/** The text of the shared mechanisms that a file may name. */
export interface MechanismLibrary {
  names(): string[];
  read(name: string): string;
}

export interface ParsedStudy {
  file: StudyFile;
  /** The variant for a seed. Throws `StudyError`. */
  variant(seed?: string | number): Study;
}

const isMapping = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

function checkFormat({ format }: Record<string, unknown>, path: string[]): void {
  if (format === undefined || format === FORMAT || format === String(FORMAT)) return;
  throw new StudyError('format-unknown', [...path, 'format'], { found: JSON.stringify(format), known: FORMAT });
}

/** Reads and checks a study or an exercise, and builds its default variant to test it. Throws `StudyError`. */
export function parseStudy(text: string, library?: MechanismLibrary): ParsedStudy {
  const source = readYaml(text);
  let shared: { name: string; source?: YamlSource } | undefined;

  const located = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof StudyError)) throw error;
      const isShared = shared && (!shared.source || error.path[0] === 'mechanism');
      if (isShared) error.mechanism = shared!.name;
      error.line ??= isShared ? shared!.source?.lineOf(error.path.slice(1)) : source.lineOf(error.path);
      throw error;
    }
  };

  const file = located(() => {
    if (!isMapping(source.data)) throw new StudyError('not-a-study', []);
    const data = { ...source.data };
    checkFormat(data, []);
    if (typeof data.mechanism === 'string') {
      const [name, names] = [data.mechanism.replace(/\.yaml$/, ''), library?.names() ?? []];
      if (!library || !names.includes(name)) throw new StudyError('unknown-mechanism', ['mechanism'], { name, names });
      shared = { name };
      shared.source = readYaml(library.read(name));
      data.mechanism = shared.source.data;
    }
    if (isMapping(data.mechanism)) checkFormat(data.mechanism, ['mechanism']);

    const result = studySchema.safeParse({ ...data, format: FORMAT });
    if (!result.success) throw schemaError(studySchema, data, result.error.issues);
    if (data.format === undefined) throw new StudyError('format-missing', [], { known: FORMAT });
    return result.data;
  });

  const variant = (seed?: string | number): Study => located(() => buildStudy(file, seed));
  variant();
  return { file, variant };
}
