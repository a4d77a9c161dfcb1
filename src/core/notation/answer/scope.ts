import type { Quantity } from '../symbols.ts';
import type { Vocabulary } from '../tokenize.ts';

/**
 * Everything that the parser of an answer may know about its question. It holds no key, so the page's preview has it.
 */
export interface Scope extends Vocabulary {
  /** What is asked. A symbol without a name, such as `IT` or `maxi`, is about its name. */
  asked: Quantity;
  /** The question's condition, which `J` and `Jeu` also name. */
  condition?: string;
  /** The links that a number may stand for, as in `IT1`. They are also the names that a refusal offers. */
  links: readonly string[];
  /** The stated values that a result may be compared with, as in `0,6 < 0,7`. */
  bounds?: readonly number[];
  /** What the answer is: a formula in symbols, one number, a size, or a tolerance for each link. */
  expects: 'formula' | 'value' | 'size' | 'shares';
}
