/** Who a student is, whether from a roster or a form. */
import { fold } from '../../../core/notation/normalise.ts';
import type { StudentRow } from '../database/tables.ts';

export type Person = Pick<StudentRow, 'firstName' | 'lastName' | 'email' | 'idNumber'>;

export const MAX_NAME_LENGTH = 200;

/** Text on one line, without invisible characters. */
export const tidy = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC')
    .toWellFormed();

/** A whole name, to compare without regard to case or accents. */
export const nameKey = ({ firstName, lastName }: Person): string => fold(`${firstName} ${lastName}`);
