/** The text beside an arrow, and the room it takes; the server cannot measure, so widths are generous estimates. */
import { nameParts } from '../../core/notation/tex.ts';

export interface Label {
  letters: string;
  subscript: string;
  /** What follows the symbol, upright. */
  rest: string;
}

/** Splits a name as formulas do; a numeric note follows an equals sign, and a verdict adds a tick or a cross. */
export function labelOf(name: string, note?: string, verdict?: 'met' | 'unmet'): Label {
  const { letter, index: subscript, primes } = nameParts(name);
  const letters = letter + primes;
  const value = note ? (/^[\d+−-]/.test(note) && name ? ` = ${note}` : ` ${note}`) : '';
  return { letters, subscript, rest: value + (verdict ? { met: ' ✓', unmet: ' ✗' }[verdict] : '') };
}

/** The width of a label on the sheet, at the size it has on a phone. */
export const labelWidth = ({ letters, subscript, rest }: Label): number =>
  12 * letters.length + 8 * subscript.length + 7.2 * rest.length + 2;
