/** A file that somebody picks in the browser. */
import { decodeText } from '../../core/notation/decode-text.ts';

/** What a file input accepts for an exercise. */
export const EXERCISE_FILES = '.yaml,.yml,.json,.txt';

/** The text of a file, in whatever encoding it was saved. */
export const textOf = async (file: Blob): Promise<string> => decodeText(new Uint8Array(await file.arrayBuffer()));
