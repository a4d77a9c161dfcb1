/** The dimensions and requirements of a variant. It needs neither YAML nor the schema, so it is light in a browser. */
import { isName, Names, spellingOf } from '../notation/symbols.ts';
import { buildDimension } from './build-dimension.ts';
import { buildRequirement } from './build-requirement.ts';
import { checkMechanism } from './check-mechanism.ts';
import type { StudyFile } from './schema/study.ts';
import { canonicalSeed } from './seed.ts';
import { StudyError } from './study-error.ts';
import type { Study, StudyRequirement } from './study.ts';
import { drawVariables } from './variables.ts';

function checkNames(file: StudyFile): void {
  const taken = new Map<string, string>();
  for (const section of ['dimensions', 'requirements', 'batches', 'blocks'] as const) {
    for (const name of Object.keys(file[section] ?? {})) {
      const other = taken.get(spellingOf(name));
      if (!isName(name)) throw new StudyError('bad-name', [section, name], { name });
      if (other) throw new StudyError('name-taken', [section, name], { name, other });
      taken.set(spellingOf(name), name);
    }
  }
}

/** Requirements may share a dimension only where it joins the same two faces in each. */
function checkSharedLinks(requirements: Iterable<StudyRequirement>): void {
  const spans = new Map<string, string>();
  for (const requirement of requirements) {
    for (const { name, from, to } of requirement.route?.steps ?? []) {
      const span = [from, to].sort().join(' ↔ ');
      const first = spans.get(name) ?? span;
      if (first !== span)
        throw new StudyError('link-conflict', ['requirements', requirement.name], { name, first, second: span });
      spans.set(name, span);
    }
  }
}

/** Builds each entry of a section, in order. */
export function buildEach<Entry, Built>(
  entries: Record<string, Entry>,
  build: (name: string, entry: Entry) => Built,
): Map<string, Built> {
  return new Map(Object.entries(entries).map(([name, entry]) => [name, build(name, entry)]));
}

/** The link of each part, but for the default names, such as Ja3, that an author who renamed the chain never meant. */
function possibleLinksOf({ name, route }: StudyRequirement): string[] {
  const isRenamed = route?.steps.every((step) => step.name !== name + step.part);
  return [...(route?.linkNames ?? [])].flatMap(([part, link]) => (isRenamed && link === name + part ? [] : [link]));
}

/** Every name that an answer may use. That includes the link of any part: the right ones alone would give the chain away. */
export function namesOf({ dimensions, requirements }: Pick<Study, 'dimensions' | 'requirements'>): Names {
  const possibleLinks = [...requirements.values()].flatMap(possibleLinksOf);
  return new Names([...requirements.keys(), ...possibleLinks, ...dimensions.keys()]);
}

/** A variant without its batches, blocks and questions, which is all that a calculator needs. Throws `StudyError`. */
export function buildChains(file: StudyFile, givenSeed?: string | number): Study {
  const { unit = 'mm', mechanism } = file;
  const seed = canonicalSeed(givenSeed);
  checkNames(file);
  if (mechanism) checkMechanism(mechanism);

  const variables = drawVariables(file.variables ?? {}, seed, unit);
  const dimensions = buildEach(file.dimensions, (name, entry) => buildDimension(name, entry, { unit, variables }));
  const scope = { unit, variables, dimensions, mechanism, names: new Names(dimensions.keys()) };
  const requirements = buildEach(file.requirements, (name, entry) => buildRequirement(name, entry, scope));
  checkSharedLinks(requirements.values());

  const names = namesOf({ dimensions, requirements });
  return { ...scope, file, seed, requirements, names, batches: new Map(), blocks: new Map(), questions: [] };
}
