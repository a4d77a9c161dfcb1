/** Renaming and removing, with everything that refers to the name following. */
import { formatNumber } from '../../core/notation/format.ts';
import type { Language } from '../../i18n/language.ts';
import type { Exact } from '../../core/solver/exact.ts';
import type { Study } from '../../core/study/study.ts';
import { fillText } from '../../core/study/variables.ts';
import { keysAt, textAt } from './data.ts';
import type { Source } from './source.ts';

const WORD = /(?<![$\p{L}])\p{L}[\p{L}\d_]*'*/gu;
const VARIABLE = /\$?[A-Za-z][A-Za-z\d]*/g;
const REFERENCES = ['chain', 'of', 'unknown', 'free', 'links'];
const PROSE = ['title', 'statement', 'prompt', 'hints', 'text', 'why', 'label'];

/** The keys that say what a text is: those of the format, without the author's name for the entry. */
const rolesOf = (keys: string[]): string[] => (keys[0] === 'mechanism' ? [] : keys.filter((_, index) => index !== 1));
const isProse = (keys: string[]): boolean => rolesOf(keys).some((key) => PROSE.includes(key));

/** The names of the requirements and dimensions that a question is about. */
const subjectsOf = (data: unknown, id: string): string[] => textAt(data, ['questions', id, 'of']).match(WORD) ?? [];

/** Renames a dimension or a requirement. `study` tells which links were named after their requirement. */
export function renameEntry(source: Source, section: string, old: string, name: string, study?: Study): void {
  for (const requirement of study?.requirements.values() ?? []) {
    for (const [part, link] of requirement.route?.linkNames ?? []) {
      const path = ['requirements', requirement.name, 'links', part];
      const isTouched = link === old || (requirement.name === old && study!.dimensions.has(link));
      if (isTouched && !textAt(source.data, path)) source.set(path, link);
    }
  }
  source.rename([section, old], name);
  source.rewrite((text, keys) => {
    // A one-letter name is not replaced in prose, where it is read as a word.
    const refers = isProse(keys) ? old.length > 1 : rolesOf(keys).some((key) => REFERENCES.includes(key));
    return refers ? text.replace(WORD, (word) => (word === old ? name : word)) : text;
  });
}

/** Removes a requirement, and the questions about it. */
export function removeRequirement(source: Source, name: string): void {
  source.set(['requirements', name], undefined);
  for (const id of keysAt(source.data, ['questions']))
    if (subjectsOf(source.data, id).includes(name)) source.set(['questions', id], undefined);
}

/** Renames a variable. In the expression of another it may go without its dollar. */
export function renameVariable(source: Source, old: string, name: string): void {
  source.rename(['variables', old], name);
  source.rewrite((text, [section]) =>
    text.replace(VARIABLE, (word) =>
      word === `$${old}` ? `$${name}` : word === old && section === 'variables' ? name : word,
    ),
  );
}

/** Removes a variable, and writes a value of it wherever it was used. */
export function freezeVariable(source: Source, name: string, value: Exact, lang: Language): void {
  const only = new Map([[name, value]]);
  const number = formatNumber(value, 'en');
  source.set(['variables', name], undefined);
  source.rewrite((text, keys) => {
    if (keys[0] !== 'variables')
      return fillText(text, only, keys.at(-1) === 'fr' ? 'fr' : keys.at(-1) === 'en' ? 'en' : lang);
    const isExpression = keys.length === 2 && text !== `$${name}`;
    const written = isExpression && value.lt(0) ? `(${number})` : number;
    return text.replace(VARIABLE, (word) => (word.replace('$', '') === name ? written : word));
  });
}
