import { KEYS, kindNamed, METHOD_KINDS } from '../methods/keys.ts';
import type { Method } from '../methods/method.ts';
import type { RequirementEntry } from './schema/requirement.ts';
import { StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';
import { numberAt } from './variables.ts';
import type { Scope } from './variables.ts';

/** A key means something under one method, or one option, only. Left elsewhere, it would be silently ignored. */
function checkKeys(entry: RequirementEntry, path: Path): void {
  for (const kind of METHOD_KINDS) {
    for (const { name: key, needs: [setting, value] = ['method' as const, kind] } of KEYS[kind].keys) {
      if (entry[key] !== undefined && entry[setting] !== value)
        throw new StudyError('key-needs', [...path, key], { key, needed: `${setting}: ${value}` });
    }
  }
}

/** A requirement's method with its parameters. */
export function buildMethod(entry: RequirementEntry, scope: Scope, path: Path): Method {
  checkKeys(entry, path);
  const { keys, build } = KEYS[kindNamed(entry.method)];
  return build(entry, (name) => {
    const { usual, sign } = keys.filter((key) => key.type === 'number').find((key) => key.name === name)!;
    return numberAt(entry[name] ?? usual, scope, [...path, name], sign)!;
  });
}
