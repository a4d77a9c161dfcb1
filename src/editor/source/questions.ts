/** What may be asked of a draft, and a sound question of each kind to start from. */
import { TEMPLATE } from '../../i18n/editor.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { kindNamed } from '../../core/methods/keys.ts';
import { SPREADS } from '../../core/methods/spreads.ts';
import { byName } from '../../core/notation/symbols.ts';
import type { QuestionEntry } from '../../core/questions/schemas.ts';
import type { Study } from '../../core/study/study.ts';
import { freeName, keysAt, textAt, valueAt } from './data.ts';
import type { Source } from './source.ts';

/** A `choice` is either derived by the solver or has the author's own `options`. */
export type Kind = QuestionEntry['ask'] | 'options';

const OWN_KEYS = ['of', 'within', 'unknown', 'free', 'about', 'batchesChecked', 'options'];

/** The kind of a question, as written; it may be none that exists. */
export const kindAt = (data: unknown, id: string): string =>
  valueAt(data, ['questions', id, 'options']) === undefined ? textAt(data, ['questions', id, 'ask']) : 'options';

/** What a question of a kind may be about, with the most usual first. */
export function subjectsFor(kind: string, data: unknown): string[] {
  const isQuantity = kind === 'equation' || kind === 'value';
  const ofRequirements = keysAt(data, ['requirements']).flatMap((name) => {
    if (!isQuantity) return [name];
    const { scatter } = SPREADS[kindNamed(textAt(data, ['requirements', name, 'method']))];
    const indices = scatter === 'sigma' && kind === 'value' ? ['Cp', 'Cpk', 'outside'] : [];
    const prefixes = ['IT', ...(scatter ? [scatter] : []), ...indices];
    return [`${name} max`, `${name} min`, name, `${name} mean`, ...prefixes.map((prefix) => `${prefix} ${name}`)];
  });
  const dimensions = kind === 'value' ? keysAt(data, ['dimensions']) : [];
  return [...ofRequirements, ...dimensions.flatMap((name) => [`${name} max`, `${name} min`, `IT ${name}`])];
}

/** The links of a requirement that a student may be asked to tolerance. */
export const freeLinks = (study: Study | undefined, requirement: string): string[] =>
  (study?.requirements.get(requirement)?.links ?? []).flatMap(({ name, fixed }) => (fixed ? [] : [name])).sort(byName);

function startingKeys(kind: Kind, data: unknown, lang: Language, study?: Study, old = ''): Record<string, unknown> {
  if (kind === 'options') {
    const options = { A: { text: say(TEMPLATE.right, lang), correct: true }, B: { text: say(TEMPLATE.wrong, lang) } };
    return { ask: 'choice', prompt: say(TEMPLATE.prompt, lang), options };
  }
  const subjects = subjectsFor(kind, data);
  const asked = keysAt(data, ['questions'])
    .filter((id) => kindAt(data, id) === kind)
    .map((id) => textAt(data, ['questions', id, 'of']));
  const isKin = (subject: string): boolean => subject.split(' ').some((word) => old.split(' ').includes(word));
  const of =
    [old, ...subjects.filter(isKin)].find((subject) => subjects.includes(subject)) ??
    subjects.find((subject) => !asked.includes(subject)) ??
    subjects[0] ??
    '';
  if (kind === 'dimension') return { ask: kind, of, unknown: freeLinks(study, of).at(-1) ?? '' };
  return { ask: kind, of, ...(kind === 'choice' && { about: 'met' }) };
}

/** Adds a question at the end. */
export function addQuestion(source: Source, kind: Kind, lang: Language, study?: Study): void {
  const ids = keysAt(source.data, ['questions']);
  const id = freeName(ids, (rank) => `q${ids.length + rank}`);
  source.set(['questions', id], startingKeys(kind, source.data, lang, study));
}

/** Makes a question of another kind; its points, hints and own prompt stay. */
export function changeKind(source: Source, id: string, kind: Kind, lang: Language, study?: Study): void {
  const path = ['questions', id];
  const keys = startingKeys(kind, source.data, lang, study, textAt(source.data, [...path, 'of']));
  if (valueAt(source.data, [...path, 'prompt']) !== undefined) delete keys.prompt;
  for (const key of new Set([...Object.keys(keys), ...OWN_KEYS])) source.set([...path, key], keys[key]);
}
