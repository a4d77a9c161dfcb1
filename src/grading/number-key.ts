/** A number that is asked for, the precision that its question states, and its mark. */
import { decimalPlaces, exact, HALF, isNegative, isZero, ONE, ratio, roundTo, smaller } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import type { Values } from '../notation/reading.ts';
import { formatNumber } from '../notation/format.ts';
import type { Locale } from '../notation/format.ts';
import type { Study } from '../study/study.ts';
import { codeOf, correct, diagnosis, partial, wrong } from './mark.ts';
import type { Diagnosis, Mark } from './mark.ts';

export interface WrongValue {
  value: Exact;
  diagnosis: Diagnosis;
}

export interface NumberKey {
  value: Exact;
  /** The last decimal that is asked for. */
  step: Exact;
  /** How far an answer may be from the value; the edges count. */
  within: Exact;
  /** The likeliest first. */
  mistakes: WrongValue[];
}

export interface Precision {
  /** The coarsest step to ask for, and the fewest digits to leave in a value that never ends. */
  step: Exact;
  digits: number;
  /** The author's own band. */
  within?: Exact;
}

const FINEST = exact(1e-7);

/** The step that lengths are given to by default: a micrometre, or a ten-thousandth of an inch. */
export const usualStep = ({ unit }: Pick<Study, 'unit'>): Exact => ratio(1, unit === 'in' ? 10_000 : 1000);

/** Whether a value has too many decimals to be written in full. */
export const isEndless = (value: Exact): boolean => (decimalPlaces(value) ?? Infinity) > 6;

/**
 * A value that ends is asked in full and must round to itself. One that does not may be one step off, for rounding
 * on the way. The step then shrinks until no known mistake is in the band.
 */
export function numberKey(value: Exact, slips: WrongValue[], { within, digits, step: coarsest }: Precision): NumberKey {
  // A slip that gives the key's own number is no mistake; a root leaves noise in the last of its 14 digits.
  const mistakes = slips.filter((slip) => slip.value.sub(value).abs().gt(value.abs().div(1e11)));
  const ends = !isEndless(value);
  const isTooCoarse = (step: Exact): boolean => {
    if (within) return step.gt(within) && !value.divisible(step);
    if (ends ? !value.divisible(step) : value.abs().lt(step.mul(10 ** (digits - 1)))) return true;
    const reach = step.mul(ends ? HALF : ratio(3, 2));
    return mistakes.some((mistake) => mistake.value.sub(value).abs().lte(reach));
  };
  let step = coarsest;
  while (step.gt(FINEST) && isTooCoarse(step)) step = step.div(10);
  return { value, step, within: within ?? (ends ? step.div(2) : step), mistakes };
}

/** Whether a number is the value rounded to fewer decimals, of which one at least is left unless `coarsest` is 1. */
export function isRounding(answer: Exact, value: Exact, coarsest: Exact = ratio(1, 10)): boolean {
  const step = smaller(coarsest, ratio(1, 10n ** BigInt(decimalPlaces(answer) ?? 12)));
  // A half may have been rounded down, but with one digit left that is more likely another number.
  const isHalfDown = answer.abs().gte(step.mul(10)) && value.sub(answer).abs().mul(2).equals(step);
  return !isZero(answer) && (roundTo(value, step).equals(answer) || isHalfDown);
}

/** The quantities that are never negative. */
const MAGNITUDES = ['tolerance', 'sigma', 'inertia', 'range', 'cp', 'cpi', 'outside', 'parallelism'];

/** The likeliest slip that gives the answer. Links of equal tolerance give the same number, so all are suspects. */
function slipBehind(answer: Exact, { within, mistakes }: NumberKey): Diagnosis | undefined {
  // The band is the key's, and would let any small number pass for a much smaller slip.
  const near = mistakes.filter(({ value }) =>
    answer
      .sub(value)
      .abs()
      .lte(smaller(within, value.abs().div(10))),
  );
  const rounded = near.filter(({ value }) => value.equals(answer) || isRounding(answer, value));
  const matches = (rounded.length > 0 ? rounded : near).map((match) => match.diagnosis);
  const [likeliest] = matches;
  if (!likeliest?.finding.endsWith('/value')) return likeliest;
  const alike = matches.filter(({ finding }) => finding === likeliest.finding);
  return { ...likeliest, links: [...new Set(alike.flatMap(({ links }) => links))] };
}

/** The mark of a number; a wrong one is matched against the known mistakes. `values` name what was asked. */
export function scoreNumber(answer: Exact, key: NumberKey, values: Values): Mark {
  const { value, within, step, mistakes } = key;
  const distance = (other: Exact): Exact => answer.sub(other).abs();
  if (distance(value).lte(within)) return correct();

  const isUnit = (mistake: WrongValue): boolean => codeOf(mistake.diagnosis) === 'wrong-unit';
  const slips = mistakes.filter((mistake) => !isUnit(mistake));
  const slip = slipBehind(answer, { ...key, mistakes: slips });
  if (isNegative(answer) && MAGNITUDES.includes(String(values.aspect)))
    return wrong(...(slip ? [slip] : []), diagnosis('not-positive/value', [], values));

  const otherUnit = mistakes.find(
    (mistake) => isUnit(mistake) && distance(mistake.value).lte(within.mul(mistake.value.div(value))),
  );
  if (otherUnit) return partial(HALF, otherUnit.diagnosis);
  const isExactSlip = slips.some((mistake) => mistake.value.equals(answer));
  if (!isExactSlip && isRounding(answer, value, values.aspect === 'outside' ? ONE : undefined))
    return partial(HALF, diagnosis(values.aspect === 'outside' ? 'too-rounded/share' : 'too-rounded', [], { step }));
  return wrong(slip ?? diagnosis('wrong-value', [], values));
}

/** The key as a student would type it. */
export const printKey = ({ value, step }: NumberKey, lang: Locale): string => formatNumber(roundTo(value, step), lang);
