import type { Assembly } from '../core/solver/mechanism.ts';

/** How many colours `drawing.css` defines, as `--link-0` onwards. */
export const COLOUR_COUNT = 12;

/** The colour of a part and of its links, from 0 to 11, by its rank in the mechanism. */
export const partColour = (mechanism: Pick<Assembly, 'parts'>, part: string): number =>
  Math.max(0, Object.keys(mechanism.parts).indexOf(part)) % COLOUR_COUNT;
