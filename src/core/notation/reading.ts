import type { Exact } from '../solver/exact.ts';

/** What fills the blanks of a message: a name or a word, a number, or a list of names. */
export type Values = Record<string, string | number | Exact | readonly string[]>;

export type UnreadableCode =
  | 'too-long'
  | 'too-complex'
  | 'unexpected'
  | 'incomplete'
  | 'unclosed-bracket'
  | 'mixed-separators'
  | 'number-out-of-range'
  | 'not-a-number'
  | 'unit-misplaced'
  | 'division-by-zero'
  | 'negative-root'
  | 'unknown-name'
  | 'ambiguous-name'
  | 'ambiguous-number'
  | 'limit-on-bracket'
  | 'general-formula'
  | 'several-answers'
  | 'doubted'
  | 'other-quantity'
  | 'other-unit'
  | 'false-equality'
  | 'thousands-or-decimals'
  | 'unsigned'
  | 'not-linear'
  | 'not-an-expression'
  | 'not-a-size'
  | 'not-a-limit'
  | 'limits-reversed'
  | 'limits-crossed'
  | 'unknown-class'
  | 'class-off-tables'
  | 'class-not-at-size'
  | 'class-disagrees'
  | 'fit-as-size'
  | 'not-a-link'
  | 'unknown-face'
  | 'same-face'
  | 'wrong-axis'
  | 'not-a-share'
  | 'given-twice'
  | 'links-missing'
  | 'not-free'
  | 'other-link'
  | 'both-limits-needed'
  | 'unknown-option'
  | 'one-option-only';

/** A refusal, with its cause as a code that `i18n/` puts into words. */
export class CodedError<Code extends string, Filling extends Values = Values> extends Error {
  readonly code: Code;
  readonly values: Filling;

  constructor(code: Code, values = {} as Filling) {
    super(code);
    this.code = code;
    this.values = values;
  }
}

/** Thrown by every reader of typed text. */
export class Unreadable extends CodedError<UnreadableCode> {}

export type Reading<T> = { kind: 'read'; value: T } | { kind: 'blank' } | { kind: 'unreadable'; cause: Unreadable };

/** The longest text that any reader takes, in characters. */
export const MAX_TEXT_LENGTH = 2000;

/**
 * A short text can ask for a great deal of algebra, and a server must not spend seconds on it. Each reading therefore
 * has an allowance of operations on terms, many times what a real equation needs.
 */
const ALLOWANCE = 20_000;
let allowance = Infinity;

/** Counts work against the allowance of the reading in progress. */
export function spend(operations: number): void {
  allowance -= operations;
  if (allowance < 0) throw new Unreadable('too-complex');
}

/** Runs work on what a person wrote, within one allowance. Throws `Unreadable` past it. */
export function withinAllowance<T>(work: () => T): T {
  if (allowance !== Infinity) return work();
  allowance = ALLOWANCE;
  try {
    return work();
  } finally {
    allowance = Infinity;
  }
}

/** Runs a reader on what a person typed, and returns its refusal instead of throwing it. */
export function attempt<T>(text: string, read: (text: string) => T): Reading<T> {
  try {
    if (text.length > MAX_TEXT_LENGTH)
      throw new Unreadable('too-long', { length: text.length, limit: MAX_TEXT_LENGTH });
    return /^[\s\p{Cf}]*$/u.test(text) ? { kind: 'blank' } : { kind: 'read', value: withinAllowance(() => read(text)) };
  } catch (cause) {
    if (cause instanceof Unreadable) return { kind: 'unreadable', cause };
    throw cause;
  }
}
