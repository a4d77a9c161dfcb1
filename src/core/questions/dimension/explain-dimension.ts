import { traitsOf } from '../../methods/spreads.ts';
import { combination, equation, number, over, symbol } from '../../notation/build-expression.ts';
import { quantitiesIn } from '../../notation/expression.ts';
import type { Expression } from '../../notation/expression.ts';
import { SIDES } from '../../solver/chain.ts';
import type { Link, Side } from '../../solver/chain.ts';
import { isNegative, ONE } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { budgetOf } from '../../solver/solve.ts';
import { unknownLink } from '../../solver/unknown-link.ts';
import { drivingLimit } from '../../methods/worst-case/limits.ts';
import type { DimensionQuestion, Study } from '../../study/study.ts';
import { budgetSteps, impossibleStep } from '../../grading/formula/budget.ts';
import { ruleStep } from '../../grading/formula/derivation.ts';
import { calculationOf, formulaOf, inReadingOrder, withNumbers } from '../../grading/formula/formula.ts';
import { ending } from '../../grading/formula/ending.ts';
import { dimensionValue } from '../../grading/quantity.ts';
import type { Step } from '../../grading/step.ts';
import { asSize, withLimits, writtenLimits } from './dimension-key.ts';

const sidesOf = ({ requirement }: DimensionQuestion): Side[] => SIDES.filter((side) => requirement[side]);

/** Σ αᵢXᵢ = required, solved for one link. */
function solvedFor(
  link: Link,
  links: readonly Link[],
  required: Exact,
  termOf: (link: Link) => Expression,
): Expression {
  const flip = isNegative(link.coefficient) ? ONE.neg() : ONE;
  const others = inReadingOrder(
    links
      .filter((other) => other !== link)
      .map((other) => ({ ...other, coefficient: other.coefficient.mul(flip).neg() })),
  );
  const terms = others.map(
    (other) => [other.coefficient, termOf({ ...other, coefficient: other.coefficient.mul(flip).neg() })] as const,
  );
  const bound = [isNegative(required) ? flip.neg() : flip, number(required.abs())] as const;
  const rest = combination(isNegative(bound[0]) ? [...terms, bound] : [bound, ...terms]);
  return link.coefficient.abs().equals(1) ? rest : over(rest, number(link.coefficient.abs()));
}

/** What to think of, then the equations to start from. */
export function dimensionHints(question: DimensionQuestion): Step[] {
  const { requirement, unknown } = question;
  const values = { name: requirement.name, unknown };
  if (!traitsOf(requirement.method).byLimits)
    return [{ code: 'unknown/think-statistical', values }, ruleStep(requirement, 'tolerance')];
  const code = budgetOf(requirement) ? 'unknown/think' : 'unknown/think-one-side';
  return [{ code, values }, ...sidesOf(question).map((side) => ruleStep(requirement, side))];
}

/** What is left for the link, each of its limits, and the size to write. */
export function dimensionSolution(question: DimensionQuestion, study: Study): Step[] {
  const { requirement, unknown } = question;
  const { links, name } = requirement;
  const link = links.find((candidate) => candidate.name === unknown)!;
  const values = { name, unknown };
  const budget = budgetOf(requirement);
  const opening = budget ? budgetSteps(requirement, [unknown]) : [];
  const [exactLimits, limits] = [unknownLink(requirement, unknown), writtenLimits(question, study)];
  if (!exactLimits || !limits) return [...opening, impossibleStep(requirement, [unknown])];

  const result: Step = budget
    ? { code: 'unknown/result', values, sizes: [{ name: unknown, size: asSize(limits, question) }] }
    : {
        code: 'unknown/result-one-side',
        values: { ...values, limit: limits.min ? 'min' : 'max', value: (limits.min ?? limits.max)! },
      };
  if (!traitsOf(requirement.method).byLimits) {
    const centre = requirement.min!.add(budget!.div(2));
    const mean = solvedFor(link, links, centre, (other) => symbol(other.name, 'mean'));
    const widest = withLimits(exactLimits, question).links.find((other) => other.name === unknown)!;
    const usesSigma = quantitiesIn(formulaOf(requirement, 'tolerance')).some(({ aspect }) => aspect === 'sigma');
    const equations = [
      ...(usesSigma ? [ending([symbol(unknown, 'sigma')], dimensionValue(widest, 'sigma'))] : []),
      ending([symbol(unknown, 'tolerance')], exactLimits.max!.sub(exactLimits.min!)),
      ending([symbol(unknown, 'mean'), mean, withNumbers(mean, links)], exactLimits.max!.add(exactLimits.min!).div(2)),
    ];
    return [
      ...opening,
      { code: 'unknown/centre', values, equations },
      result,
      { code: 'share/check', equations: [calculationOf(withLimits(limits, question), 'tolerance')] },
    ];
  }

  const bounds = sidesOf(question).map((side): Step => {
    const [required, own] = [requirement[side]!, drivingLimit(link, side)];
    const solved = solvedFor(link, links, required, (other) => symbol(other.name, drivingLimit(other, side)));
    const start = {
      ...equation(formulaOf(requirement, side), number(required)),
      relations: [side === 'min' ? ('≥' as const) : ('≤' as const)],
    };
    return {
      code: 'unknown/bound',
      values: { ...values, aspect: side, limit: own },
      equations: [start, ending([symbol(unknown, own), withNumbers(solved, links)], exactLimits[own]!)],
    };
  });
  return [...opening, ...bounds, result];
}
