import { traitsOf } from '../../methods/spreads.ts';
import { equation, number, symbol } from '../../notation/build-expression.ts';
import { isPositive, ONE } from '../../solver/exact.ts';
import { floorsOf, withShares } from '../../solver/share.ts';
import type { AllocationQuestion, Study } from '../../study/study.ts';
import { budgetSteps, impossibleStep } from '../../grading/formula/budget.ts';
import { calculationOf } from '../../grading/formula/formula.ts';
import { IMPOSSIBLE } from '../../grading/impossible.ts';
import type { QuestionKind } from '../parts/grading.ts';
import type { Step } from '../../grading/step.ts';
import { allocationKey, printShares } from './allocation-key.ts';
import { offCentreValues } from './off-centre.ts';
import { readAllocation } from './read-allocation.ts';
import type { AllocationAnswer } from './read-allocation.ts';
import { scoreAllocation } from './score-allocation.ts';
import { solveInequality } from './solve-inequality.ts';

function solution(question: AllocationQuestion, study: Study): Step[] {
  const { requirement, free } = question;
  const aspect = traitsOf(requirement.method).allots;
  const floors = [...floorsOf(requirement, free)].filter(([, floor]) => isPositive(floor));
  const steps = budgetSteps(requirement, free);
  if (floors.length > 0) {
    steps.push({
      code: 'share/floors',
      equations: floors.map(([name, floor]) => ({ sides: [symbol(name, aspect), number(floor)], relations: ['≥'] })),
    });
  }
  const shares = allocationKey(question, study);
  if (!shares) return [...steps, impossibleStep(requirement, free)];
  const [first, ...others] = requirement.links
    .filter(({ name }) => free.includes(name))
    .map(({ weight = ONE }) => weight);
  const offCentre = offCentreValues(requirement);
  const isFloored = floors.some(([name]) => [...shares.values()].some((share) => share.lt(shares.get(name)!)));
  const code = !others.every((weight) => weight.equals(first!))
    ? 'share/weighted'
    : isFloored
      ? 'share/floored'
      : 'share/equal';
  return [
    ...steps,
    ...(traitsOf(requirement.method).byLimits ? [] : solveInequality(question)),
    { code, equations: [...shares].map(([name, share]) => equation(symbol(name, aspect), number(share))) },
    { code: 'share/check', equations: [calculationOf(withShares(requirement, shares), 'tolerance')] },
    ...(offCentre ? [{ code: 'share/off-centre', values: offCentre } as const] : []),
  ];
}

export const allocationKind: QuestionKind<AllocationQuestion, AllocationAnswer> = {
  read: readAllocation,
  score: scoreAllocation,
  key(question, study, lang) {
    const shares = allocationKey(question, study);
    return shares ? printShares(shares, lang) : IMPOSSIBLE;
  },

  hints: ({ requirement, free }) => [
    { code: 'share/think', values: { name: requirement.name } },
    ...budgetSteps(requirement, free),
  ],
  solution,
};
