import type { Keys } from '../parts/keys.ts';
import type { StatisticalMethod } from './parameters.ts';

export const statisticalKeys: Keys<StatisticalMethod> = {
  words: 'statistique rss rootsumsquare rootsumofsquares quadratic quadratique',
  keys: [
    { name: 'p', headers: 'p', type: 'number', usual: 3, sign: 'positive', isRisk: true },
    {
      name: 'shifts',
      headers: 'shifts dereglages',
      type: 'choice',
      options: { arithmetic: 'arithmetique', statistical: 'statistique' },
    },
  ],
  build: ({ shifts = 'arithmetic' }, number) => ({ kind: 'statistical', shifts, p: number('p') }),
};
