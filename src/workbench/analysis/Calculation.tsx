import type { JSX } from 'preact';
import { calculationSteps, ruleStep } from '../../core/grading/formula/derivation.ts';
import { calculationOf } from '../../core/grading/formula/formula.ts';
import { ending } from '../../core/grading/formula/ending.ts';
import type { Step } from '../../core/grading/step.ts';
import { traitsOf } from '../../core/methods/spreads.ts';
import { combination, number, over, symbol } from '../../core/notation/build-expression.ts';
import type { Aspect } from '../../core/notation/symbols.ts';
import { forDisplay } from '../../core/notation/format.ts';
import { wordSteps } from '../../paper/word-steps.ts';
import { Steps } from '../../player/Steps.tsx';
import { ONE } from '../../core/solver/exact.ts';
import type { Solved } from '../state/evaluate.ts';
import type { ViewProps } from './view-props.ts';

function stepsOf({ requirement, solution }: Solved): Step[] {
  const { name, method } = requirement;
  const worked = (aspect: Aspect): Step => {
    const step = ruleStep(requirement, aspect);
    return { ...step, equations: [...step.equations!, calculationOf(requirement, aspect)] };
  };
  const chain = ruleStep(requirement, 'size');
  if (traitsOf(method).byLimits) return [chain, worked('max'), worked('min'), worked('tolerance')];

  const limits = (['max', 'min'] as const).map((side) => {
    const sign = side === 'max' ? ONE : ONE.neg();
    const sides = [
      [symbol(name, 'mean'), symbol(name, 'tolerance')],
      [number(forDisplay(solution.mean)), number(forDisplay(solution.tolerance))],
    ].map(([mean, width]) =>
      combination([
        [ONE, mean!],
        [sign, over(width!, number(2))],
      ]),
    );
    return ending([symbol(name, side), ...sides], solution[side]);
  });
  return [
    chain,
    worked('mean'),
    ...calculationSteps(requirement, 'tolerance'),
    { code: 'limit/statistical', values: { name }, equations: limits },
  ];
}

/** From the chain to its limits, with the formulas and the numbers. */
export function Calculation({ solved, study, colours, lang }: ViewProps): JSX.Element {
  return (
    <Steps steps={wordSteps(stepsOf(solved), study, lang)} naming={{ lang, names: Object.fromEntries(colours) }} />
  );
}
