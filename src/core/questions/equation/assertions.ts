/** Reduces an equation, however it is arranged, to what it says the asked quantity equals. */
import { symbol } from '../../notation/build-expression.ts';
import { quantitiesIn, substitute } from '../../notation/expression.ts';
import type { Equation, Expression, Relation } from '../../notation/expression.ts';
import {
  add,
  coefficientOf,
  constant,
  isConstant,
  isLinear,
  quantitiesOf,
  scale,
  squareRoot,
  subtract,
  valueAt,
} from '../../notation/polynomial.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import { sameQuantity } from '../../notation/symbols.ts';
import type { Quantity } from '../../notation/symbols.ts';
import { ONE } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { budgetOf } from '../../solver/solve.ts';
import type { EquationQuestion, Study } from '../../study/study.ts';
import { diagnosis } from '../../grading/mark.ts';
import type { Diagnosis } from '../../grading/mark.ts';
import { isolate, mentions } from './isolate.ts';
import { keyMeaning, meaningOf } from './meaning.ts';

export interface Assertion {
  /** What the asked quantity is said to equal; absent when nothing usable is said. */
  formula?: Polynomial;
  /** What is wrong apart from the formula. */
  faults: Diagnosis[];
}

interface Statement {
  left: Expression;
  relation: Relation;
  right: Expression;
}

/** +1 when the relation says that its left side is the greater. */
const senseOf = (relation: Relation): number => ('≥>'.includes(relation) ? 1 : '≤<'.includes(relation) ? -1 : 0);
const hasSymbols = (side: Expression): boolean => quantitiesIn(side).length > 0;

/** The pairs of sides to judge. In `Ja = A3 − A1 = 0.5` the numerical application is not part of the answer. */
function statementsOf({ sides, relations }: Equation, target: Quantity, study: Study): Statement[] {
  if (sides.length === 1) return [{ left: symbol(target.name, target.aspect), relation: '=', right: sides[0]! }];

  const between = (i: number, j: number): Statement => {
    const [first, last] = [Math.min(i, j), Math.max(i, j)];
    return { left: sides[first]!, relation: relations.slice(first, last).find(senseOf) ?? '=', right: sides[last]! };
  };
  const written = sides.map(quantitiesIn);
  const anchor = written.findIndex((side) => side.some(({ name }) => name === target.name));
  const statements: Statement[] = [];
  written.forEach((side, index) => {
    if (side.every(({ name }) => study.requirements.has(name))) return;
    if (anchor >= 0 && anchor !== index) statements.push(between(index, anchor));
    written.forEach(({ length }, other) => {
      if (length === 0 && senseOf(between(index, other).relation)) statements.push(between(index, other));
    });
  });
  return statements.length > 0 ? statements : [between(0, 1)];
}

/** The required value that the asked quantity is compared with, and +1 when it must be the greater. */
function requiredOf({ requirement, aspect }: EquationQuestion): { bound?: Exact; sense: number } {
  if (aspect === 'min' || aspect === 'max') return { bound: requirement[aspect], sense: aspect === 'min' ? 1 : -1 };
  if (aspect === 'tolerance' || aspect === 'inertia')
    return { bound: budgetOf(requirement)?.div(aspect === 'inertia' ? 6 : 1), sense: -1 };
  return { sense: 0 };
}

/** `… ≥ 0.2`, where the required value stands in for the quantity. The relation may be scaled or have terms moved. */
function againstBound(form: Polynomial, relation: Relation, question: EquationQuestion, study: Study): Assertion[] {
  const { requirement, aspect } = question;
  const { bound, sense } = requiredOf(question);
  const values = { name: requirement.name, aspect };
  if (!bound) return [{ faults: [diagnosis('no-condition', [], values)] }];

  const shared = [...keyMeaning(requirement, aspect, study)].find(([key]) => key !== '' && form.has(key));
  const scales = [ONE, ONE.neg(), ...(shared ? [shared[1].coefficient.div(form.get(shared[0])!.coefficient)] : [])];
  const isSquared =
    !isLinear(form) &&
    [...form.values()].every(({ factors }) => !factors.some(({ radicand }) => radicand && !isConstant(radicand)));
  const candidates = scales.map((factor): Assertion => {
    const scaled = scale(form, factor);
    const written = coefficientOf(scaled).neg();
    const faults = written.equals(isSquared ? bound.mul(bound) : bound)
      ? []
      : [diagnosis('wrong-bound', [], { ...values, bound })];
    if (senseOf(relation) === 0) faults.push(diagnosis('wrong-relation', [], values));
    else if (senseOf(relation) * Number(factor.s) !== sense) faults.push(diagnosis('wrong-direction', [], values));
    const rest = add(scaled, constant(written));
    return { formula: isSquared ? squareRoot(rest) : rest, faults };
  });
  // Without the required value, an equality that does not name the condition says nothing about it.
  const sound = candidates.filter(({ faults }) => senseOf(relation) !== 0 || faults.length === 1);
  return sound.length > 0 ? sound : [{ faults: [diagnosis('no-condition', [], values)] }];
}

