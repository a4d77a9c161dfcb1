/** Tolerances and limits for a chain, in whole micrometres. The first draft never meets the limits, and a mended one can. */
import { total } from '../core/solver/floats.ts';
import type { Dice } from './dice.ts';
import type { ConditionKind, Piece } from './layout.ts';

export type Task = 'allocation' | 'dimension';
export type Deviations = [upper: number, lower: number];

export interface Link {
  piece: Piece;
  sign: 1 | -1;
}

export interface Tolerancing {
  min: number;
  max: number;
  /** The nominal gap that the sizes must add up to. */
  nominal: number;
  deviations: Map<Piece, Deviations>;
  /** The part whose size is to be found. */
  unknown?: Piece;
}

const PLAY = { least: [100, 150, 200], share: 50, usual: 400 };
const CLEARANCE = { least: [1000, 1500, 2000], share: 100, usual: 2000 };
const RESERVE = { least: [500, 800, 1000], share: 100, usual: 1500 };

/** For each gap: its possible minimums, the tolerance that it leaves a machined link, and its size when not in question. */
export const GAPS: Record<ConditionKind, typeof PLAY> = {
  float: PLAY,
  play: PLAY,
  circlip: { ...PLAY, least: [50, 100] },
  gear: CLEARANCE,
  pulley: CLEARANCE,
  rim: CLEARANCE,
  tip: CLEARANCE,
  clamp: RESERVE,
  fixing: RESERVE,
};

const STEP = 100;
const LONG: Piece['kind'][] = ['housing', 'shaft', 'pin', 'frame'];

/** The narrowest tolerance that can be machined on a part. It is always less than the share that the part is left. */
export const floorOf = ({ kind }: Piece): number => (LONG.includes(kind) ? 40 : 20);

/** Tolerances for every part, and limits for the gap. */
export function tolerancingOf(
  pieces: Piece[],
  links: Link[],
  kind: ConditionKind,
  task: Task,
  dice: Dice,
): Tolerancing {
  const { least, share } = GAPS[kind];
  const machined = links.map(({ piece }) => piece).filter(({ catalogue }) => !catalogue);
  const stout = machined.filter(({ kind }) => !['shim', 'flangedBush', 'thrustWasher'].includes(kind));
  const unknown = task === 'dimension' ? dice.pick('unknown', stout.length > 0 ? stout : machined) : undefined;
  const widths = unknown ? [(4 * share) / 5, (6 * share) / 5] : [2 * share, 2 * share, 4 * share];

  // Deviations are drawn by kind of part, so that identical parts have the same tolerance.
  const deviations = new Map(
    pieces.map((piece): [Piece, Deviations] => {
      if (piece.catalogue) return [piece, [0, -piece.catalogue]];
      if (piece === unknown) return [piece, [3 * share, -3 * share]];
      const width = piece.kind === 'shim' ? widths[0]! : dice.pick(`width ${piece.kind}`, widths);
      const upper = dice.pick(`zone ${piece.kind}`, [width / 2, width / 2, 0, width]);
      return [piece, [upper, upper - width]];
    }),
  );
  const needed = links.map(({ piece }) => {
    const [upper, lower] = deviations.get(piece)!;
    return piece === unknown ? 2 * share : unknown || piece.catalogue ? upper - lower : share;
  });
  const min = dice.pick('least', least);
  const max = min + Math.ceil(total(needed) / STEP) * STEP;

  // An allocation keeps the mid sizes, so they must centre the gap. An unknown link absorbs any offset itself.
  const centred = (min + max - total(links.map(({ piece, sign }) => sign * total(deviations.get(piece)!)))) / 2;
  return { min, max, nominal: unknown ? Math.round(centred / STEP) * STEP : centred, deviations, unknown };
}
