import { Unreadable } from '../notation/reading.ts';
import type { UnreadableCode, Values } from '../notation/reading.ts';

/** The keys that lead to a place in a file. */
export type Path = readonly (string | number)[];

export type StudyErrorCode =
  | 'file-too-large'
  | 'other-encoding'
  | 'not-yaml'
  | 'too-deep'
  | 'two-documents'
  | 'duplicate-key'
  | 'not-a-study'
  | 'format-missing'
  | 'format-unknown'
  | 'unknown-key'
  | 'out-of-bounds'
  | 'decimal-comma'
  | 'missing-key'
  | 'wrong-type'
  | 'not-allowed'
  | 'bad-name'
  | 'name-taken'
  | 'empty-value'
  | 'must-be-positive'
  | 'must-not-be-negative'
  | 'key-needs'
  | 'bad-range'
  | 'unknown-variable'
  | 'no-requirement'
  | 'chain-or-faces'
  | 'constant-in-chain'
  | 'empty-chain'
  | 'min-above-max'
  | 'sigma-too-large'
  | 'within-sigma-too-large'
  | 'inertia-without-method'
  | 'unknown-mechanism'
  | 'no-mechanism'
  | 'bad-part-name'
  | 'bad-face-name'
  | 'face-twice'
  | 'no-such-face'
  | 'no-such-part'
  | 'contact-same-part'
  | 'contact-apart'
  | 'different-axes'
  | 'coordinate-axis'
  | 'faces-touch'
  | 'no-chain'
  | 'only-deformable'
  | 'two-chains'
  | 'link-without-size'
  | 'link-conflict'
  | 'batch-form'
  | 'bad-mix'
  | 'batch-a-link'
  | 'block-form'
  | 'no-such-measure'
  | 'needs-batch'
  | 'needs-block'
  | 'no-such-grade'
  | 'reserved-id'
  | 'no-questions'
  | 'bad-subject'
  | 'needs-faces'
  | 'needs-limits'
  | 'needs-a-limit'
  | 'needs-method'
  | 'not-in-chain'
  | 'fixed-is-free'
  | 'nothing-free'
  | 'about-or-options'
  | 'bad-options';

/** A fault in an author's file: what it is, as a code that `i18n/` puts into words, and where. */
export class StudyError extends Error {
  readonly code: StudyErrorCode | UnreadableCode;
  readonly path: Path;
  readonly values: Values;
  line?: number;
  /** The shared mechanism whose file holds the fault, when the study's own does not. */
  mechanism?: string;

  constructor(code: StudyErrorCode | UnreadableCode, path: Path, values: Values = {}) {
    super(
      `${code} at ${path.join('.')} ${JSON.stringify(values, (_, value) => (typeof value === 'bigint' ? String(value) : value))}`,
    );
    this.code = code;
    this.path = path;
    this.values = values;
  }
}

/** Runs a reader on a value of the file, so that its refusal says where the value is. */
export function readAt<T>(path: Path, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof Unreadable ? new StudyError(cause.code, path, cause.values) : cause;
  }
}

/** An entry that the file has defined above this place. */
export function definedAt<T>(all: ReadonlyMap<string, T>, name: string | undefined, path: Path): T {
  if (name === undefined) throw new StudyError('missing-key', path.slice(0, -1), { key: String(path.at(-1)) });
  const found = all.get(name);
  if (!found) throw new StudyError('unknown-name', path, { text: name, names: [...all.keys()] });
  return found;
}