function readingsOf(statement: Statement, question: EquationQuestion, study: Study): Assertion[] {
  const { requirement, aspect } = question;
  const target = { name: requirement.name, aspect };
  const formOf = ({ left, right }: Statement): Polynomial =>
    subtract(meaningOf(left, requirement, aspect, study), meaningOf(right, requirement, aspect, study));
  const written = quantitiesIn(statement.left).concat(quantitiesIn(statement.right));
  const faults: Diagnosis[] = [];
  const nothing = (finding: Diagnosis['finding']): Assertion[] => [{ faults: [diagnosis(finding, [], target)] }];

  let form = formOf(statement);
  const own = written.filter(({ name }) => study.requirements.has(name));
  // `Ja = a1 − a2` also reduces to an identity when `Ja max` is asked, but it is a real attempt at that equation.
  const namesOther = own.length === 1 && written.length > 1 && !sameQuantity(own[0]!, target);
  if ((form.size === 0 && !namesOther) || written.length === 0) return nothing('identity');
  if (own.length === written.length) {
    // `Ja max = 0.5` gets a counter-example like any wrong limit, but it earns no marks and is not carried forward.
    const formula = senseOf(statement.relation) === 0 && mentions(form, target) ? isolate(form, target) : undefined;
    return [
      {
        formula: formula && isConstant(formula) ? formula : undefined,
        faults: [diagnosis('not-in-links', [], target)],
      },
    ];
  }

  const isBounded =
    senseOf(statement.relation) !== 0 &&
    own.every((other) => other.name === target.name && ['size', 'mean', 'nominal'].includes(other.aspect));
  if (
    !mentions(form, target) &&
    own.length === 1 &&
    !(isBounded && [statement.left, statement.right].some((side) => !hasSymbols(side)))
  ) {
    const rename = (side: Expression): Expression =>
      substitute(side, (leaf) =>
        leaf.kind === 'symbol' && leaf.quantity === own[0] ? symbol(target.name, aspect) : leaf,
      );
    form = formOf({ ...statement, left: rename(statement.left), right: rename(statement.right) });
    faults.push(diagnosis('wrong-quantity', [], target));
  }
  if (!mentions(form, target))
    return isConstant(form) ? nothing('identity') : againstBound(form, statement.relation, question, study);

  const formula = isolate(form, target);
  if (!formula) return nothing('wrong-formula');
  if (quantitiesOf(formula).some(({ name }) => study.requirements.has(name))) return nothing('not-in-links');
  if (senseOf(statement.relation) !== 0) {
    // Here the symbol is the required value: `A3 min − A1 max ≥ Ja min`.
    const at = (value: number): Exact | undefined =>
      valueAt(form, (quantity) => (quantity.name === target.name ? ONE.mul(value) : ONE));
    const falls = at(2e6)?.lt(at(1e6) ?? 0) ? 1 : -1;
    const { sense } = requiredOf(question);
    if (senseOf(statement.relation) * falls !== sense)
      faults.push(diagnosis(sense === 0 ? 'wrong-relation' : 'wrong-direction', [], target));
  }
  return [{ formula, faults }];
}

/** For each statement of the equation, the ways it can be understood. */
export function assertionsOf(equation: Equation, question: EquationQuestion, study: Study): Assertion[][] {
  const target = { name: question.requirement.name, aspect: question.aspect };
  return statementsOf(equation, target, study).map((statement) => readingsOf(statement, question, study));
}
