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
  /** The wrong values that known mistakes give, the likeliest first. */
  mistakes: WrongValue[];
}

export interface Precision {
  /** The coarsest step to ask for, and the fewest significant digits for a value without a finite decimal form. */
  step: Exact;
  digits: number;
  /** The tolerance on the answer, when the author has set one. */
  within?: Exact;
}

const FINEST = exact(1e-7);

/** The step that lengths are given to by default: a micrometre, or a ten-thousandth of an inch. */
export const usualStep = ({ unit }: Pick<Study, 'unit'>): Exact => ratio(1, unit === 'in' ? 10_000 : 1000);

/** Whether a value has too many decimals to be written in full. */
export const isEndless = (value: Exact): boolean => (decimalPlaces(value) ?? Infinity) > 6;

/**
 * The key of a number, with its precision. A value with a finite decimal form is asked for in full, and the answer must
 * round to it. Any other may be one step off, to allow for intermediate rounding. The step is then reduced until no
 * known mistake would be accepted.
 */
export function numberKey(value: Exact, slips: WrongValue[], { within, digits, step: coarsest }: Precision): NumberKey {
  // Mistakes that give the right value are dropped. The margin allows for the error in the last digits of a root.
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
 * Whether a number is the value rounded to fewer decimals, with at least one decimal left. With a single digit it must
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

/** The likeliest mistake that gives the answer. Links of equal tolerance give the same number, so all are named. */
function slipBehind(answer: Exact, { within, mistakes }: NumberKey): Diagnosis | undefined {
  // The accepted band is sized for the key. Used as it is, it would match any small answer to a much smaller mistake.
  const [typed, band] = [answer.valueOf(), 2 * within.valueOf()];
  // A comparison in floats rules out nearly all the mistakes, which avoids as many subtractions of fractions.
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
  // A percentage outside the limits may be 10 % off, so only rounding it to one digit can take it too far.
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
