import type { Keys } from '../parts/keys.ts';
import { USUAL_FACTOR } from './parameters.ts';
import type { InflatedMethod } from './parameters.ts';

export const inflatedKeys: Keys<InflatedMethod> = {
  words: 'bender majoree quadratiquemajoree inflatedrss modifiedrss mrss',
  // In a table of links, a column headed "factor" holds their coefficients.
  keys: [{ name: 'factor', headers: 'inflation majoration', type: 'number', usual: USUAL_FACTOR, sign: 'positive' }],
  build: (_, number) => ({ kind: 'inflated', factor: number('factor') }),
};
