/** The methods' own words, as the tables that forms and spreadsheets use. */
import { METHOD_KEYS, METHOD_KINDS } from '../core/methods/keys.ts';
import type { MethodKind } from '../core/methods/method.ts';
import type { KeyName } from '../core/methods/parts/keys.ts';
import { ofAllMethods, WORDINGS } from '../core/methods/wordings.ts';
import type { Message } from './language.ts';

export const METHOD_NAMES = Object.fromEntries(METHOD_KINDS.map((kind) => [kind, WORDINGS[kind].title])) as Record<
  MethodKind,
  Message
>;

export const METHOD_FIELDS = ofAllMethods('fields');

export const METHOD_HEADERS = Object.fromEntries(
  METHOD_KEYS.map(({ name }) => [name, METHOD_FIELDS[name].header]),
) as Record<KeyName, Message>;
