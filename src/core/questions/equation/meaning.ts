/**
 * What symbols mean when two equations are compared. Each link is reduced to its mean and its IT, so that
 * `A max − A min`, `IT A` and `6σ A` come out alike.
 */
import { traitsOf } from '../../methods/spreads.ts';
import { substitute } from '../../notation/expression.ts';
import type { Expression } from '../../notation/expression.ts';
import { add, expand, variable } from '../../notation/polynomial.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import type { Aspect, Quantity } from '../../notation/symbols.ts';
import { midOf, toleranceOf } from '../../solver/chain.ts';
import type { Dimension, Requirement } from '../../solver/chain.ts';
import { HALF, ONE, ratio } from '../../solver/exact.ts';
import type { Study } from '../../study/study.ts';
import { formulaOf } from '../../grading/formula/formula.ts';
import { modelFormula } from '../../methods/statistical/formula.ts';
import { linkNamed } from '../../grading/link-named.ts';
import { constantPrintedAs } from '../../grading/printed-figures.ts';

/** Identical parts of one batch have one IT and one σ, under either's name. */
function firstOfBatch(name: string, { dimensions }: Study): string {
  const { batch, size } = dimensions.get(name) ?? {};
  const isTwin = (other: Dimension): boolean =>
    other.batch === batch && toleranceOf(other.size).equals(toleranceOf(size!));
  return batch === undefined ? name : [...dimensions.values()].find(isTwin)!.name;
}

function linkMeaning({ name, aspect }: Quantity, requirement: Requirement, asked: Aspect, study: Study): Polynomial {
  const link = requirement.links.find((candidate) => candidate.name === name) ?? linkNamed(name, ONE, study);
  const stated = study.requirements.get(requirement.name)?.method;
  const scattering = stated && traitsOf(stated).scatter === 'sigma' ? firstOfBatch(name, study) : name;
  const own = (other: Aspect): Polynomial =>
    variable({ name: other === 'tolerance' || other === 'sigma' ? scattering : name, aspect: other });
  const sigma = (): Polynomial => {
    const formula = modelFormula({ name: scattering, model: link.model });
    return formula ? expand(formula) : own('sigma');
  };
  switch (aspect) {
    case 'max':
    case 'min':
      return add(own('mean'), own('tolerance'), aspect === 'max' ? HALF : HALF.neg());
    case 'size':
    case 'nominal':
      // A bare name is the nominal, which stands for the mean only where the tolerance is symmetric.
      return own(asked === 'size' || midOf(link.size).equals(link.size.nominal) ? 'mean' : 'nominal');
    case 'sigma':
      return sigma();
    case 'range':
      return add(own('tolerance'), sigma(), ratio(-6));
    default:
      return own(aspect);
  }
}

/** Expands one side of an equation about `asked` of the requirement, which stays a symbol of its own. */
export function meaningOf(side: Expression, requirement: Requirement, asked: Aspect, study: Study): Polynomial {
  const { name } = requirement;
  const meaning = (quantity: Quantity): Polynomial => {
    const { aspect } = quantity;
    if (quantity.name !== name)
      return study.requirements.has(quantity.name)
        ? variable(quantity)
        : linkMeaning(quantity, requirement, asked, study);
    const isCentre = aspect === 'mean' || aspect === 'nominal' || aspect === 'size';
    const isLimit = (other: Aspect): boolean => other === 'max' || other === 'min';
    if (isCentre && asked === 'size') return variable({ name, aspect: asked });
    if (isCentre && isLimit(asked)) return expand(formulaOf(requirement, aspect), meaning);
    if (!isLimit(aspect) || asked !== 'tolerance') return variable(quantity);
    return add(
      variable({ name, aspect: 'mean' }),
      variable({ name, aspect: asked }),
      aspect === 'max' ? HALF : HALF.neg(),
    );
  };
  if (traitsOf(requirement.method).scatter !== 'sigma') return expand(side, meaning);
  const unrounded = substitute(side, (leaf) => {
    const isCandidate = leaf.kind === 'number' && requirement.links.some(({ model }) => !('q' in model));
    return (isCandidate && constantPrintedAs(leaf.value)) || leaf;
  });
  return expand(unrounded, meaning);
}

const keys = new WeakMap<Requirement, Map<Aspect, Polynomial>>();

/** The key's right-hand side, reduced like an answer. */
export function keyMeaning(requirement: Requirement, asked: Aspect, study: Study): Polynomial {
  const known = keys.get(requirement) ?? new Map<Aspect, Polynomial>();
  if (!known.has(asked)) known.set(asked, meaningOf(formulaOf(requirement, asked), requirement, asked, study));
  keys.set(requirement, known);
  return known.get(asked)!;
}
