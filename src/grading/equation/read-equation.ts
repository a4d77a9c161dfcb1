import { quantitiesIn } from '../../notation/expression.ts';
import type { Equation, Expression } from '../../notation/expression.ts';
import { parseEquation } from '../../notation/parse-equation.ts';
import { expand, isLinear, isSurd } from '../../notation/polynomial.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import { Unreadable } from '../../notation/reading.ts';
import type { Aspect } from '../../notation/symbols.ts';
import type { Vocabulary } from '../../notation/tokenize.ts';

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
export function readEquation(text: string, { aspect }: { aspect: Aspect }, vocabulary: Vocabulary): Equation {
  // In `IT = …` it goes without saying whose IT is meant.
  const isUnnamed = aspect === 'tolerance' && !vocabulary.names.find('IT');
  const equation = parseEquation(isUnnamed ? text.replace(/^\s*IT\s*=/i, '') : text, vocabulary);
  const forms = equation.sides.map((side) => expand(side));
  if (equation.sides.some(multipliesLinks) || (aspect === 'size' && forms.some(isCurved)))
    throw new Unreadable('not-linear');
  return equation;
}
