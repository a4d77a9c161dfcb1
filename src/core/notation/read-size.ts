/** A size as drawings and people write it: `20 ±0,1`, `20 +0,1/-0,05`, `[19,9 ; 20,1]`, `20 H7`, `10 (0.1)`. */
import { bareSize, sizeBetween } from '../solver/chain.ts';
import type { Size } from '../solver/chain.ts';
import { larger, ONE, smaller, ZERO } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { classNamed, classSize, withoutHalfMicrometre } from '../solver/iso286/classes.ts';
import { sizeStep } from '../solver/iso286/grades.ts';
import { DIGITS, millimetreIn, readDecimal, UNIT_SPELLING, unitFactor } from './decimal.ts';
import type { Unit } from './decimal.ts';
import { normalise } from './normalise.ts';
import { Unreadable } from './reading.ts';

// Only these letters can follow a unit in a size. \p{L} would take a phone tens of milliseconds to compile.
const UNIT = String.raw`${UNIT_SPELLING}(?![a-zà\d])`;
// An exponent must have a sign, because `20e8` is the ISO class e8.
const LENGTH = String.raw`([+-]?) ?(${DIGITS})(?:e([+-]\d+))? ?(${UNIT})?`;
const pattern = (source: string): RegExp =>
  new RegExp(`^${source.replaceAll('#', `(${LENGTH.replace(/\((?!\?)/g, '(?:')})`)}$`, 'iu');

const ONE_LENGTH = new RegExp(`^${LENGTH}$`, 'iu');
const TRAILING_UNIT = new RegExp(String.raw`(?<=[)\]]) ?(${UNIT})$`, 'iu');
const BARE = pattern('#');
const LIMITS = [pattern(String.raw`[[(]? ?# ?(?:;|\.{2,3}|, |à|to) ?# ?[\])]?`), pattern(String.raw`\[ ?# # ?\]`)];
const PAIR = pattern(String.raw`(?!.* -\S)# ?[-/] ?(?![+\- ])#`);
const SYMMETRIC = pattern(String.raw`# ?\(? ?± ?(?![+\- ])# ?\)?`);
const INERTIAL = pattern(String.raw`# ?\( ?(?![+\- ])# ?\)`);
const TWO_DEVIATIONS = pattern(String.raw`#(?: ?\( ?| |(?=[+-]))#(?: ?[/;] ?| (?=0(?:[.,]0+)?\)?$)| ?(?=[+-]))# ?\)?`);
const ONE_DEVIATION = pattern(String.raw`# ?\(? ?(?=[+-])# ?\)?`);
const CLASS_NAME = String.raw`([a-z]{1,2} ?\d{1,2})`;
const CLASS = pattern(String.raw`# ?${CLASS_NAME}(?: ?(\(.*\)))?`);
const FIT = pattern(String.raw`# ?${CLASS_NAME} ?[/-]? ?${CLASS_NAME}`);

/** Text in which `+/-` and its other spellings are replaced by `±`. */
export const withPlusMinus = (text: string): string => normalise(text).replace(/\+ ?\/? ?-|\\pm/g, '±');

/** `20 H7`, or `20 H7 (+0,021/0)` when the two agree. In inches the class is that of the same length in millimetres. */
function readClass(head: string, text: string, deviations: string | undefined, unit: Unit): Size {
  const [{ nominal }, millimetre, toleranceClass] = [readSize(head, unit), millimetreIn(unit), classNamed(text)];
  if (!toleranceClass) throw new Unreadable('unknown-class', { text });
  const size = classSize(nominal, toleranceClass, millimetre);
  const metric = nominal.div(millimetre);
  if (!size) throw new Unreadable(sizeStep(metric) ? 'class-not-at-size' : 'class-off-tables', { text, size: metric });
  if (!deviations) return size;

  const { upper, lower } = readSize(`${head} ${deviations}`, unit);
  const agrees = (form?: Size): boolean => !!form && form.upper.equals(upper) && form.lower.equals(lower);
  if (agrees(size)) return size;
  if (agrees(withoutHalfMicrometre(size, millimetre))) return { nominal, upper, lower };
  throw new Unreadable('class-disagrees', { text, upper: size.upper, lower: size.lower });
}

/** The size, in the study's unit. Throws `Unreadable`. */
export function readSize(typed: string, unit: Unit = 'mm'): Size {
  const whole = withPlusMinus(typed)
    .replace(/^[Øø⌀∅φΦ] ?/, '')
    .replace(/\s+/g, ' ');
  const text = whole.replace(TRAILING_UNIT, '');
  const common = TRAILING_UNIT.exec(whole)?.[1];

  /** The lengths of a form. Those without a unit take the last one written, unless it is a deviation's µm. */
  const lengths = (form: RegExp, sharing: 'all' | 'deviations'): Exact[] | undefined => {
    const parts = form
      .exec(text)
      ?.slice(1)
      .map((part) => ONE_LENGTH.exec(part.trim())!);
    const last = parts?.at(-1)?.[4] ?? common;
    const isSmall = last !== undefined && unitFactor(last, 'mm')!.lt(1);
    return parts?.map(([, sign, digits, exponent, written], index) => {
      const word = written ?? (index === 0 && sharing === 'deviations' && isSmall ? undefined : last);
      const value = readDecimal(digits!, Number(exponent ?? 0)).mul(word ? unitFactor(word, unit)! : ONE);
      return sign === '-' ? value.neg() : value;
    });
  };

  const [bare] = lengths(BARE, 'all') ?? [];
  if (bare) return bareSize(bare);

  const [min, max] = LIMITS.map((form) => lengths(form, 'all')).find(Boolean) ?? [];
  if (min && max) {
    if (min.gt(max)) throw new Unreadable('limits-reversed', { min, max });
    return sizeBetween(min, max);
  }

  // `19,9-20,1` and `20,1/19,9` are limits: no deviation is nearly as large as its nominal.
  const [one, other] = lengths(PAIR, 'all') ?? [];
  if (one && other && one.sub(other).abs().mul(5).lt(one)) return sizeBetween(smaller(one, other), larger(one, other));

  const [centre, half] = lengths(SYMMETRIC, 'deviations') ?? [];
  if (centre && half) return { nominal: centre, upper: half, lower: half.neg() };

  const [target, inertia] = lengths(INERTIAL, 'deviations') ?? [];
  if (target && inertia) return { nominal: target, upper: ZERO, lower: ZERO, inertia };

  // A drawing leaves a zero deviation out, so `20 +0,1` is `20 +0,1/0`.
  const [nominal, first, second = ZERO] =
    lengths(TWO_DEVIATIONS, 'deviations') ?? lengths(ONE_DEVIATION, 'deviations') ?? [];
  if (nominal && first) return { nominal, upper: larger(first, second), lower: smaller(first, second) };

  const [, head, name, deviations] = CLASS.exec(text) ?? [];
  if (head && name) return readClass(head, name.replace(' ', ''), deviations && deviations + (common ?? ''), unit);

  const [, , hole, shaft] = FIT.exec(text) ?? [];
  if (hole && shaft) throw new Unreadable('fit-as-size', { hole, shaft });
  throw new Unreadable('not-a-size', { text: typed.trim() });
}
