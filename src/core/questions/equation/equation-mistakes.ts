import { traitsOf } from '../../methods/spreads.ts';
import { equation, symbol } from '../../notation/build-expression.ts';
import { substitute } from '../../notation/expression.ts';
import type { Expression } from '../../notation/expression.ts';
import { printEquation } from '../../notation/print-equation.ts';
import { opposite } from '../../solver/chain.ts';
import { isNegative, ONE } from '../../solver/exact.ts';
import type { EquationQuestion, Study } from '../../study/study.ts';
import { formulaOf } from '../../grading/formula/formula.ts';
import type { KnownMistake } from '../parts/grading.ts';
import { linkNamed } from '../../grading/link-named.ts';
import { codeOf } from '../../grading/mark.ts';
import { chainMisconceptions, methodMisconceptions } from '../../grading/misconceptions.ts';
import { twinIn } from '../../grading/twin-links.ts';
import { keyMeaning } from './meaning.ts';
import { sameFormula } from './same-formula.ts';

/** The equations that the usual misconceptions lead to. */
export function equationMistakes({ requirement, aspect }: EquationQuestion, study: Study): KnownMistake[] {
  const { name, links, method } = requirement;
  const typed = (code: string, formula: Expression): KnownMistake => ({
    code,
    answer: printEquation(equation(symbol(name, aspect), formula), 'fr'),
  });
  const isWidth = ['tolerance', 'sigma', 'inertia'].includes(aspect);
  const isLimit = aspect === 'max' || aspect === 'min';

  const spare = study.names.all.find(
    (other) =>
      !study.requirements.has(other) &&
      !links.some((link) => link.name === other) &&
      !twinIn(requirement, other, study),
  );
  const key = keyMeaning(requirement, aspect, study);
  // Under another model the formula in σ is the same, so it is not a wrong equation.
  const methods = methodMisconceptions(requirement).filter((other) =>
    other.requirement.links.every((link, index) => link.model === links[index]!.model || traitsOf(method).byLimits),
  );
  const others = [
    ...[...chainMisconceptions(requirement), ...methods].map((other) => ({
      code: codeOf(other.diagnosis),
      supposed: other.requirement,
    })),
    {
      code: 'reversed',
      supposed: { ...requirement, links: links.map((link) => ({ ...link, coefficient: link.coefficient.neg() })) },
    },
    ...(spare
      ? [{ code: 'extra-link', supposed: { ...requirement, links: [...links, linkNamed(spare, ONE, study)] } }]
      : []),
  ].filter(({ supposed }) => !sameFormula(keyMeaning(supposed, aspect, study), key));

  const mistakes = [
    typed('identity', symbol(name, aspect)),
    ...others.map(({ code, supposed }) => typed(code, formulaOf(supposed, aspect))),
  ];
  if (!traitsOf(method).byLimits) return mistakes;
  const formula = formulaOf(requirement, aspect);
  for (const link of links) {
    const changed = (by: (leaf: Extract<Expression, { kind: 'symbol' }>) => Expression): Expression =>
      substitute(formula, (leaf) => (leaf.kind === 'symbol' && leaf.quantity.name === link.name ? by(leaf) : leaf));
    if (isLimit)
      mistakes.push(
        typed(
          'swapped-limit',
          changed(({ quantity }) => symbol(link.name, opposite(quantity.aspect as 'max' | 'min'))),
        ),
      );
    if (isWidth && isNegative(link.coefficient))
      mistakes.push(
        typed(
          'subtracted-tolerances',
          changed((term) => ({ kind: 'sum', terms: [{ sign: -1, term }] })),
        ),
      );
  }
  return mistakes;
}
