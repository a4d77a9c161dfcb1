import type { Tone } from '../../ui/controls/Verdict.tsx';
import type { Requirement } from '../../core/solver/chain.ts';
import type { Solution } from '../../core/solver/solve.ts';

/** A link with no tolerance counts as exact, so the margin that it leaves is provisional: a tolerance can only reduce it. */
export const toneOf = ({ links }: Requirement, { met }: Solution): Tone =>
  !met ? 'bad' : links.some(({ size }) => size.bare) ? 'partial' : 'good';
