import type { Keys } from '../parts/keys.ts';
import { WORST_CASE } from './parameters.ts';
import type { WorstCaseMethod } from './parameters.ts';

export const worstCaseKeys: Keys<WorstCaseMethod> = {
  words: 'piredescas aupiredescas arithmetique arithmetic wc',
  keys: [],
  build: () => WORST_CASE,
};
