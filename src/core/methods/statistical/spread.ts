import { settle } from '../../solver/exact.ts';
import type { Spreading } from '../parts/spread.ts';
import type { StatisticalMethod } from './parameters.ts';
import { meanShift, resultantSigma } from './sums.ts';

export const statisticalSpreading: Spreading<StatisticalMethod> = {
  byLimits: false,
  allots: 'tolerance',
  scatter: 'sigma',
  spread(links, method) {
    const [sigma, shift] = [resultantSigma(links), meanShift(links, method)];
    return { tolerance: settle(2 * (shift + method.p.valueOf() * sigma)), sigma: settle(sigma), shift: settle(shift) };
  },
};
