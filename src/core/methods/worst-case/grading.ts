import { diagnosis } from '../../grading/mark.ts';
import { combination, symbol } from '../../notation/build-expression.ts';
import { QUADRATIC, withModel } from '../../solver/chain.ts';
import type { Grading } from '../parts/grading.ts';
import { ROOT_SUM_SQUARE } from '../statistical/parameters.ts';
import type { WorstCaseMethod } from './parameters.ts';

export const worstCaseGrading: Grading<WorstCaseMethod> = {
  width: (links, _, halves) => [
    combination(
      links.map(({ name, coefficient }) => [coefficient.abs().mul(halves).div(2), symbol(name, 'tolerance')]),
    ),
  ],
  scatter: undefined,
  varies: () => false,
  rule: () => 'tolerance/sum',
  steps: () => [],
  wrongFactor: 'wrong-factor',
  misconceptions: (links) =>
    links.length > 1
      ? [
          {
            diagnosis: diagnosis('wrong-method/statistical'),
            change: { method: ROOT_SUM_SQUARE, ...withModel({ links }, QUADRATIC) },
          },
        ]
      : [],
};
