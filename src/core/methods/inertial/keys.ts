import type { Keys } from '../parts/keys.ts';
import { worstCaseKeys } from '../worst-case/keys.ts';
import type { InertialMethod } from './parameters.ts';

export const inertialKeys: Keys<InertialMethod> = {
  words: 'inertiel',
  keys: [
    {
      name: 'offsets',
      headers: 'offsets decentrages',
      type: 'choice',
      options: {
        random: 'aleatoire aleatoires',
        'worst-case': worstCaseKeys.words,
        systematic: 'systematique',
        guaranteed: 'garanti',
      },
    },
    { name: 'cpk', headers: 'cpk', needs: ['offsets', 'guaranteed'], type: 'number', usual: 1, sign: 'positive' },
    { name: 'k', headers: 'k', needs: ['offsets', 'systematic'], type: 'number', usual: 1, sign: 'not-negative' },
    { name: 'm', headers: 'm', needs: ['offsets', 'systematic'], type: 'count' },
  ],
  build({ offsets = 'random', m }, number) {
    const kind = 'inertial';
    if (offsets === 'guaranteed') return { kind, offsets, cpk: number('cpk').valueOf() };
    return offsets === 'systematic' ? { kind, offsets, m, k: number('k').valueOf() } : { kind, offsets };
  },
};
