import { always, formOf, toleranceTerm } from '../../solver/allocation/build-form.ts';
import type { Constraining } from '../parts/constraint.ts';
import { WORST_CASE } from './parameters.ts';
import type { WorstCaseMethod } from './parameters.ts';

export const worstCaseConstraining: Constraining<WorstCaseMethod> = {
  form: (links, _, variables) => always(formOf(links.map((link) => toleranceTerm(link, variables)))),
  takesLesserForm: false,
  compared: () => [{ id: 'worst-case', rank: 10, method: WORST_CASE }],
};
