/**
 * Any bytes can be read as Windows-1252, so a file in another code page shows only in the nonsense that it gives:
 * 山田 in Shift-JIS reads “ŽR“c”. The page itself cannot be told from a few names, so such a file is not decoded.
 */
import { decodeText, encodingOf } from './decode-text.ts';

const EAST_ASIAN = ['shift_jis', 'gbk', 'big5', 'euc-kr'];

/** Letters and whatever is not ASCII, up to a space. */
const RUN = /[a-zA-Z\x80-\x9f\xa1-\uffff]+/g;
const LONGEST_WORD = 60;

/** A word in one case, or with a capital, that has a plain letter in it. */
const WORD = String.raw`(?=\p{L}*[a-zA-Z])(?:\p{Lu}?\p{Ll}+|\p{Lu}(?:\p{Lu}ß?)*)`;
const WESTERN_WORDS = new RegExp(`^[«“‘„¿¡±°Øø]?${WORD}(?:[’–—·×°](?:${WORD}|[àâéèêîÉ]))*[»”…²³°®™]*$`, 'u');
const WESTERN_SIGNS = /^(?:[«»“”‘’…–—•°±×¹²³½¼¾€µØø]+|çà)$/;

function isNonsense(run: string): boolean {
  // Every character of those pages takes two bytes, of which the first at least is not ASCII.
  const isPaired = /[\x80-\uffff]{2}|^[\x80-\uffff].[\x80-\uffff]/.test(run);
  return isPaired && (run.length > LONGEST_WORD || !(WESTERN_WORDS.test(run) || WESTERN_SIGNS.test(run)));
}

function isValidIn(encoding: string, bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Whether a file that would be read as Windows-1252 is East Asian, or in an alphabet such as Cyrillic or Greek. */
export function isInOtherCodePage(bytes: Uint8Array): boolean {
  if (encodingOf(bytes) !== 'windows-1252') return false;
  const runs = (decodeText(bytes).match(RUN) ?? []).filter((run) => /[\x80-\uffff]/.test(run));
  const nonsense = runs.filter(isNonsense);
  // A lone kanji often looks like a Western word, so a third is enough.
  if (nonsense.length === 0 || 3 * nonsense.length < runs.length) return false;
  // A Western file is seldom valid in a two-byte page: an accent at the end of a word is enough to break it.
  return nonsense.some((run) => /[À-ÿ]{4}/.test(run)) || EAST_ASIAN.some((encoding) => isValidIn(encoding, bytes));
}
