import { CodedError } from './reading.ts';

export type FileErrorCode = 'no-such-file' | 'is-a-folder' | 'cannot-read' | 'file-too-large';

/** A file that cannot be opened. */
export class FileError extends CodedError<FileErrorCode> {}
