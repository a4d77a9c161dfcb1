/** The pieces from which a method writes the width of a resultant as a form. */
import { toleranceOf } from '../chain.ts';
import type { Link } from '../chain.ts';
import { constantSum, joined, scaled } from './form.ts';
import type { Form, Root, Sum } from './form.ts';
import type { Variables } from './variables.ts';

/** The form that holds at some widths. It varies where the m largest links are singled out, and where shifts may add in squares. */
export type FormAt = (x: Float64Array) => Form;

export const weighted = (link: Link, sum: Sum): Sum => scaled(sum, link.coefficient.abs().valueOf());
export const formOf = (linear: Sum[], ...roots: Root[]): Form => ({ linear: joined(linear), roots });
export const always =
  (form: Form): FormAt =>
  () =>
    form;

/** slope·x for a free link; `known` for a fixed one, or when the slope is zero. */
export function quantity(link: Link, variables: Variables, slope: number, known: () => number, bend = {}): Sum {
  const variable = variables.indexOf.get(link.name);
  if (variable === undefined || slope === 0) return constantSum(known());
  return { constant: 0, terms: [{ variable, factor: slope, origin: 0, inner: 0, ...bend }] };
}

/** |α| times the tolerance of a link. */
export const toleranceTerm = (link: Link, variables: Variables): Sum =>
  weighted(
    link,
    quantity(link, variables, 1, () => toleranceOf(link.size).valueOf()),
  );
