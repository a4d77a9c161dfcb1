/** A number as typed in a field or a cell: `0,35`, `350 µm`, `3,5e-2`, `0,7/2`. */
import { ONE } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { readDecimal } from './decimal.ts';
import type { Unit } from './decimal.ts';
import { evaluate } from './evaluate.ts';
import { parseTokens } from './parse-equation.ts';
import { Unreadable } from './reading.ts';
import { Names } from './symbols.ts';
import { tokenize } from './tokenize.ts';

const NO_NAMES = new Names([]);

/** The value in the study's unit. Throws `Unreadable`. */
export function readNumber(text: string, unit: Unit = 'mm'): Exact {
  // Nearly every number of a file is a plain decimal, and a variant reads dozens.
  if (/^\d{1,15}(?:[.,]\d{1,14})?$/.test(text)) return readDecimal(text);
  const notANumber = (): Unreadable => new Unreadable('not-a-number', { text: text.trim() });
  try {
    const tokens = tokenize(text, { names: NO_NAMES, unit });
    // A single unit at the end covers the whole calculation, as in `700/2 µm`.
    const last = tokens.at(-1);
    const common =
      last?.kind === 'unit' && tokens.filter(({ kind }) => kind === 'unit').length === 1 ? last : undefined;
    const { sides } = parseTokens(common ? tokens.slice(0, -1) : tokens);
    if (sides.length > 1) throw notANumber();
    return evaluate(sides[0]!, () => ONE).mul(common?.factor ?? ONE);
  } catch (cause) {
    const isVague = cause instanceof Unreadable && ['unknown-name', 'unexpected', 'incomplete'].includes(cause.code);
    throw isVague ? notANumber() : cause;
  }
}
