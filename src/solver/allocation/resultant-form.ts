/** The width of a requirement's resultant as a form. It restates `spreadOf` for a search, which has the last word. */
import { toleranceOf } from '../chain.ts';
import type { InertialMethod, Link, Requirement, StatisticalMethod } from '../chain.ts';
import { inertiaOf } from '../inertial.ts';
import { knownSigma, settingRangeOf, sigmaOf } from '../scatter.ts';
import { independentGroups, settingsOf, shiftsMayAddInSquares } from '../statistical.ts';
import { constantSum, joined, scaled, sumAt, widthAt } from './form.ts';
import type { Form, Root, Sum } from './form.ts';
import { sigmaSlope } from './variables.ts';
import type { Variables } from './variables.ts';

/** The form that holds at some widths. It varies where the m largest links are singled out, and where shifts may add in squares. */
export type FormAt = (x: Float64Array) => Form;

const alpha = (link: Link): number => link.coefficient.valueOf();
const weighted = (link: Link, sum: Sum): Sum => scaled(sum, Math.abs(alpha(link)));
const formOf = (linear: Sum[], ...roots: Root[]): Form => ({ linear: joined(linear), roots });
const always =
  (form: Form): FormAt =>
  () =>
    form;

/** slope·x for a free link; `known` for a fixed one, or when the slope is zero. */
function quantity(link: Link, variables: Variables, slope: number, known: () => number, bend = {}): Sum {
  const variable = variables.indexOf.get(link.name);
  if (variable === undefined || slope === 0) return constantSum(known());
  return { constant: 0, terms: [{ variable, factor: slope, origin: 0, inner: 0, ...bend }] };
}

function statisticalForm(links: Link[], method: StatisticalMethod, variables: Variables): FormAt {
  const p = method.p.valueOf();
  const scatter: Root = { scale: 2 * p, constant: 0, sums: [] };
  for (const group of independentGroups(links)) {
    const isBatch = group.kind === 'batch';
    const terms = group.links.map((link) => {
      const slope = variables.indexOf.has(link.name) ? sigmaSlope(link) : 0;
      const within = isBatch ? Math.min(link.withinSigma?.valueOf() ?? 0, slope ? Infinity : sigmaOf(link)) : 0;
      scatter.constant += (alpha(link) * within) ** 2;
      const known = (): number => Math.sqrt(sigmaOf(link) ** 2 - within ** 2);
      const shared = quantity(link, variables, slope, known, { inner: within / slope });
      return isBatch ? scaled(shared, alpha(link)) : weighted(link, shared);
    });
    scatter.sums.push(joined(terms));
  }

  const rangeOf = (link: Link): Sum =>
    quantity(link, variables, 1, () => settingRangeOf(link).valueOf(), {
      origin: knownSigma(link.model)!.mul(6).valueOf(),
    });
  const settings = settingsOf(links);
  const summed = formOf(
    settings.flatMap((setting) => setting.links.map((link) => weighted(link, rangeOf(link)))),
    scatter,
  );
  if (!shiftsMayAddInSquares(links, method)) return always(summed);
  const sums = settings.map(({ kind, links: shared }) =>
    joined(shared.map((link) => scaled(rangeOf(link), kind === 'batch' ? alpha(link) : Math.abs(alpha(link))))),
  );
  const squared = formOf([], scatter, { scale: p / Math.sqrt(3), constant: 0, sums });
  return (x) => (widthAt(squared, x) <= widthAt(summed, x) ? squared : summed);
}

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

  // S + (Σd)² − Σd² leaves an offset link its σ, and adds the offsets in one sum.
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

/** How the width of a resultant depends on the variables. */
export function resultantForm({ links, method }: Requirement, variables: Variables): FormAt {
  if (method.kind === 'inertial') return inertialForm(links, method, variables);
  if (method.kind === 'statistical') return statisticalForm(links, method, variables);
  const tolerance = (link: Link): Sum => quantity(link, variables, 1, () => toleranceOf(link.size).valueOf());
  return always(formOf(links.map((link) => weighted(link, tolerance(link)))));
}
