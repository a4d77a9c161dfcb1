/** A study that cannot be used, or cannot be allocated. Its message is for the reader, in the language asked for. */
export class MaillonError extends Error {
  override readonly name: string = 'MaillonError';
  /** The cause, the same in every language. */
  readonly code: string;
  /** The line of the fault, from 1, when it has one. */
  readonly line: number | undefined;

  constructor(message: string, code: string, line?: number) {
    super(message);
    this.code = code;
    this.line = line;
  }
}
