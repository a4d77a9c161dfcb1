/** Choices that the solver decides from a chain. */
import { traitsOf } from '../../methods/spreads.ts';
import { number, symbol } from '../../notation/build-expression.ts';
import type { Equation } from '../../notation/expression.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { adviceFor, situationOf } from '../../solver/advice.ts';
import { SIDES } from '../../solver/chain.ts';
import type { Link } from '../../solver/chain.ts';
import type { Exact } from '../../solver/exact.ts';
import { knownSigma } from '../../solver/scatter.ts';
import { fitOf, solve, spreadOf } from '../../solver/solve.ts';
import { ENOUGH_LINKS, independentGroups } from '../../methods/statistical/sums.ts';
import { warningsOf } from '../../solver/warnings.ts';
import type { Study, StudyRequirement } from '../../study/study.ts';
import { budgetSteps } from '../../grading/formula/budget.ts';
import { calculationSteps, dependenceSteps, modelSteps } from '../../grading/formula/derivation.ts';
import { calculationOf, equationOf, formulaOf } from '../../grading/formula/formula.ts';
import { ending } from '../../grading/formula/ending.ts';
import { weighted } from '../../methods/statistical/formula.ts';
import { dimensionValue } from '../../grading/quantity.ts';
import type { Step } from '../../grading/step.ts';
import { traceHints, traceSolution } from '../trace/explain-trace.ts';
import { oneOf } from './topic.ts';
import type { Own, Topic } from './topic.ts';

const limitsOf = (requirement: StudyRequirement, own: Own): { min: Exact; max: Exact } => {
  const { min, max } = solve(requirement);
  return { min: own('min') ?? min, max: own('max') ?? max };
};

/** Clearance, transition or interference. */
export function fitTopic(requirement: StudyRequirement): Topic {
  const think: Step = { code: 'choice/think-limits', values: { name: requirement.name } };
  return {
    options: (own) => oneOf(['clearance', 'transition', 'interference'], fitOf(limitsOf(requirement, own))),
    hints: () => [
      think,
      { code: 'value/equation-first', equations: SIDES.map((side) => equationOf(requirement, side)) },
    ],
    solution: () => [
      ...dependenceSteps(requirement, 'max'),
      ...modelSteps(requirement, 'max', true),
      { ...think, equations: SIDES.map((side) => calculationOf(requirement, side)) },
    ],
  };
}

/** Whether the requirement is met, and if not on which side. */
export function metTopic(requirement: StudyRequirement): Topic {
  const { name, min, max } = requirement;
  const required = SIDES.flatMap((side): Equation[] =>
    requirement[side]
      ? [{ sides: [symbol(name, side), number(requirement[side])], relations: [side === 'min' ? '≥' : '≤'] }]
      : [],
  );
  const limits = fitTopic(requirement);
  return {
    options(own) {
      const found = limitsOf(requirement, own);
      const [low, high] = [min?.gt(found.min), max?.lt(found.max)];
      const offered = [
        'met',
        ...(min ? ['too-small'] : []),
        ...(max ? ['too-large'] : []),
        ...(min && max ? ['both'] : []),
      ];
      return oneOf(offered, low && high ? 'both' : low ? 'too-small' : high ? 'too-large' : 'met');
    },
    hints: limits.hints,
    solution: () => [...limits.solution(), { code: 'choice/required', equations: required }],
  };
}

/** The choice on whether the domain of a stack of conforming blocks lies inside that of its requirement. */
export function stackTopic(requirement: StudyRequirement): Topic {
  const required: Equation = {
    sides: [symbol(requirement.name, 'tolerance'), number(requirement.max!)],
    relations: ['≤'],
  };
  return {
    options: (own) =>
      oneOf(
        ['met', 'not-met'],
        (own('tolerance') ?? solve(requirement).tolerance).lte(requirement.max!) ? 'met' : 'not-met',
      ),
    hints: () => budgetSteps(requirement, []).slice(1, 3),
    solution: () => [...calculationSteps(requirement, 'tolerance'), { code: 'choice/required', equations: [required] }],
  };
}

/** Which parts are in the chain. */
export function partsTopic(requirement: StudyRequirement, study: Study): Topic {
  const route = requirement.route!;
  return {
    options: () =>
      Object.keys(study.mechanism!.parts).map((id) => ({ id, correct: route.steps.some(({ part }) => part === id) })),
    hints: () => traceHints({ requirement, route }),
    solution: () => traceSolution(requirement, study),
  };
}

const sharesStep = (name: string, equations: Equation[]): Step => ({
  code: 'choice/shares',
  values: { name },
  equations,
});

const shareOf = (link: Link, aspect: Aspect): Equation =>
  ending([weighted(link, aspect)], dimensionValue(link, aspect).mul(link.coefficient.abs()));

/** Which link would, on its own, make the resultant widest. */
export function dominantTopic({ name, links, method }: StudyRequirement): Topic {
  const widthOf = (link: Link): Exact => spreadOf([link], method).tolerance;
  const aspect = traitsOf(method).scatter ?? 'tolerance';
  // A setting range widens the resultant too, so σ alone may rank the links in another order.
  const hasRange = aspect === 'sigma' && links.some(({ model }) => knownSigma(model));
  const compared = (link: Link): Equation =>
    hasRange ? ending([formulaOf({ name, links: [link], method }, 'tolerance')], widthOf(link)) : shareOf(link, aspect);
  return {
    options: () =>
      links.map((link) => ({ id: link.name, correct: links.every((other) => widthOf(other).lte(widthOf(link))) })),
    hints: () => [{ code: 'choice/think-dominant', values: { name } }],
    solution: () => [sharesStep(name, links.map(compared))],
  };
}

/** Which method the choice rule advises. */
export function methodTopic({ links }: StudyRequirement, batchesChecked: boolean): Topic {
  const situation = situationOf(links, batchesChecked);
  const { method, reason } = adviceFor(situation);
  return {
    options: () =>
      oneOf(['worst-case', 'uniform', 'sigma-unknown', 'sigma-known'], method === 'semi-quadratic' ? reason : method),
    hints: () => [{ code: 'choice/think-method' }],
    solution: () => [{ code: 'choice/parts', values: { count: situation.parts } }, { code: `advice/${reason}` }],
  };
}

/** Whether the normal law is a fair model of the resultant. */
export function normalTopic(requirement: StudyRequirement): Topic {
  const warning = warningsOf(requirement).find(({ code }) => code === 'few-links' || code === 'dominant-link');
  const count = independentGroups(requirement.links).length;
  const sigmas = requirement.links.map((link) => shareOf(link, 'sigma'));
  return {
    options: () => oneOf(['normal', 'few-links', 'dominant-link'], warning?.code ?? 'normal'),
    hints: () => [{ code: 'choice/think-normal' }],
    solution: () => [
      { code: 'choice/think-normal' },
      { code: 'choice/parts', values: { count } },
      ...(count < ENOUGH_LINKS ? [] : [sharesStep(requirement.name, sigmas)]),
    ],
  };
}
