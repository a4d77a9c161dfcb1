/**
 * The conforming batches that give a resultant its lowest Cpk within target ± IT/2.
 *
 * With tᵢ = |αᵢ|Iᵢ, S = Σtᵢ² and the offsets dᵢ = |αᵢδᵢ| all pushing one way, Cpk = (IT/2 − Σdᵢ)/(3√(S − Σdᵢ²)).
 * It is least when every dᵢ is 2S/IT, where it is √(IT²/(36S) − n/9). A link whose tᵢ is less than that cannot move
 * so far: the formula is then only a lower bound.
 */

/** The Cpk that n conforming batches cannot take the resultant below; undefined when none above zero is certain. */
export function guaranteedCpk(terms: readonly number[], tolerance: number): number | undefined {
  const square = (tolerance / (6 * Math.hypot(...terms))) ** 2 - terms.length / 9;
  return square > 1e-12 ? Math.sqrt(square) : undefined;
}

/** The offset |αᵢδᵢ| that each of the worst batches has. */
export const worstOffset = (terms: readonly number[], tolerance: number): number =>
  (2 * Math.hypot(...terms) ** 2) / tolerance;
