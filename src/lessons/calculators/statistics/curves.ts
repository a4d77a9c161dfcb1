/** The curves and ranges that several calculators draw. */
import type { Span } from '../../../ui/charts/Annotations.tsx';
import { CHARTS } from '../../../i18n/charts.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { STATISTICS } from '../../../i18n/statistics.ts';
import { sizeBetween, type Link, type Model, type Requirement } from '../../../core/solver/chain.ts';
import { normalDensity } from '../../../core/solver/convolution.ts';
import { ONE, ratio, type Exact } from '../../../core/solver/exact.ts';
import { worstCaseLimit } from '../../../core/methods/worst-case/limits.ts';

/** The density of a normal population. */
export function bellOf({ mean, sigma }: { mean: Exact | number; sigma: Exact | number }): (value: number) => number {
  const [centre, width] = [mean.valueOf(), sigma.valueOf()];
  return (value) => normalDensity(value, centre, width);
}

/** The range that conforming parts can give. */
export function worstCaseSpan({ links }: Pick<Requirement, 'links'>, lang: Language): Span {
  const [from, to] = [worstCaseLimit(links, 'min').valueOf(), worstCaseLimit(links, 'max').valueOf()];
  return { from, to, label: say(CHARTS.worstCase, lang) };
}

/** The words and limits of the chart of a requirement's gap. */
export function gapChart(
  { name, min, max }: Requirement,
  lang: Language,
): { lang: Language; title: string; description: string } & Pick<Requirement, 'min' | 'max'> {
  return {
    lang,
    min,
    max,
    title: say(STATISTICS.gapAxis, lang, { name }),
    description: say(STATISTICS.gapChart, lang, { name }),
  };
}

/** The sum of links that have these tolerances and a mid size of 0, at p = 3. */
export function sumOfLinks(tolerances: readonly Exact[], model: Model = { kind: 'uniform' }): Requirement {
  const links = tolerances.map((tolerance, index): Link => ({
    name: String(index),
    coefficient: ONE,
    model,
    size: sizeBetween(tolerance.div(-2), tolerance.div(2)),
  }));
  return { name: 'J', links, method: { kind: 'statistical', p: ratio(3), shifts: 'arithmetic' } };
}
