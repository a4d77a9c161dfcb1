/**
 * The algebra that leads from a statistical or inertial budget to an allocation that fills it. Links that would fall
 * under their floor are held there, and each of the others is a multiple of the first, x. Then either the squared width
 * is A + B·x², or, when every σ is known and only the shifts grow, the width is A + B·x. A mix is left to trial and
 * error.
 */
import { traitsOf } from '../../methods/spreads.ts';
import {
  combination,
  equation,
  multiple,
  number,
  over,
  root,
  squared,
  symbol,
  times,
} from '../../notation/build-expression.ts';
import type { Equation, Expression } from '../../notation/expression.ts';
import { forDisplay } from '../../notation/format.ts';
import { exact, isZero, ONE, ratio } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { floorsOf, shareBudget, widthWith } from '../../solver/share.ts';
import type { AllocationQuestion } from '../../study/study.ts';
import { ending } from '../../grading/formula/ending.ts';
import type { Step } from '../../grading/step.ts';

/** widthᵖ = fixed + growth·xᵖ */
interface Law {
  power: 1 | 2;
  fixed: Exact;
  growth: Exact;
}

/** The law through the widths at x and 2x, if it also gives the width at 3x. */
function lawOf(power: 1 | 2, x: number, widths: number[]): Law | undefined {
  const [first, second, third] = widths.map((width) => width ** power) as [number, number, number];
  const growth = (second - first) / ((2 * x) ** power - x ** power);
  const fixed = first - growth * x ** power;
  const noise = 1e-9 * third;
  if (second - first < noise || Math.abs(fixed + growth * (3 * x) ** power - third) > noise) return undefined;
  return {
    power,
    fixed: exact(Math.abs(fixed) < noise ? 0 : fixed.toPrecision(5)),
    growth: exact(growth.toPrecision(5)),
  };
}

/** The inequality in x alone, then its solution. */
function algebra({ power, fixed, growth }: Law, x: Expression, budget: Exact, most: Exact): Equation[] {
  const raised = (base: Expression): Expression => (power === 2 ? squared(base) : base);
  const plusFixed = (term: Expression, sign: 1 | -1): Expression =>
    isZero(fixed)
      ? term
      : combination([
          [ONE, term],
          [ratio(fixed.s).mul(sign), number(fixed.abs())],
        ]);
  const limit = raised(number(forDisplay(budget)));
  const [term, quotient] = growth.equals(1)
    ? [raised(x), plusFixed(limit, -1)]
    : [times(number(growth), raised(x)), over(plusFixed(limit, -1), number(growth))];
  return [
    { sides: [plusFixed(term, 1), limit], relations: ['≤'] },
    { sides: [x, power === 2 ? root(quotient) : quotient, number(forDisplay(most))], relations: ['≤', '≈'] },
  ];
}

/** The steps from the inequality to the widest shares, for a question that has an answer. */
export function solveInequality({ requirement, free, budget }: AllocationQuestion): Step[] {
  const aspect = traitsOf(requirement.method).allots;
  const shares = shareBudget(requirement, free, budget)!;
  const held = new Map([...floorsOf(requirement, free)].filter(([name, floor]) => floor.equals(shares.get(name)!)));
  const rising = free.filter((name) => !held.has(name));
  const [first] = rising;
  if (!first) return [];

  const most = shares.get(first)!;
  const widths = [1, 2, 3].map((scale) => {
    const scaled = [...shares].map(([name, share]) => [name, held.get(name) ?? share.mul(scale)] as const);
    return widthWith(requirement, new Map(scaled)).valueOf();
  });
  const law = lawOf(2, most.valueOf(), widths) ?? lawOf(1, most.valueOf(), widths);
  if (!law) return [{ code: 'share/trial' }];

  const x = symbol(first, aspect);
  const ratioOf = (name: string): Exact => shares.get(name)!.div(most);
  const ties = rising.every((name) => ratioOf(name).equals(1))
    ? [equation(...rising.map((name) => symbol(name, aspect)))]
    : rising.slice(1).map((name) => equation(symbol(name, aspect), multiple(ratioOf(name), x)));
  const floors = [...held].map(([name, floor]) => ending([symbol(name, aspect)], floor));
  const steps: Step[] = [];
  if (held.size > 0) steps.push({ code: 'share/held', links: [...held.keys()], equations: floors });
  if (rising.length > 1) steps.push({ code: 'share/tie', equations: ties });
  return [
    ...steps,
    { code: law.power === 2 ? 'share/square' : 'share/linear', equations: algebra(law, x, budget, most) },
  ];
}
