/**
 * What the parser of an answer knows about its question. A page builds the same scope from a paper, for its preview.
 */
import type { Scope } from '../notation/answer/scope.ts';
import { Names } from '../notation/symbols.ts';
import type { Quantity } from '../notation/symbols.ts';
import type { Vocabulary } from '../notation/tokenize.ts';
import type { Study } from '../study/study.ts';

/** Every name of an exercise, and which of them are conditions. */
export interface Naming extends Vocabulary {
  isCondition(name: string): boolean;
}

/** The names of a study, those of its batches included. */
export function namingOf({ names, unit, batches, requirements }: Study): Naming {
  return {
    unit,
    names: batches.size > 0 ? new Names([...names.all, ...batches.keys()]) : names,
    isCondition: (name) => requirements.has(name),
  };
}

/** The scope of an equation, in which these links may appear. */
export const formulaScope = (asked: Quantity, links: readonly string[], { names, unit }: Naming): Scope => ({
  names,
  unit,
  expects: 'formula',
  asked,
  links,
  condition: asked.name,
});

/** The scope of one number, which is about a condition, a dimension, a batch or a block. */
export function valueScope(asked: Quantity, bounds: readonly number[], { names, unit, isCondition }: Naming): Scope {
  const subject = isCondition(asked.name) ? { condition: asked.name, links: [] } : { links: [asked.name] };
  return { names, unit, expects: 'value', asked, bounds, ...subject };
}

/** The scope of the size of a condition's unknown link. */
export const sizeScope = (condition: string, unknown: string, { names, unit }: Naming): Scope => ({
  names,
  unit,
  expects: 'size',
  asked: { name: unknown, aspect: 'size' },
  links: [unknown],
  condition,
});

/** The scope of a tolerance, or an inertia, for each free link of a condition. */
export const sharesScope = (asked: Quantity, free: readonly string[], naming: Naming): Scope => ({
  ...formulaScope(asked, free, naming),
  expects: 'shares',
});
