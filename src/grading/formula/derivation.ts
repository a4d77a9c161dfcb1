/** The steps that lead to an equation of a requirement, and from there to its number. */
import { combination, equation, number, over, symbol } from '../../notation/build-expression.ts';
import { quantitiesIn } from '../../notation/expression.ts';
import type { Equation } from '../../notation/expression.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { toleranceOf } from '../../solver/chain.ts';
import type { Link, Requirement } from '../../solver/chain.ts';
import { isNegative, ONE, ratio } from '../../solver/exact.ts';
import { knownSigma } from '../../solver/scatter.ts';
import { independentGroups, settingsOf, shiftsMayAddInSquares } from '../../solver/statistical.ts';
import type { StudyRequirement } from '../../study/study.ts';
import { dimensionValue } from '../quantity.ts';
import type { Step, StepCode } from '../step.ts';
import { calculationOf, ending, equationOf, inReadingOrder, withNumbers } from './formula.ts';
import { modelFormula, writesShiftsInSquares } from './statistical-formula.ts';

/** The names of the links, split by sign. */
export function bySign(links: readonly Link[]): { positive: string[]; negative: string[] } {
  const named = (negative: boolean): string[] =>
    links.filter((link) => isNegative(link.coefficient) === negative).map(({ name }) => name);
  return { positive: named(false), negative: named(true) };
}

function ruleOf({ method, route, stack }: StudyRequirement, aspect: Aspect): StepCode {
  if (stack) return 'block/domains';
  if (aspect === 'max' || aspect === 'min')
    return method.kind === 'worst-case' ? `limit/${aspect}` : 'limit/statistical';
  if (aspect === 'tolerance') return method.kind === 'worst-case' ? 'tolerance/sum' : `tolerance/${method.kind}`;
  if (aspect === 'mean' || aspect === 'sigma' || aspect === 'inertia') return `${aspect}/rule`;
  return route ? 'signs/sum' : 'signs/chain';
}

/** The rule for an aspect, with the equation that it gives. */
export function ruleStep(requirement: StudyRequirement, aspect: Aspect): Step {
  return {
    code: ruleOf(requirement, aspect),
    values: { name: requirement.name },
    equations: [equationOf(requirement, aspect)],
  };
}

const usesScatter = ({ method }: Requirement, aspect: Aspect): boolean =>
  method.kind === 'statistical' && ['max', 'min', 'tolerance', 'sigma'].includes(aspect);

/** A note on each group of links that do not vary independently. */
export function dependenceSteps(requirement: Requirement, aspect: Aspect): Step[] {
  const groups = usesScatter(requirement, aspect) ? independentGroups(requirement.links) : [];
  return groups
    .filter(({ kind }) => kind !== 'alone')
    .map(({ kind, links }) => {
      const within = kind === 'batch' && links[0]!.withinSigma;
      return {
        code: within ? 'sigma/within' : 'sigma/dependent',
        links: links.map(({ name }) => name),
        values: { within: within || 0 },
      };
    });
}

/** σ of a link from its model, with the numbers. */
export function sigmaCalculation(link: Link): Equation {
  const [left, formula] = [symbol(link.name, 'sigma'), modelFormula(link)];
  return ending(formula ? [left, formula, withNumbers(formula, [link])] : [left], dimensionValue(link, 'sigma'));
}

/** σ of each link, when the equation is written with them. */
export function modelSteps(requirement: Requirement, aspect: Aspect, withValues: boolean): Step[] {
  const { sides } = equationOf(requirement, aspect);
  if (!usesScatter(requirement, aspect) || !quantitiesIn(sides[1]!).some((quantity) => quantity.aspect === 'sigma'))
    return [];
  const equations = inReadingOrder(requirement.links).flatMap((link) => {
    const formula = modelFormula(link);
    return withValues ? [sigmaCalculation(link)] : formula ? [equation(symbol(link.name, 'sigma'), formula)] : [];
  });
  return equations.length > 0 ? [{ code: 'sigma/models', equations }] : [];
}

/** ITR of a link, with the numbers. */
export function rangeCalculation(link: Link): Equation {
  const [tolerance, sigma] = [number(toleranceOf(link.size)), knownSigma(link.model)];
  const range = sigma
    ? combination([
        [ONE, tolerance],
        [ratio(-6), number(sigma)],
      ])
    : over(tolerance, number(4));
  return ending([symbol(link.name, 'range'), range], dimensionValue(link, 'range'));
}

/** Why setting ranges enter the width, with that of each link whose tolerance is known. */
export function shiftSteps(requirement: Requirement, aspect: Aspect, sought: readonly string[] = []): Step[] {
  const { links, method } = requirement;
  const shifting = inReadingOrder(links).filter(({ model }) => knownSigma(model));
  if (method.kind !== 'statistical' || !usesScatter(requirement, aspect) || aspect === 'sigma' || shifting.length === 0)
    return [];
  const equations = shifting.filter(({ name }) => !sought.includes(name)).map(rangeCalculation);
  if (!writesShiftsInSquares(links, method))
    return [
      { code: 'range/sum', equations },
      ...(shiftsMayAddInSquares(links, method) ? [{ code: 'range/capped' } as const] : []),
    ];
  const shared = settingsOf(links).filter((setting) => setting.links.length > 1);
  return [
    { code: 'range/squares', equations },
    ...shared.map((setting): Step => ({ code: 'range/shared', links: setting.links.map(({ name }) => name) })),
  ];
}

/** From the rule to the number. */
export function calculationSteps(requirement: StudyRequirement, aspect: Aspect): Step[] {
  return [
    ...dependenceSteps(requirement, aspect),
    ...modelSteps(requirement, aspect, true),
    ...shiftSteps(requirement, aspect),
    ruleStep(requirement, aspect),
    { code: 'value/apply', equations: [calculationOf(requirement, aspect)] },
  ];
}
