/** A search for the root of an increasing function, used by weighted filling and by least-cost allocation. */

const CLOSE = 2e-15;

/**
 * The level at which a rising `excess` reaches zero: 0 when it starts there, infinity when it never does.
 * False position, with the Illinois rule to keep both ends moving.
 */
export function largestLevel(excess: (level: number) => number, guess: number): number {
  let [low, atLow] = [0, excess(0)];
  if (atLow >= -CLOSE) return 0;
  let [high, atHigh] = [guess, excess(guess)];
  while (atHigh < -CLOSE) {
    if (high > guess * 1e15) return Infinity;
    [low, atLow] = [high, atHigh];
    high *= 4;
    atHigh = excess(high);
  }
  if (atHigh <= CLOSE) return high;

  let side = 0;
  for (let round = 0; round < 200 && high - low > high * CLOSE; round++) {
    const level = low + ((high - low) * atLow) / (atLow - atHigh);
    const value = excess(level);
    if (Math.abs(value) <= CLOSE) return level;
    if (value < 0) [low, atLow, atHigh] = [level, value, side < 0 ? atHigh / 2 : atHigh];
    else [high, atHigh, atLow] = [level, value, side > 0 ? atLow / 2 : atLow];
    side = Math.sign(value);
  }
  return low;
}
