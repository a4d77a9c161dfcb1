import { difference, multiple, number, symbol, total } from '../../notation/build-expression.ts';
import { quantitiesIn } from '../../notation/expression.ts';
import type { Equation } from '../../notation/expression.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { limitOf } from '../../solver/chain.ts';
import type { Link } from '../../solver/chain.ts';
import { HALF, isNegative, isZero } from '../../solver/exact.ts';
import type { ValueQuestion } from '../../study/study.ts';
import { equationHints } from '../equation/grading.ts';
import { calculationSteps, ruleStep, sigmaCalculation } from '../../grading/formula/derivation.ts';
import { rangeCalculation } from '../../methods/statistical/shift-steps.ts';
import { ending } from '../../grading/formula/ending.ts';
import { formulaOf } from '../../grading/formula/formula.ts';
import { dimensionValue, isDimensionAlone } from '../../grading/quantity.ts';
import type { Step, StepCode } from '../../grading/step.ts';

/** A limit, the IT or the mean of one dimension, from its size. */
function fromSize(link: Link, aspect: Aspect): Equation {
  if (aspect === 'sigma') return sigmaCalculation(link);
  if (aspect === 'range') return rangeCalculation(link);
  const { size } = link;
  const [left, value] = [symbol(link.name, aspect), dimensionValue(link, aspect)];
  const [max, min] = [number(limitOf(size, 'max')), number(limitOf(size, 'min'))];
  if (aspect === 'tolerance') return ending([left, difference(max, min)], value);
  if (aspect === 'mean' && !size.upper.equals(size.lower))
    return ending([left, multiple(HALF, total([max, min]))], value);
  const [nominal, deviation] = [number(size.nominal), value.sub(size.nominal)];
  if (isZero(deviation) || (aspect !== 'max' && aspect !== 'min')) return ending([left], value);
  return ending(
    [left, isNegative(deviation) ? difference(nominal, number(deviation.abs())) : total([nominal, number(deviation)])],
    value,
  );
}

const OF_SIZE: Partial<Record<Aspect, StepCode>> = {
  sigma: 'sigma/models',
  tolerance: 'tolerance/of-size',
  mean: 'mean/of-size',
  range: 'range/of-size',
};

/** Where the deviations of the sizes written with an ISO class come from. */
function classSteps(links: readonly Link[]): Step[] {
  const classed = links.filter(({ size }) => size.fit).map(({ name }) => name);
  return classed.length > 0 ? [{ code: 'value/class', links: classed }] : [];
}

/** The limits of the links, then the rule with its numbers. */
export function valueSolution({ requirement, aspect }: ValueQuestion): Step[] {
  const { links } = requirement;
  if (isDimensionAlone(requirement)) {
    const code = OF_SIZE[aspect] ?? 'limit/of-size';
    return [...classSteps(links), { code, equations: [fromSize(links[0]!, aspect)] }];
  }
  const steps = calculationSteps(requirement, aspect);
  const used = quantitiesIn(formulaOf(requirement, aspect)).filter((quantity) =>
    ['max', 'min', 'mean'].includes(quantity.aspect),
  );
  const equations = used.map((quantity) =>
    fromSize(
      links.find(({ name }) => name === quantity.name)!,
      quantity.aspect,
    ),
  );
  return equations.length > 0
    ? steps.toSpliced(-1, 0, ...classSteps(links), { code: 'value/limits', equations })
    : steps;
}

/** What to think of, then the equation to apply. */
export function valueHints(question: ValueQuestion): Step[] {
  const { requirement, aspect } = question;
  if (isDimensionAlone(requirement)) return valueSolution(question).map((step) => ({ ...step, equations: [] }));
  return [equationHints(question)[0]!, { ...ruleStep(requirement, aspect), code: 'value/equation-first' }];
}
