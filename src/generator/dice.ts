import { drawIndex } from '../core/study/seed.ts';

/** A source of named random draws from one seed: a name always gives the same result, whatever was drawn before. */
export interface Dice {
  pick<T>(name: string, options: readonly T[]): T;
  toss(name: string): boolean;
  shuffle<T>(name: string, items: readonly T[]): T[];
}

/** The dice of a seed. */
export function diceOf(seed: string): Dice {
  return {
    pick: (name, options) => options[drawIndex(seed, name, options.length)]!,
    toss: (name) => drawIndex(seed, name, 2) === 1,
    shuffle(name, items) {
      const left = [...items];
      return items.map((_, turn) => left.splice(drawIndex(seed, `${name} ${turn}`, left.length), 1)[0]!);
    },
  };
}
