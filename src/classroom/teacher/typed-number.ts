import { readNumber } from '../../core/notation/read-number.ts';
import { attempt } from '../../core/notation/reading.ts';

/** A number typed with a comma or a point; null when blank. Other text goes on as it is, for the server to refuse by name. */
export function typedNumber(text = ''): number | string | null {
  const reading = attempt(text, readNumber);
  return reading.kind === 'read' ? reading.value.valueOf() : reading.kind === 'blank' ? null : text;
}
