import { traitsOf } from '../../methods/spreads.ts';
import type { Equation } from '../../notation/expression.ts';
import { coefficientOf, isLinear, quantitiesOf } from '../../notation/polynomial.ts';
import { printEquation } from '../../notation/print-equation.ts';
import { isZero } from '../../solver/exact.ts';
import type { EquationQuestion, Study } from '../../study/study.ts';
import { formulaScope, namingOf } from '../../grading/answer-scope.ts';
import { offeredLinks } from '../../grading/candidate-links.ts';
import { bySign, dependenceSteps, modelSteps, ruleStep } from '../../grading/formula/derivation.ts';
import { equationOf } from '../../grading/formula/formula.ts';
import type { Claim, QuestionKind } from '../parts/grading.ts';
import { linkNamed } from '../../grading/link-named.ts';
import type { Step } from '../../grading/step.ts';
import { readEquation } from './read-equation.ts';
import { judgeEquation, scoreEquation } from './score-equation.ts';

function claims(equation: Equation, question: EquationQuestion, study: Study): Claim[] {
  const { formula } = judgeEquation(equation, question, study);
  const quantities = formula ? quantitiesOf(formula) : [];
  if (!formula || quantities.length === 0) return [];
  if (question.aspect !== 'size') return [{ kind: 'formula', aspect: question.aspect, formula }];
  const isChain =
    isLinear(formula) && isZero(coefficientOf(formula)) && quantities.every(({ aspect }) => aspect === 'mean');
  return isChain
    ? [
        {
          kind: 'chain',
          links: quantities.map((quantity) => linkNamed(quantity.name, coefficientOf(formula, quantity), study)),
        },
      ]
    : [];
}

/** The hints for an equation, which are also the first hints for its value. */
export function equationHints({ requirement, aspect }: Pick<EquationQuestion, 'requirement' | 'aspect'>): Step[] {
  const values = { name: requirement.name };
  const rule: Step = { ...ruleStep(requirement, aspect), equations: [] };
  const { positive } = bySign(requirement.links);
  if (aspect === 'size' || aspect === 'nominal') {
    return [
      { code: 'signs/rule', values },
      ...(positive.length > 0 ? [{ code: 'signs/positive', links: positive } as const] : []),
    ];
  }
  if (!traitsOf(requirement.method).byLimits || aspect === 'mean')
    return [rule, ...dependenceSteps(requirement, aspect), ...modelSteps(requirement, aspect, false)];
  if (aspect === 'max' || aspect === 'min')
    return [{ code: `limit/think-${aspect}`, values }, rule, ruleStep(requirement, 'size')];
  return [{ code: 'tolerance/think', values }, rule];
}

export const equationKind: QuestionKind<EquationQuestion, Equation> = {
  read: (text, { requirement, aspect }, study) =>
    readEquation(
      text,
      formulaScope({ name: requirement.name, aspect }, offeredLinks(requirement, study), namingOf(study)),
    ),
  score: scoreEquation,
  claims,
  key: ({ requirement, aspect }, _, lang) => printEquation(equationOf(requirement, aspect), lang),

  hints: equationHints,
  solution: ({ requirement, aspect }) => [
    ...(aspect === 'size' ? [] : [ruleStep(requirement, 'size')]),
    ...dependenceSteps(requirement, aspect),
    ruleStep(requirement, aspect),
    ...modelSteps(requirement, aspect, false),
  ],
};
