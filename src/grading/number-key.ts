/** A number that is asked for, the precision that its question states, and its mark. */
import { decimalPlaces, exact, HALF, ratio, roundTo } from '../solver/exact.ts';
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

/** Whether the answer is the key cut short, with two digits left at least. */
function isRoundedKey(answer: Exact, value: Exact): boolean {
  const step = ratio(1, 10n ** BigInt(decimalPlaces(answer) ?? 12));
  return isEndless(value) && answer.abs().gte(step.mul(10)) && step.lte(0.01) && roundTo(value, step).equals(answer);
}

/** The mark of a number; a wrong one is matched against the known mistakes. `values` name what was asked. */
export function scoreNumber(answer: Exact, { value, within, step, mistakes }: NumberKey, values: Values): Mark {
  const distance = (other: Exact): Exact => answer.sub(other).abs();
  if (distance(value).lte(within)) return correct();

  const isUnit = (mistake: WrongValue): boolean => codeOf(mistake.diagnosis) === 'wrong-unit';
  const otherUnit = mistakes.find(
    (mistake) => isUnit(mistake) && distance(mistake.value).lte(within.mul(mistake.value.div(value))),
  );
  if (otherUnit) return partial(HALF, otherUnit.diagnosis);
  const isExactSlip = mistakes.some((mistake) => mistake.value.equals(answer));
  if (isRoundedKey(answer, value) && !isExactSlip) return partial(HALF, diagnosis('too-rounded', [], { step }));

  const matches = mistakes.filter((mistake) => !isUnit(mistake) && distance(mistake.value).lte(within));
  const likeliest = matches[0]?.diagnosis;
  if (!likeliest) return wrong(diagnosis('wrong-value', [], values));
  // Links of equal tolerance give the same wrong number, so all of them are suspects.
  const alike = matches.filter((match) => match.diagnosis.finding === likeliest.finding);
  return wrong({ ...likeliest, links: [...new Set(alike.flatMap((match) => match.diagnosis.links))] });
}

/** The key as a student would type it. */
export const printKey = ({ value, step }: NumberKey, lang: Locale): string => formatNumber(roundTo(value, step), lang);
