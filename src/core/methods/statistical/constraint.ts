import { always, formOf, quantity, weighted } from '../../solver/allocation/build-form.ts';
import type { FormAt } from '../../solver/allocation/build-form.ts';
import { joined, scaled, widthAt } from '../../solver/allocation/form.ts';
import type { Root, Sum } from '../../solver/allocation/form.ts';
import { sigmaSlope } from '../../solver/allocation/variables.ts';
import type { Variables } from '../../solver/allocation/variables.ts';
import type { Link } from '../../solver/chain.ts';
import { ratio } from '../../solver/exact.ts';
import { knownSigma, settingRangeOf, sigmaOf } from '../../solver/scatter.ts';
import type { Constraining } from '../parts/constraint.ts';
import { ROOT_SUM_SQUARE } from './parameters.ts';
import type { StatisticalMethod } from './parameters.ts';
import { independentGroups, settingsOf, shiftsMayAddInSquares } from './sums.ts';

const alpha = (link: Link): number => link.coefficient.valueOf();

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

export const statisticalConstraining: Constraining<StatisticalMethod> = {
  form: statisticalForm,
  takesLesserForm: true,
  compared: (method = ROOT_SUM_SQUARE) => [
    { id: 'uniform', rank: 20, method, model: { kind: 'uniform' } },
    { id: 'centred', rank: 30, method, model: { kind: 'centred', q: ratio(2) } },
    { id: 'semi-quadratic', rank: 40, method, model: { kind: 'semi-quadratic' } },
    { id: 'quadratic', rank: 50, method },
  ],
};
