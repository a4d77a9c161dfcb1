/** Tables and textbooks print some figures rounded. An answer that uses them, or more exact ones, is right. */
import { traitsOf } from '../methods/spreads.ts';
import { number, over, root } from '../notation/build-expression.ts';
import { millimetreIn } from '../notation/decimal.ts';
import type { Expression } from '../notation/expression.ts';
import type { Link } from '../solver/chain.ts';
import { decimalPlaces, exact } from '../solver/exact.ts';
import type { Exact } from '../solver/exact.ts';
import { withoutHalfMicrometre } from '../solver/iso286/classes.ts';
import { knownSigma } from '../solver/scatter.ts';
import type { Question, Study } from '../study/study.ts';
import { SEMI_QUADRATIC_DIVISOR, UNIFORM_DIVISOR } from '../methods/statistical/formula.ts';

const ROOT_3 = Math.sqrt(3);
const SEMI_QUADRATIC = (8 * ROOT_3) / (1 + ROOT_3);

/** The irrational constants of the models, each with the fewest decimals that it may be written to. */
const CONSTANTS: [value: number, decimals: number, exact: Expression][] = [
  [2 * ROOT_3, 2, UNIFORM_DIVISOR],
  [SEMI_QUADRATIC, 2, SEMI_QUADRATIC_DIVISOR],
  [ROOT_3, 2, root(number(3))],
  [ROOT_3 / 2, 3, over(root(number(3)), number(2))],
  [1 / ROOT_3, 3, over(number(1), root(number(3)))],
  [1 / (2 * ROOT_3), 3, over(number(1), UNIFORM_DIVISOR)],
  [1 / SEMI_QUADRATIC, 3, over(number(1), SEMI_QUADRATIC_DIVISOR)],
  [3 / SEMI_QUADRATIC, 3, over(number(3), SEMI_QUADRATIC_DIVISOR)],
  [6 / SEMI_QUADRATIC, 2, over(number(6), SEMI_QUADRATIC_DIVISOR)],
];

/** The constant of which a number is the rounding, or the first digits: 3.46, 3.4641 and so on stand for 2√3. */
export function constantPrintedAs(written: Exact): Expression | undefined {
  const places = decimalPlaces(written) ?? 0;
  const step = Math.max(10 ** -places, 1e-14);
  return CONSTANTS.find(([value, decimals]) => {
    const excess = written.valueOf() - value;
    return places >= decimals && excess > -step && excess <= step / 2;
  })?.[2];
}

/** σ = IT/(2q), so the divisors 3.46 and 5.07 are these values of q. */
const PRINTED_Q: Partial<Record<Link['model']['kind'], Exact>> = {
  uniform: exact(1.73),
  'semi-quadratic': exact(2.535),
};

function withPrintedDivisor(link: Link): Link {
  const q = knownSigma(link.model) ? undefined : PRINTED_Q[link.model.kind];
  return q ? { ...link, model: { kind: 'centred', q } } : link;
}

function printedForms(question: Question, { unit }: Study): Question[] {
  const { requirement } = question;
  if (!requirement) return [];
  const withRoundedClass = (link: Link): Link => {
    const size = link.size.fit && withoutHalfMicrometre(link.size, millimetreIn(unit));
    return size ? { ...link, size } : link;
  };
  const usesDivisors =
    question.ask === 'value'
      ? question.aspect === 'sigma' || traitsOf(requirement.method).scatter === 'sigma'
      : question.ask === 'dimension' && traitsOf(requirement.method).scatter === 'sigma';
  return [withRoundedClass, ...(usesDivisors ? [withPrintedDivisor] : [])]
    .map((change) => requirement.links.map(change))
    .filter((links) => links.some((link, index) => link !== requirement.links[index]))
    .map((links) => ({ ...question, requirement: { ...requirement, links } }) as Question);
}

// A cache, so that each call returns the same question objects and their keys are computed once.
const known = new WeakMap<Question, Question[]>();

/** The question as it is with tables that drop the half micrometre of js and JS, and with the printed divisors. */
export function withPrintedFigures(question: Question, study: Study): Question[] {
  if (!known.has(question)) known.set(question, printedForms(question, study));
  return known.get(question)!;
}
