/** Rational arithmetic. In floats 0.1 + 0.2 exceeds a budget of 0.3, so limits, budgets and scores use this. */
import Fraction from 'fraction.js';

export type Exact = Fraction;

const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** The value that a decimal spells: 0.1 is one tenth, not the nearest float. */
export function exact(value: number | string): Exact {
  if (Number.isSafeInteger(value)) return new Fraction(BigInt(value));
  const match = DECIMAL.exec(String(value));
  if (!match?.[2] && !match?.[3]) throw new RangeError(`Not a finite decimal: ${value}`);
  const [, sign, whole = '', decimals = '', exponent = '0'] = match;
  const digits = BigInt(whole + decimals) * (sign === '-' ? -1n : 1n);
  const shift = BigInt(exponent) - BigInt(decimals.length);
  return shift < 0n ? new Fraction(digits, 10n ** -shift) : new Fraction(digits * 10n ** shift);
}

/** The fraction numerator / denominator. */
export function ratio(numerator: number | bigint, denominator: number | bigint = 1): Exact {
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

/** A float as an exact number, rounded to 14 digits so that √(0.3² + 0.4²) is 0.5 and meets a limit of 0.5. */
export function settle(value: number): Exact {
  return exact(value.toPrecision(14));
}

export const ZERO: Exact = ratio(0);
export const ONE: Exact = ratio(1);
export const HALF: Exact = ratio(1, 2);

export const isZero = (value: Exact): boolean => value.n === 0n;
export const isNegative = (value: Exact): boolean => value.s < 0n && value.n !== 0n;
export const isPositive = (value: Exact): boolean => value.s > 0n && value.n !== 0n;
/** Fractions are kept in lowest terms, so this needs none of the products that `equals` works out. */
export const isEqual = (a: Exact, b: Exact): boolean => a.n === b.n && a.d === b.d && a.s === b.s;
export const sum = (values: readonly Exact[]): Exact => values.reduce((total, value) => total.add(value), ZERO);
export const smaller = (a: Exact, b: Exact): Exact => (a.lte(b) ? a : b);
export const larger = (a: Exact, b: Exact): Exact => (a.gte(b) ? a : b);

/** How many decimals write the value in full; undefined when they never end, as for a third. */
export function decimalPlaces(value: Exact): number | undefined {
  let rest = value.d;
  const counts = [2n, 5n].map((prime) => {
    let count = 0;
    for (; rest % prime === 0n; count++) rest /= prime;
    return count;
  });
  return rest === 1n ? Math.max(...counts) : undefined;
}

/** The multiple of `step` next to the value; `nearest` takes a half away from zero. */
export function roundTo(value: Exact, step: Exact, way: 'nearest' | 'down' | 'up' = 'nearest'): Exact {
  const steps = value.div(step);
  if (way !== 'nearest') return (way === 'down' ? steps.floor() : steps.ceil()).mul(step);
  const magnitude = steps.abs().add(HALF).floor().mul(step);
  return isNegative(value) ? magnitude.neg() : magnitude;
}
