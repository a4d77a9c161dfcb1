/** The methods' own words, as the tables that forms and spreadsheets use. */
import { METHOD_KEYS, METHOD_KINDS } from '../methods/keys.ts';
import type { MethodKind } from '../methods/method.ts';
import type { KeyName } from '../methods/parts/keys.ts';
import { ofAllMethods, WORDINGS } from '../methods/wordings.ts';
import type { Message } from './language.ts';

export const METHOD_NAMES = Object.fromEntries(METHOD_KINDS.map((kind) => [kind, WORDINGS[kind].title])) as Record<
  MethodKind,
  Message
>;

export const METHOD_FIELDS = ofAllMethods('fields');

export const METHOD_HEADERS = Object.fromEntries(
  METHOD_KEYS.map(({ name }) => [name, METHOD_FIELDS[name].header]),
) as Record<KeyName, Message>;
