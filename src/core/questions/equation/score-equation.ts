/** An equation is right when its exact coefficients are the key's, up to rearranging. */
import { traitsOf } from '../../methods/spreads.ts';
import { symbol } from '../../notation/build-expression.ts';
import { substitute } from '../../notation/expression.ts';
import type { Equation, Expression } from '../../notation/expression.ts';
import { isLinear } from '../../notation/polynomial.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import { HALF } from '../../solver/exact.ts';
import type { EquationQuestion, Study } from '../../study/study.ts';
import { refuteLimit } from '../../grading/counter-example.ts';
import { correct, partial, wrong } from '../../grading/mark.ts';
import type { Mark } from '../../grading/mark.ts';
import { twinIn } from '../../grading/twin-links.ts';
import { assertionsOf } from './assertions.ts';
import type { Assertion } from './assertions.ts';
import { diagnoseLinear } from './diagnose-linear.ts';
import { diagnoseRoot } from './diagnose-root.ts';
import { keyMeaning } from './meaning.ts';
import { sameFormula } from './same-formula.ts';

interface Judged {
  mark: Mark;
  formula?: Polynomial;
}

function judge({ formula, faults }: Assertion, key: Polynomial, question: EquationQuestion, study: Study): Mark {
  if (!formula || faults.some(({ finding }) => finding === 'not-in-links')) return wrong(...faults);
  if (sameFormula(formula, key)) return faults.length === 0 ? correct() : partial(HALF.div(faults.length), ...faults);
  const mark = (isLinear(formula) && isLinear(key) ? diagnoseLinear : diagnoseRoot)(formula, key, question, study);
  return {
    ...mark,
    score: faults.length > 0 ? mark.score.mul(HALF) : mark.score,
    diagnoses: [...faults, ...mark.diagnoses],
  };
}

/** The equation with the chain's own name for each dimension that was written under another condition's. */
function withOwnNames(equation: Equation, { requirement }: EquationQuestion, study: Study): Equation {
  if (!requirement.route || study.requirements.size < 2) return equation;
  const renamed = (side: Expression): Expression =>
    substitute(side, (leaf) => {
      const twin = leaf.kind === 'symbol' && twinIn(requirement, leaf.quantity.name, study);
      return twin ? symbol(twin, leaf.quantity.aspect) : leaf;
    });
  return { ...equation, sides: equation.sides.map(renamed) };
}

/**
 * Takes the most favourable reading of each statement, then the worst statement: a right side does not excuse a wrong
 * one.
 */
export function judgeEquation(equation: Equation, question: EquationQuestion, study: Study): Judged {
  const key = keyMeaning(question.requirement, question.aspect, study);
  const byMerit = (a: Judged, b: Judged): number =>
    b.mark.score.compare(a.mark.score) || a.mark.diagnoses.length - b.mark.diagnoses.length;
  const statements = assertionsOf(withOwnNames(equation, question, study), question, study).map(
    (readings) =>
      readings
        .map((reading) => ({ formula: reading.formula, mark: judge(reading, key, question, study) }))
        .sort(byMerit)[0]!,
  );
  return statements.sort(byMerit).at(-1)!;
}

/** The mark of an equation; a wrong worst-case limit also gets parts that refute it. */
export function scoreEquation(equation: Equation, question: EquationQuestion, study: Study): Mark {
  const { mark, formula } = judgeEquation(equation, question, study);
  const { requirement, aspect } = question;
  const isLimit = (aspect === 'max' || aspect === 'min') && traitsOf(requirement.method).byLimits;
  return isLimit && formula && mark.status !== 'correct'
    ? { ...mark, counterExample: refuteLimit(formula, requirement, aspect, study) }
    : mark;
}
