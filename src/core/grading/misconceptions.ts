/** The requirement as it would be under each misconception that changes a chain or its method. */
import { gradingOf } from '../methods/gradings.ts';
import type { Link, Requirement } from '../solver/chain.ts';
import { ONE } from '../solver/exact.ts';
import { diagnosis } from './mark.ts';
import type { Diagnosis } from './mark.ts';

export interface Misconception<R extends Requirement> {
  diagnosis: Diagnosis;
  requirement: R;
}

/** A link with the wrong sign, left out, or without its coefficient. */
export function chainMisconceptions<R extends Requirement>(requirement: R): Misconception<R>[] {
  const { links } = requirement;
  const changed = (finding: Diagnosis['finding'], link: Link, by: Link[]): Misconception<R> => ({
    diagnosis: diagnosis(finding, [link.name]),
    requirement: { ...requirement, links: links.flatMap((other) => (other === link ? by : [other])) },
  });
  if (links.length < 2) return [];
  return [
    ...links.map((link) => changed('wrong-sign/value', link, [{ ...link, coefficient: link.coefficient.neg() }])),
    ...links.map((link) => changed('missing-link/value', link, [])),
    ...links
      .filter(({ coefficient }) => !coefficient.abs().equals(1))
      .map((link) => changed('wrong-coefficient/value', link, [{ ...link, coefficient: ONE.mul(link.coefficient.s) }])),
  ];
}

// A cache, so that each call returns the same objects and results computed from them can be cached too.
const listed = new WeakMap<Requirement, Misconception<Requirement>[]>();

/** Another method, p, q or model, or dependent links taken as independent; the likeliest comes first. */
export function methodMisconceptions<R extends Requirement>(requirement: R): Misconception<R>[] {
  if (!listed.has(requirement)) {
    const { links, method } = requirement;
    const supposed = gradingOf(method).misconceptions(links, method);
    listed.set(
      requirement,
      supposed.map(({ diagnosis: fault, change }) => ({
        diagnosis: fault,
        requirement: { ...requirement, ...change },
      })),
    );
  }
  return listed.get(requirement) as Misconception<R>[];
}
