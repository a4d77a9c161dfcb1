import { formOf, toleranceTerm } from '../../solver/allocation/build-form.ts';
import { widthAt } from '../../solver/allocation/form.ts';
import { exact } from '../../solver/exact.ts';
import type { Constraining } from '../parts/constraint.ts';
import { USUAL_FACTOR } from './parameters.ts';
import type { InflatedMethod } from './parameters.ts';

export const inflatedConstraining: Constraining<InflatedMethod> = {
  form(links, { factor }, variables) {
    const terms = links.map((link) => toleranceTerm(link, variables));
    const [summed, inflated] = [formOf(terms), formOf([], { scale: factor.valueOf(), constant: 0, sums: terms })];
    return (x) => (widthAt(inflated, x) <= widthAt(summed, x) ? inflated : summed);
  },
  takesLesserForm: true,
  compared: (method = { kind: 'inflated', factor: exact(USUAL_FACTOR) }) => [{ id: 'inflated', rank: 35, method }],
};
