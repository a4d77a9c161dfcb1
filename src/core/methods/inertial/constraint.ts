import { always, formOf, quantity, weighted } from '../../solver/allocation/build-form.ts';
import type { FormAt } from '../../solver/allocation/build-form.ts';
import { joined, scaled, sumAt } from '../../solver/allocation/form.ts';
import type { Form, Sum } from '../../solver/allocation/form.ts';
import { sigmaSlope } from '../../solver/allocation/variables.ts';
import type { Variables } from '../../solver/allocation/variables.ts';
import type { Link } from '../../solver/chain.ts';
import type { Constraining } from '../parts/constraint.ts';
import { inertiaOf } from './inertia.ts';
import { RANDOM_OFFSETS } from './parameters.ts';
import type { InertialMethod } from './parameters.ts';

/** The hypotheses that are compared, the most cautious first. */
const HYPOTHESES: InertialMethod[] = [
  { kind: 'inertial', offsets: 'worst-case' },
  { kind: 'inertial', offsets: 'systematic', k: 1 },
  { kind: 'inertial', offsets: 'guaranteed', cpk: 1 },
  RANDOM_OFFSETS,
];

function inertialForm(links: Link[], method: InertialMethod, variables: Variables): FormAt {
  const terms = links.map((link) => {
    const slope = variables.inertial.has(link.name) ? 1 / 6 : sigmaSlope(link);
    const inertia = quantity(link, variables, slope, () => inertiaOf(link));
    return weighted(link, inertia);
  });
  const inSquares = (sums: Sum[], factor = 1): Form => formOf([], { scale: 6 * factor, constant: 0, sums });
  if (method.offsets === 'worst-case') return always(formOf(terms.map((term) => scaled(term, 6))));
  if (method.offsets === 'guaranteed') return always(inSquares(terms, Math.sqrt(method.cpk ** 2 + links.length / 9)));
  if (method.offsets !== 'systematic') return always(inSquares(terms));

  // The formula S + (Σd)² − Σd² keeps the σ of each offset link in squares, and adds the offsets linearly.
  const { k, m = Infinity } = method;
  const offsetting = (offset: ReadonlySet<Sum>): Form =>
    inSquares([
      ...terms.map((term) => (offset.has(term) ? scaled(term, 1 / Math.hypot(1, k)) : term)),
      scaled(joined([...offset]), k / Math.hypot(1, k)),
    ]);
  if (m >= terms.length) return always(offsetting(new Set(terms)));
  const known = new Map<string, Form>();
  return (x) => {
    const values = terms.map((term) => sumAt(term, x));
    const largest = [...values.keys()].sort((a, b) => values[b]! - values[a]!).slice(0, m);
    const key = largest.sort().join();
    if (!known.has(key)) known.set(key, offsetting(new Set(largest.map((index) => terms[index]!))));
    return known.get(key)!;
  };
}

export const inertialConstraining: Constraining<InertialMethod> = {
  form: inertialForm,
  takesLesserForm: false,
  compared: (own) =>
    HYPOTHESES.map((method, index) => ({
      id: `inertial-${method.offsets}`,
      rank: 60 + 10 * index,
      method: own?.offsets === method.offsets ? own : method,
    })),
};
