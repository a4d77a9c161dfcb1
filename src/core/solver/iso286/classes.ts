/**
 * The tolerance classes of ISO 286: a letter places the zone and a grade gives its width.
 *
 *   a to h    es from the table              A to H     EI = −es
 *   js, JS    ±IT/2                          j, J       from their own table
 *   k to zc   ei from the table              K to ZC    ES = −ei + Δ, with Δ = IT(n) − IT(n−1)
 *
 * Δ counts over 3 mm, for K, M and N up to grade 8 and for P to ZC up to grade 7.
 */
import type { Size } from '../chain.ts';
import { ONE, ratio, ZERO } from '../exact.ts';
import type { Exact } from '../exact.ts';
import { gradeName, GRADES, standardTolerance } from './grades.ts';
import type { Grade } from './grades.ts';
import { ABOVE, ASTRIDE, BELOW, valueAt } from './tables.ts';

/** A class such as H7: a capital letter is a hole, a small one a shaft. */
export interface ToleranceClass {
  letter: string;
  grade: Grade;
}

/** The letters of shafts, from the loosest to the tightest. Holes have the same in capitals. */
export const SHAFT_LETTERS: readonly string[] = [...Object.keys(BELOW), 'js', 'j', ...Object.keys(ABOVE)];

/** Whether a class is that of a hole. */
export const isHole = ({ letter }: ToleranceClass): boolean => letter !== letter.toLowerCase();

/** The name of a class, such as `H7`. */
export const className = ({ letter, grade }: ToleranceClass): string => letter + gradeName(grade);

/** The class that a name such as `H7` spells. The older `Js` is JS. */
export function classNamed(name: string): ToleranceClass | undefined {
  const [, letter = '', digits] = /^([a-z]+|[A-Z]+)(\d+)$/.exec(name.replace(/^Js/, 'JS')) ?? [];
  const grade = GRADES.find((candidate) => gradeName(candidate) === digits);
  return grade !== undefined && SHAFT_LETTERS.includes(letter.toLowerCase()) ? { letter, grade } : undefined;
}

const lookUp = (row: string | undefined, size: Exact): Exact | undefined => valueAt(row, size)?.div(1000);

/** ES of a hole from K to ZC. */
function upperOfTightHole(size: Exact, { letter, grade }: ToleranceClass): Exact | undefined {
  const mirrored = lookUp(ABOVE[letter.toLowerCase()], size)?.neg();
  const addsDelta = grade <= ('KMN'.includes(letter) ? 8 : 7);
  if (letter === 'N' && !addsDelta && size.lte(1)) return undefined;
  if (size.lte(3)) return mirrored;
  if (!addsDelta) return letter === 'K' ? undefined : letter === 'N' ? ZERO : mirrored;
  // The standard gives no Δ below grade 3, and makes one exception to its own rule.
  if (grade < 3) return undefined;
  if (letter === 'M' && grade === 6 && size.gt(250) && size.lte(315)) return ratio(-9, 1000);
  return mirrored?.add(standardTolerance(size, grade)!).sub(standardTolerance(size, grade - 1)!);
}

function lowerDeviation(size: Exact, toleranceClass: ToleranceClass, width: Exact): Exact | undefined {
  const { grade } = toleranceClass;
  const [letter, hole] = [toleranceClass.letter.toLowerCase(), isHole(toleranceClass)];
  if (letter === 'js') return width.div(-2);
  if (letter === 'j') {
    const value = lookUp(ASTRIDE[className(toleranceClass)], size);
    return hole ? value?.sub(width) : value?.neg();
  }
  if (letter in BELOW) {
    const gap = (letter === 'a' || letter === 'b') && size.lte(1) ? undefined : lookUp(BELOW[letter], size);
    return hole ? gap : gap?.add(width).neg();
  }
  if (hole) return upperOfTightHole(size, toleranceClass)?.sub(width);
  return letter === 'k' && (grade < 4 || grade > 7) ? ZERO : lookUp(ABOVE[letter], size);
}

/** A nominal size with the deviations of a class, if it has any there. `millimetre` is 1 mm in the nominal's unit. */
export function classSize(nominal: Exact, toleranceClass: ToleranceClass, millimetre: Exact = ONE): Size | undefined {
  const size = nominal.div(millimetre);
  const width = standardTolerance(size, toleranceClass.grade);
  const lower = width && lowerDeviation(size, toleranceClass, width);
  if (!width || !lower) return undefined;
  const fit = className(toleranceClass);
  return { nominal, upper: lower.add(width).mul(millimetre), lower: lower.mul(millimetre), fit };
}

/**
 * A size in js or JS, grades 7 to 11, as some tables print it: without its half micrometre. Undefined for any other
 * size. An answer worked out from either form is right.
 */
export function withoutHalfMicrometre(size: Size, millimetre: Exact = ONE): Size | undefined {
  if (!/^js([7-9]|1[01])$/i.test(size.fit ?? '')) return undefined;
  const micrometre = millimetre.div(1000);
  const upper = size.upper.div(micrometre).floor().mul(micrometre);
  return upper.equals(size.upper) ? undefined : { nominal: size.nominal, upper, lower: upper.neg() };
}
