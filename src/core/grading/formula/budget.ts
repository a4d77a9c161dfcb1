/**
 * The solution steps common to allocations and unknown links: the budget, what the known links use, and what is left.
 */
import { gradingOf } from '../../methods/gradings.ts';
import { traitsOf } from '../../methods/spreads.ts';
import { difference, number, symbol } from '../../notation/build-expression.ts';
import { ZERO } from '../../solver/exact.ts';
import { floorsOf, shareBudget, widthWith, withShares } from '../../solver/share.ts';
import { budgetOf } from '../../solver/solve.ts';
import { worstCaseTolerance } from '../../methods/worst-case/limits.ts';
import type { StudyRequirement } from '../../study/study.ts';
import type { Step } from '../step.ts';
import { dependenceSteps, modelSteps, ruleStep, methodSteps } from './derivation.ts';
import { ending } from './ending.ts';
import { formulaOf, withNumbers } from './formula.ts';

/** The requirement with tolerances that fill the budget, when its method's formula depends on the tolerances. */
function asShared(requirement: StudyRequirement, free: readonly string[]): StudyRequirement {
  const { method } = requirement;
  const shares = gradingOf(method).varies(method) && shareBudget(requirement, free, budgetOf(requirement)!);
  return shares ? withShares(requirement, shares) : requirement;
}

/**
 * The width that a two-sided requirement allows, the formula of the resultant's width, and in the worst case what is
 * left.
 */
export function budgetSteps(asked: StudyRequirement, free: readonly string[]): Step[] {
  const requirement = asShared(asked, free);
  const { name, links, min, max, method } = requirement;
  const budget = budgetOf(requirement)!;
  const allowed = ending([symbol(name, 'tolerance'), difference(number(max!), number(min!))], budget);
  const steps: Step[] = [
    { code: 'share/budget', values: { name }, equations: [allowed] },
    ...dependenceSteps(requirement, 'tolerance'),
    ...methodSteps(requirement, 'tolerance', free),
    ruleStep(requirement, 'tolerance'),
    ...modelSteps(requirement, 'tolerance', false),
  ];
  const known = links.filter((link) => !free.includes(link.name));
  if (!traitsOf(method).byLimits) {
    const width = withNumbers(formulaOf(requirement, 'tolerance'), known);
    return [...steps, { code: 'share/inequality', equations: [{ sides: [width, number(budget)], relations: ['≤'] }] }];
  }
  if (known.length === 0) return steps;
  const spent = withNumbers(formulaOf({ ...requirement, links: known }, 'tolerance'), known);
  const left = formulaOf({ ...requirement, links: links.filter((link) => !known.includes(link)) }, 'tolerance');
  const equations = [ending([left, difference(number(budget), spent)], budget.sub(worstCaseTolerance(known)))];
  return [...steps, { code: 'share/fixed', links: known.map((link) => link.name), equations }];
}

/**
 * The step that explains why there is no solution: the known links use the whole budget, or what they leave is less
 * than the processes can hold.
 */
export function impossibleStep(requirement: StudyRequirement, free: readonly string[]): Step {
  const budget = budgetOf(requirement)!;
  const spent = widthWith(requirement, new Map(free.map((name) => [name, ZERO])));
  if (spent.gte(budget)) return { code: 'impossible/spent', values: { name: requirement.name, width: spent, budget } };
  return {
    code: 'impossible/floors',
    links: [...free],
    values: { name: requirement.name, width: widthWith(requirement, floorsOf(requirement, free)), budget },
  };
}
