/** The sentences of each method, and the codes that they give words to. */
import { inertialWording } from './inertial/wording.ts';
import { inflatedWording } from './inflated/wording.ts';
import type { Method, MethodKind, MethodOf } from './method.ts';
import type { Wording } from './parts/wording.ts';
import { statisticalWording } from './statistical/wording.ts';
import { worstCaseWording } from './worst-case/wording.ts';

export const WORDINGS = {
  'worst-case': worstCaseWording,
  statistical: statisticalWording,
  inertial: inertialWording,
  inflated: inflatedWording,
} satisfies { [Kind in MethodKind]: Wording<MethodOf<Kind>> };

/** The words for a method. */
export const wordingOf = (method: Method): Wording<Method> => WORDINGS[method.kind];

type Section = 'compared' | 'warnings' | 'steps' | 'findings' | 'fields';
type CodeOf<S extends Section> = { [Kind in MethodKind]: keyof (typeof WORDINGS)[Kind][S] }[MethodKind];

export type ComparedMethod = CodeOf<'compared'>;
export type MethodWarning = CodeOf<'warnings'>;
export type MethodStep = CodeOf<'steps'>;
export type MethodFinding = CodeOf<'findings'>;

/** One section of every method's wording, as one table. */
export function ofAllMethods<S extends Section>(section: S): Record<CodeOf<S>, Wording<Method>[S][string]> {
  return Object.assign({}, ...Object.values(WORDINGS).map((wording) => wording[section]));
}
