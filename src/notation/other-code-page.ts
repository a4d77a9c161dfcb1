/**
 * Any bytes can be read as Windows-1252, so a file in another code page shows only in the nonsense that it gives:
 * 山田 in Shift-JIS reads “ŽR“c”. The page itself cannot be told from a few names, so such a file is not decoded.
 */
import { decodeText, encodingOf } from './decode-text.ts';

const EAST_ASIAN = ['shift_jis', 'gbk', 'big5', 'euc-kr'];

/** Letters and whatever is not ASCII, up to a space. */
const RUN = /(?:[a-z]|[^\0-\x7f\xa0])+/gi;
const NOT_ASCII = /[^\0-\x7f]/g;

/** A word in one case, or with a capital, that has a plain letter in it. */
const WORD = String.raw`(?=\p{L}*[a-zA-Z])(?:\p{Lu}?\p{Ll}+|\p{Lu}+)`;
const WESTERN_WORDS = new RegExp(`^[«“‘„¿¡±°Øø]?${WORD}(?:[’–—·×°](?:${WORD}|[àâéèêîÉ]))*[»”…²³°®™]*$`, 'u');
const WESTERN_SIGNS = /^(?:.|(.)\1+|[±×][Øøµ½¼¾]|[…°²³€]»|«…)$/u;

function isNonsense(run: string): boolean {
  // Every character of those pages takes two bytes, of which the first at least is not ASCII.
  const isDense = /[^\0-\x7f]{2}/.test(run) || 2 * run.match(NOT_ASCII)!.length >= run.length;
  return isDense && (run.length > 60 || !(WESTERN_WORDS.test(run) || WESTERN_SIGNS.test(run)));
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
  const runs = (decodeText(bytes).match(RUN) ?? []).filter((run) => run.match(NOT_ASCII));
  const nonsense = runs.filter(isNonsense);
  if (3 * nonsense.length < runs.length || nonsense.length === 0) return false;
  // A Western file is seldom valid in a two-byte page: an accent at the end of a word is enough to break it.
  return nonsense.some((run) => /[À-ÿ]{5}/.test(run)) || EAST_ASIAN.some((encoding) => isValidIn(encoding, bytes));
}
