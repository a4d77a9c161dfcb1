/** A number that is asked for, the precision that its question states, and its mark. */
import { decimalPlaces, exact, HALF, isNegative, isZero, ratio, roundTo, smaller } from '../solver/exact.ts';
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

const lastPlaceOf = (value: Exact): Exact => ratio(1, 10n ** BigInt(decimalPlaces(value) ?? 12));

/**
 * Whether a number is the value rounded to fewer decimals, of which one at least is left. With a single digit it must
 * also be within an eighth of the value, or 0.1 would pass for anything from 0.05 to 0.15.
 */
export function isRounding(answer: Exact, value: Exact): boolean {
  const step = smaller(ratio(1, 10), lastPlaceOf(answer));
  const error = value.sub(answer).abs();
  if (answer.abs().gte(step.mul(10))) return error.mul(2).lte(step);
  return roundTo(value, step).equals(answer) && error.mul(8).lte(value.abs());
}

/** The quantities that are never negative. */
const MAGNITUDES = ['tolerance', 'sigma', 'inertia', 'range', 'cp', 'cpi', 'outside', 'parallelism'];

/** The likeliest slip that gives the answer. Links of equal tolerance give the same number, so all are suspects. */
function slipBehind(answer: Exact, { within, mistakes }: NumberKey): Diagnosis | undefined {
  // The band is the key's, and would let any small number pass for a much smaller slip.
  const [typed, band] = [answer.valueOf(), 2 * within.valueOf()];
  // Floats rule out nearly all of them, which spares as many subtractions of fractions.
  const near = mistakes
    .filter(({ value }) => Math.abs(typed - value.valueOf()) <= band)
    .filter(({ value }) =>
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
  // A share may be a tenth off, so only its rounding to one digit can be too far.
  const isShare = values.aspect === 'outside';
  const isRounded = isShare
    ? !isZero(answer) && roundTo(value, lastPlaceOf(answer)).equals(answer)
    : isRounding(answer, value);
  if (isRounded && !isExactSlip)
    return partial(HALF, diagnosis(isShare ? 'too-rounded/share' : 'too-rounded', [], { step }));
  return wrong(slip ?? diagnosis('wrong-value', [], values));
}

/** The key as a student would type it. */
export const printKey = ({ value, step }: NumberKey, lang: Locale): string => formatNumber(roundTo(value, step), lang);
