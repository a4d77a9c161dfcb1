import { readFormula } from '../../notation/answer/read-formula.ts';
import type { Scope } from '../../notation/answer/scope.ts';
import { quantitiesIn } from '../../notation/expression.ts';
import type { Equation, Expression } from '../../notation/expression.ts';
import { expand, isLinear, isSurd } from '../../notation/polynomial.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import { Unreadable } from '../../notation/reading.ts';

function multipliesLinks(node: Expression): boolean {
  if (node.kind === 'sum') return node.terms.some(({ term }) => multipliesLinks(term));
  if (node.kind === 'power') return multipliesLinks(node.base);
  if ('inner' in node) return multipliesLinks(node.inner);
  if (!('left' in node)) return false;
  const [left, right] = [quantitiesIn(node.left), quantitiesIn(node.right)];
  const isProduct =
    left.length > 0 && right.length > 0 && new Set([...left, ...right].map(({ name }) => name)).size > 1;
  return isProduct || multipliesLinks(node.left) || multipliesLinks(node.right);
}

function isCurved(form: Polynomial): boolean {
  return (
    !isLinear(form) &&
    [...form.values()].some(({ factors }) => {
      const varying = factors.filter((factor) => !isSurd(factor));
      return varying.length > 1 || varying[0]?.radicand;
    })
  );
}

/**
 * An equation as typed. A product of two links is a slip of the finger rather than a belief about chains, so it is
 * refused and costs no attempt; so are squares and roots in the equation of the chain itself.
 */
export function readEquation(text: string, scope: Scope): Equation {
  const equation = readFormula(text, scope);
  const forms = equation.sides.map((side) => expand(side));
  if (equation.sides.some(multipliesLinks) || (scope.asked.aspect === 'size' && forms.some(isCurved)))
    throw new Unreadable('not-linear');
  return equation;
}
