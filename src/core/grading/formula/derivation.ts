/** The steps that lead to an equation of a requirement, and from there to its number. */
import { gradingOf } from '../../methods/gradings.ts';
import { traitsOf } from '../../methods/spreads.ts';
import { equation, symbol } from '../../notation/build-expression.ts';
import { quantitiesIn } from '../../notation/expression.ts';
import type { Equation } from '../../notation/expression.ts';
import type { Aspect } from '../../notation/symbols.ts';
import type { Link, Requirement } from '../../solver/chain.ts';
import { isNegative } from '../../solver/exact.ts';
import { independentGroups } from '../../methods/statistical/sums.ts';
import type { StudyRequirement } from '../../study/study.ts';
import { dimensionValue } from '../quantity.ts';
import type { Step, StepCode } from '../step.ts';
import { calculationOf, equationOf, inReadingOrder, withNumbers } from './formula.ts';
import { ending } from './ending.ts';
import { modelFormula } from '../../methods/statistical/formula.ts';

/** The names of the links, split by sign. */
export function bySign(links: readonly Link[]): { positive: string[]; negative: string[] } {
  const named = (negative: boolean): string[] =>
    links.filter((link) => isNegative(link.coefficient) === negative).map(({ name }) => name);
  return { positive: named(false), negative: named(true) };
}

function ruleOf({ links, method, route, stack }: StudyRequirement, aspect: Aspect): StepCode {
  if (stack) return 'block/domains';
  if (aspect === 'max' || aspect === 'min') return traitsOf(method).byLimits ? `limit/${aspect}` : 'limit/statistical';
  if (aspect === 'tolerance') return gradingOf(method).rule(links, method);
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
  traitsOf(method).scatter === 'sigma' && ['max', 'min', 'tolerance', 'sigma'].includes(aspect);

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

/** What the method has to say of the links before its rule. Nothing is worked out for those that are `sought`. */
export function methodSteps({ links, method }: Requirement, aspect: Aspect, sought: readonly string[] = []): Step[] {
  const hasWidth = aspect === 'max' || aspect === 'min' || aspect === 'tolerance';
  return hasWidth ? gradingOf(method).steps(inReadingOrder(links), method, sought) : [];
}

/** From the rule to the number. */
export function calculationSteps(requirement: StudyRequirement, aspect: Aspect): Step[] {
  return [
    ...dependenceSteps(requirement, aspect),
    ...modelSteps(requirement, aspect, true),
    ...methodSteps(requirement, aspect),
    ruleStep(requirement, aspect),
    { code: 'value/apply', equations: [calculationOf(requirement, aspect)] },
  ];
}
