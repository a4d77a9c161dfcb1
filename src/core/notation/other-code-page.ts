/**
 * Any bytes can be read as Windows-1252, so a file in another code page shows only in the nonsense that it gives: 山田 in
 * Shift-JIS reads “ŽR“c”. The code page cannot be identified from a few names, so such a file is not decoded.
 */
import { decodeText, encodingOf, startsWith } from './decode-text.ts';

const EAST_ASIAN: Record<string, string> = {
  shift_jis: 'Shift-JIS',
  'euc-jp': 'EUC-JP',
  gbk: 'GBK',
  big5: 'Big5',
  'euc-kr': 'EUC-KR',
};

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

const textIn = (encoding: string, bytes: Uint8Array): string => new TextDecoder(encoding).decode(bytes);

/** The East Asian pages that the bytes fit, or only the Japanese one if it gives kana. */
function eastAsianNames(bytes: Uint8Array): string[] {
  const valid = Object.keys(EAST_ASIAN).filter((encoding) => isValidIn(encoding, bytes));
  const isJapanese = valid.includes('shift_jis') && /[\u3041-\u30fa]{2}/.test(textIn('shift_jis', bytes));
  return (isJapanese ? ['shift_jis'] : valid).map((encoding) => EAST_ASIAN[encoding]!);
}

/** Encodings that show in their first bytes or in their escapes, whatever the language. */
function markedEncoding(bytes: Uint8Array, text: string): string | undefined {
  const [first, second, third, fourth] = bytes;
  const isLittle = startsWith(bytes, 0xff, 0xfe, 0, 0) || (!!first && second === 0 && third === 0 && fourth === 0);
  if (isLittle || (startsWith(bytes, 0, 0) && (third === 0xfe || (third === 0 && !!fourth)))) return 'UTF-32';
  if (/^\+\/v[89+/]/.test(text)) return 'UTF-7';
  return text.includes('\u001b$B') ? 'ISO-2022-JP' : undefined;
}

/** Where Mac Roman has é, è, à or ç and the DOS page é, è, à or ê, Windows-1252 has signs that no word holds. */
function oldWesternEncoding(text: string): string | undefined {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const accents = count(/[à-öø-ÿ]/g);
  const [mac, dos] = [count(/[a-z][Ž\x8f\x8d\x90]|\bƒ[a-z]{2}/g), count(/[a-z][‚Š]|(?<![a-zA-Z])\x90[a-z]/g)];
  if (Math.max(mac, dos) <= accents) return undefined;
  return mac > dos ? 'Mac Roman' : 'DOS (CP850)';
}

/** The name of the encoding of a file that `decodeText` would turn into nonsense; several when it may be any of them. */
export function unreadableEncoding(bytes: Uint8Array): string | undefined {
  const text = decodeText(bytes);
  const marked = markedEncoding(bytes, text);
  if (marked || encodingOf(bytes) !== 'windows-1252') return marked;
  const runs = (text.match(RUN) ?? []).filter((run) => /[\x80-\uffff]/.test(run));
  const nonsense = runs.filter(isNonsense);
  // A lone kanji often looks like a Western word, so it is enough that a third of the words are nonsense.
  if (nonsense.length === 0 || 3 * nonsense.length < runs.length) return oldWesternEncoding(text);
  // A Western file is seldom valid in a two-byte page: an accent at the end of a word is enough to break it.
  const isAlphabet = nonsense.some((run) => /[À-ÿ]{4}/.test(run));
  const names = [...eastAsianNames(bytes), ...(isAlphabet ? ['Windows-1251', 'Windows-1253'] : [])];
  return names.join(' / ') || oldWesternEncoding(text);
}

/**
 * The text of a file. If its encoding cannot be read, throws the error that `refuse` makes from the encoding's name.
 */
export function readableText(bytes: Uint8Array, refuse: (encoding: string) => Error): string {
  const encoding = unreadableEncoding(bytes);
  if (encoding) throw refuse(encoding);
  return decodeText(bytes);
}
