/** The requirement as it would be under each misconception that changes a chain or its method. */
import { QUADRATIC, ROOT_SUM_SQUARE, withModel } from '../solver/chain.ts';
import type { Link, Requirement } from '../solver/chain.ts';
import { ONE, ratio } from '../solver/exact.ts';
import { knownSigma } from '../solver/scatter.ts';
import { independentGroups } from '../solver/statistical.ts';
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

// The same objects each time, so that what is worked out from them can be kept too.
const listed = new WeakMap<Requirement, Misconception<Requirement>[]>();

/** Another method, p, q or model, or dependent links taken as independent; the likeliest comes first. */
export function methodMisconceptions<R extends Requirement>(requirement: R): Misconception<R>[] {
  if (!listed.has(requirement)) listed.set(requirement, otherMethods(requirement));
  return listed.get(requirement) as Misconception<R>[];
}

function otherMethods<R extends Requirement>(requirement: R): Misconception<R>[] {
  const { links, method } = requirement;
  const found: Misconception<R>[] = [];
  const consider = (fault: Diagnosis, change: Partial<Requirement>): void => {
    found.push({ diagnosis: fault, requirement: { ...requirement, ...change } });
  };
  const quadratic = withModel(requirement, QUADRATIC).links;

  if (method.kind === 'worst-case') {
    if (links.length > 1)
      consider(diagnosis('wrong-method/statistical'), { method: ROOT_SUM_SQUARE, links: quadratic });
    return found;
  }
  if (method.kind === 'inertial') {
    for (const offsets of ['random', 'worst-case'] as const) {
      if (offsets !== method.offsets)
        consider(diagnosis('wrong-method/offsets', [], { used: offsets }), { method: { kind: 'inertial', offsets } });
    }
    return found;
  }

  consider(diagnosis('wrong-method/worst-case'), { method: { kind: 'worst-case' } });
  const tied = independentGroups(links).flatMap((group) =>
    group.kind === 'alone' ? [] : group.links.map(({ name }) => name),
  );
  if (tied.length > 0) {
    consider(diagnosis('taken-as-independent', tied), {
      links: links.map((link) => ({ ...link, part: undefined, batch: undefined })),
    });
  }
  const spreading = links.filter(({ withinSigma }) => withinSigma?.gt(0)).map(({ name }) => name);
  if (spreading.length > 0)
    consider(diagnosis('forgotten-within', spreading), {
      links: links.map((link) => ({ ...link, withinSigma: undefined })),
    });
  if (links.some(({ model }) => knownSigma(model))) return found;

  const usesQ = links.filter(({ model }) => 'q' in model).map(({ name }) => name);
  if (usesQ.length < links.length) consider(diagnosis('wrong-method/model'), { links: quadratic });
  if (!method.p.equals(3))
    consider(diagnosis('wrong-p', [], { used: 3, expected: method.p }), { method: { ...method, p: ratio(3) } });
  for (const q of [3, 2]) {
    const concerned = links.filter(({ model }) => 'q' in model && !model.q.equals(q)).map(({ name }) => name);
    const withQ = links.map((link): Link =>
      usesQ.includes(link.name) ? { ...link, model: { kind: 'centred', q: ratio(q) } } : link,
    );
    if (concerned.length > 0) consider(diagnosis('wrong-q', concerned, { used: q }), { links: withQ });
  }
  // p = 6 for p = 3 is a doubled width, which has a likelier cause.
  for (const p of [4, 6].filter((other) => !method.p.equals(other) && !method.p.equals(other / 2))) {
    consider(diagnosis('wrong-p', [], { used: p, expected: method.p }), { method: { ...method, p: ratio(p) } });
  }
  return found;
}
