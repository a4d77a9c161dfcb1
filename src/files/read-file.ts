/** Reading a user's file from disk, within the size limit. */
import { closeSync, openSync, readSync } from 'node:fs';
import { MAX_FILE_BYTES } from '../core/notation/decode-text.ts';
import { FileError } from '../core/notation/file-error.ts';
import type { FileErrorCode } from '../core/notation/file-error.ts';

const CODES: Record<string, FileErrorCode> = { ENOENT: 'no-such-file', ENOTDIR: 'no-such-file', EISDIR: 'is-a-folder' };

/** The bytes of a file. One byte past the limit is enough to refuse it, and that works for a pipe too. */
export function readBytes(path: string): Uint8Array {
  const buffer = Buffer.allocUnsafe(MAX_FILE_BYTES + 1);
  let [length, descriptor] = [0, -1];
  try {
    descriptor = openSync(path, 'r');
    for (let read = 1; read > 0 && length < buffer.length; length += read) {
      read = readSync(descriptor, buffer, length, buffer.length - length, null);
    }
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new FileError(CODES[code] ?? 'cannot-read', { detail: `${code} ${path}` });
  } finally {
    if (descriptor >= 0) closeSync(descriptor);
  }
  if (length > MAX_FILE_BYTES) throw new FileError('file-too-large');
  return new Uint8Array(buffer.subarray(0, length));
}
