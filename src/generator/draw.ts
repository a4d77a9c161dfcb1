/** Which generated exercise is meant, in an address (`?links=5&seed=12`) and in saved work (`5-12`). */
import { canonicalSeed } from '../core/study/seed.ts';

export interface Draw {
  links: number;
  seed: string;
}

/** The lengths of chain that can be asked for. */
export const LENGTHS: readonly number[] = [2, 3, 4, 5, 6, 7, 8, 9, 10];

/** What a newcomer is shown. */
export const FIRST_DRAW: Draw = { links: 3, seed: '2' };

/** Generated exercises are saved as the variants of one exercise, which has this id. */
export const ENDLESS = '_endless';

/** The seed of the variant under which a draw's work is saved. */
export const variantOf = ({ links, seed }: Draw): string => `${links}-${seed}`;

/** The draw that a saved variant stands for. */
export function drawOf(variant = ''): Draw | undefined {
  const [, links, seed] = /^(\d+)-(.+)$/s.exec(variant) ?? [];
  return seed && LENGTHS.includes(Number(links)) ? { links: Number(links), seed } : undefined;
}

/** The query of a draw's address. */
export const queryOf = ({ links, seed }: Draw): string => `?${new URLSearchParams({ links: String(links), seed })}`;

/** The draw that a query asks for, or `last` if it asks for none. A length that cannot be had is reported. */
export function askedDraw(query: string, last: Draw = FIRST_DRAW): { draw: Draw; isLengthRefused: boolean } {
  const asked = new URLSearchParams(query);
  const [links, seed] = [asked.get('links'), asked.get('seed')];
  if (links === null && seed === null) return { draw: last, isLengthRefused: false };
  const length = LENGTHS.find((candidate) => candidate === Number(links));
  return {
    draw: { links: length ?? FIRST_DRAW.links, seed: canonicalSeed(seed ?? FIRST_DRAW.seed) },
    isLengthRefused: links !== null && !length,
  };
}
