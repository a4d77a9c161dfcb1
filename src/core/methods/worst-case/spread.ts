import type { Spreading } from '../parts/spread.ts';
import { worstCaseTolerance } from './limits.ts';
import type { WorstCaseMethod } from './parameters.ts';

export const worstCaseSpreading: Spreading<WorstCaseMethod> = {
  byLimits: true,
  allots: 'tolerance',
  scatter: undefined,
  spread: (links) => ({ tolerance: worstCaseTolerance(links) }),
};
