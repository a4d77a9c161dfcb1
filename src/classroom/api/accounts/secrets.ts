import { createHash, randomBytes, randomInt } from 'node:crypto';
import { normalise } from '../../../core/notation/normalise.ts';

/** No 0, O, 1, I or L: codes are read from paper and from the board. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';
export const PERSONAL_CODE_LENGTH = 10;
export const CLASS_CODE_LENGTH = 8;

/** A code for people to type. */
export const newCode = (length: number): string =>
  Array.from({ length }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

/** A code as it is stored, whatever case, spaces and dashes it was typed with. */
export const readCode = (typed: string): string =>
  normalise(typed)
    .toUpperCase()
    .replace(/[\s._-]/g, '');

/** Whether a text could be a code at all. */
export const isCode = (code: string): boolean =>
  [PERSONAL_CODE_LENGTH, CLASS_CODE_LENGTH].includes(code.length) && [...code].every((sign) => ALPHABET.includes(sign));

/** 256 random bits, for a link or a cookie. */
export const newToken = (): string => randomBytes(32).toString('base64url');

/** What is stored in place of a token. */
export const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');
