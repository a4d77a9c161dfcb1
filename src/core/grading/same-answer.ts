import { normalise } from '../notation/normalise.ts';

/** The text without its spaces, except one that separates two numbers: `20 0/-0,1` is not `200/-0,1`. */
export const unspaced = (text: string): string =>
  normalise(text)
    .replace(/\s+/g, ' ')
    .replace(/(?<!\d[.,]?) | (?![.,]?\d)/g, '');

/** Whether two answers differ by their spacing alone, so that the second is no new attempt. */
export const sameAnswer = (a: string, b: string): boolean => unspaced(a) === unspaced(b);
