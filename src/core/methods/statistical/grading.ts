import { diagnosis } from '../../grading/mark.ts';
import type { Diagnosis } from '../../grading/mark.ts';
import { QUADRATIC, withModel } from '../../solver/chain.ts';
import type { Link, Requirement } from '../../solver/chain.ts';
import { ratio } from '../../solver/exact.ts';
import { knownSigma } from '../../solver/scatter.ts';
import type { Grading, Supposition } from '../parts/grading.ts';
import { WORST_CASE } from '../worst-case/parameters.ts';
import { sigmaFormula, statisticalWidth } from './formula.ts';
import type { StatisticalMethod } from './parameters.ts';
import { shiftSteps } from './shift-steps.ts';
import { independentGroups } from './sums.ts';

/** The worst case, dependent links taken as independent, then another model, p or q. */
function misconceptions(links: Link[], method: StatisticalMethod): Supposition[] {
  const found: Supposition[] = [];
  const consider = (fault: Diagnosis, change: Partial<Requirement>): void => {
    found.push({ diagnosis: fault, change });
  };
  const quadratic = withModel({ links }, QUADRATIC).links;

  consider(diagnosis('wrong-method/worst-case'), { method: WORST_CASE });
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
  // A p that is twice the right one is skipped: it doubles the width, which has a likelier cause.
  for (const p of [4, 6].filter((other) => !method.p.equals(other) && !method.p.equals(other / 2))) {
    consider(diagnosis('wrong-p', [], { used: p, expected: method.p }), { method: { ...method, p: ratio(p) } });
  }
  return found;
}

export const statisticalGrading: Grading<StatisticalMethod> = {
  width: statisticalWidth,
  scatter: { formula: sigmaFormula, slope: ({ p }) => p.mul(2) },
  varies: ({ shifts }) => shifts === 'statistical',
  rule: () => 'tolerance/statistical',
  steps: shiftSteps,
  wrongFactor: 'wrong-factor',
  misconceptions,
};
