import { settle } from '../../solver/exact.ts';
import type { Spreading } from '../parts/spread.ts';
import { resultantInertia } from './inertia.ts';
import type { InertialMethod } from './parameters.ts';

export const inertialSpreading: Spreading<InertialMethod> = {
  byLimits: false,
  allots: 'inertia',
  scatter: 'inertia',
  spread(links, method) {
    const inertia = resultantInertia(links, method);
    return { tolerance: settle(6 * inertia), inertia: settle(inertia) };
  },
};
