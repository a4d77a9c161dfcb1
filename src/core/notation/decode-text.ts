/** The bytes of a text file as people's programs save it. */

/** The largest file that is read: 1 MB. */
export const MAX_FILE_BYTES = 1_000_000;

/** Whether a file begins with these bytes. */
export const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

/** UTF-16 shows in its byte-order mark or, without one, in the zero byte beside each Latin letter. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (bytes.length < 2 || (first === 0) === (second === 0)) return undefined;
  return first === 0 ? 'utf-16be' : 'utf-16le';
}

/** One bad byte does not make a UTF-8 file Windows-1252: that takes more bad bytes than good accented letters. */
function narrowEncoding(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  const written = bytes.filter((byte, at) => byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd).length;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  // A replacement character that the file itself holds is good UTF-8.
  return count(/\ufffd/g) - written > written + count(/[\u0080-\ufffc]/g) ? 'windows-1252' : 'utf-8';
}

/** UTF-8 or UTF-16, with or without a mark, and otherwise Windows-1252. */
export const encodingOf = (bytes: Uint8Array): string => wideEncoding(bytes) ?? narrowEncoding(bytes);

/** The text of a file. Every line ends in a line feed. */
export const decodeText = (bytes: Uint8Array): string =>
  new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
