/** How each method is written in a file. */
import { inertialKeys } from './inertial/keys.ts';
import { inflatedKeys } from './inflated/keys.ts';
import type { MethodKind, MethodOf } from './method.ts';
import type { Key, Keys } from './parts/keys.ts';
import { statisticalKeys } from './statistical/keys.ts';
import { worstCaseKeys } from './worst-case/keys.ts';

/** The keys of each method, in the order in which forms list the methods. The first method is the default. */
export const KEYS: { [Kind in MethodKind]: Keys<MethodOf<Kind>> } = {
  'worst-case': worstCaseKeys,
  statistical: statisticalKeys,
  inertial: inertialKeys,
  inflated: inflatedKeys,
};

export const METHOD_KINDS = Object.keys(KEYS) as [MethodKind, ...MethodKind[]];

/** The keys of all the methods. */
export const METHOD_KEYS: Key[] = METHOD_KINDS.flatMap((kind) => KEYS[kind].keys);

/** The method that some text names; the default one for any other text. */
export const kindNamed = (text: string | undefined): MethodKind =>
  METHOD_KINDS.find((kind) => kind === text) ?? METHOD_KINDS[0];
