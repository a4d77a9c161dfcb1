/** What is wrong with a formula that has squares or roots. */
import { gradingOf } from '../../methods/gradings.ts';
import { areEqual, collect, isLinear, isSurd, quantitiesOf, scale, valueAt } from '../../notation/polynomial.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import type { Quantity } from '../../notation/symbols.ts';
import { ONE, ratio, ZERO } from '../../solver/exact.ts';
import type { EquationQuestion, Study } from '../../study/study.ts';
import type { Finding } from '../../grading/findings.ts';
import { byShare, diagnosis, partial, QUARTER, wrong } from '../../grading/mark.ts';
import type { Diagnosis, Mark } from '../../grading/mark.ts';
import { methodMisconceptions } from '../../grading/misconceptions.ts';
import { diagnoseLinear, extraLink, subtracted } from './diagnose-linear.ts';
import { keyMeaning } from './meaning.ts';
import { sameSpread, split, square } from './same-formula.ts';

const hasRoot = (form: Polynomial): boolean =>
  [...form.values()].some(({ factors }) => factors.some((factor) => factor.radicand && !isSurd(factor)));

/** Whether every term is a number times so many symbols, none of them under a root. */
const hasDegree = (form: Polynomial, degree: number): boolean =>
  !hasRoot(form) &&
  [...form.values()].every(({ factors }) => factors.filter((factor) => !isSurd(factor)).length === degree);

const isAbout = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9 * Math.max(1, Math.abs(b));
const isSize = (aspect: string): boolean => aspect === 'mean' || aspect === 'nominal';
const namesIn = (form: Polynomial): string[] => [...new Set(quantitiesOf(form).map(({ name }) => name))];

/** The value of a form when one link has a unit width and all else is zero. */
function weightOf(form: Polynomial, link: string): number {
  const isWidth = ({ name, aspect }: Quantity): boolean => name === link && !isSize(aspect);
  // Most terms are plain products of other links. They are zero, and leaving them out spares the exact arithmetic.
  const terms = [...form].filter(
    ([, { factors }]) =>
      factors.some(({ radicand }) => radicand) || factors.every(({ quantity }) => isWidth(quantity!)),
  );
  return valueAt(new Map(terms), (quantity) => (isWidth(quantity) ? ONE : ZERO))?.valueOf() ?? 0;
}

/** The number k for which a = k·b, if there is one. It may be irrational, so the terms are compared in floats. */
function factorBetween(a: Polynomial, b: Polynomial): number | undefined {
  const termsOf = (form: Polynomial): Map<string, number> => {
    const terms = new Map<string, number>();
    for (const term of form.values()) {
      const key = term.factors.flatMap((factor) => (isSurd(factor) ? [] : [factor.key])).join();
      const value = valueAt(collect([{ ...term, factors: term.factors.filter(isSurd) }]), () => ONE)!;
      terms.set(key, (terms.get(key) ?? 0) + value.valueOf());
    }
    return terms;
  };
  const [above, below] = [termsOf(a), termsOf(b)];
  const factors = [...below].map(([key, value]) => (above.get(key) ?? 0) / value);
  const isMultiple = above.size === below.size && factors.every((factor) => isAbout(factor, factors[0]!));
  return isMultiple ? factors[0] : undefined;
}

/** Whether a form is made of the widths of all the links, each with a positive weight, and of nothing else. */
const takesEveryWidth = (form: Polynomial, links: string[]): boolean =>
  links.length > 1 &&
  links.every((link) => weightOf(form, link) > 0) &&
  quantitiesOf(form).every(({ name, aspect }) => links.includes(name) && !isSize(aspect));

/** The mark of one sum of squares, against the right one. */
function diagnoseSquares(used: Polynomial, wanted: Polynomial, question: EquationQuestion, study: Study): Mark {
  const { requirement, aspect } = question;
  const values = { name: requirement.name, aspect };
  const names = requirement.links.map(({ name }) => name);
  const factor = factorBetween(used, wanted);
  if (factor !== undefined && factor > 0) {
    if (isAbout(factor, 1 / 4) && aspect === 'tolerance') return partial(QUARTER, diagnosis('half-tolerance', names));
    if (isAbout(factor, 4) && (aspect === 'max' || aspect === 'min'))
      return partial(QUARTER, diagnosis('half-tolerance/doubled', names));
    return partial(QUARTER, diagnosis(gradingOf(requirement.method).wrongFactor));
  }

  const sized = quantitiesOf(used).flatMap((quantity) => (isSize(quantity.aspect) ? [quantity.name] : []));
  const faultOf = (name: string): Finding | undefined => {
    const [weight, right] = [weightOf(used, name), weightOf(wanted, name)];
    if (sized.includes(name)) return 'size-for-tolerance/root';
    // The second part of one batch has no term of its own.
    if (right === 0 || isAbout(weight / right, 1)) return undefined;
    if (weight < 0) return 'subtracted-tolerances';
    return namesIn(used).includes(name) ? 'wrong-coefficient/square' : 'missing-link/square';
  };
  const faulty = names.filter(faultOf);
  const lessened = faulty.filter((name) => faultOf(name) === 'subtracted-tolerances');
  const extras = namesIn(used).filter((name) => !names.includes(name) && !namesIn(wanted).includes(name));
  const all = [
    ...faulty.map((name) =>
      lessened.includes(name) ? subtracted(lessened, question) : diagnosis(faultOf(name)!, [name], values),
    ),
    ...extras.flatMap((name) => extraLink(name, question, study)),
  ];
  return all.length > 0
    ? byShare(names.length - faulty.length, names.length + extras.length, all)
    : wrong(diagnosis('wrong-formula', [], values));
}

/** The mark that a formula's spread deserves, when it is not the key's. */
function diagnoseSpread(used: Polynomial, wanted: Polynomial, question: EquationQuestion, study: Study): Mark {
  const { requirement, aspect } = question;
  const links = namesIn(wanted);
  const unexplained = wrong(diagnosis('wrong-formula', [], { name: requirement.name, aspect }));
  const other = methodMisconceptions(requirement).find((supposed) =>
    sameSpread(used, split(keyMeaning(supposed.requirement, aspect, study)).spread),
  )?.diagnosis;
  // A formula that depends on the tolerances may be a plain sum here. Its method then gives the better diagnosis.
  if (isLinear(wanted) && !(other && gradingOf(requirement.method).varies(requirement.method))) {
    const addsSquares = hasRoot(used) && hasDegree(square(used), 2) && takesEveryWidth(square(used), links);
    return addsSquares ? wrong(diagnosis('wrong-method/squares')) : unexplained;
  }

  if (other) return other.finding.startsWith('wrong-method') ? wrong(other) : partial(QUARTER, other);
  if (hasDegree(used, 1)) {
    // In a minimum, the widths are subtracted from the mean.
    const added = aspect === 'min' ? scale(used, ratio(-1)) : used;
    if (!takesEveryWidth(added, links)) return unexplained;
    return wrong(diagnosis(aspect === 'sigma' ? 'wrong-method/sigmas' : 'wrong-method/added'));
  }

  const rooted = collect([...wanted.values()].filter((term) => hasRoot(collect([term]))));
  if (rooted.size < wanted.size && sameSpread(used, rooted)) return partial(QUARTER, diagnosis('forgotten-shift'));
  if (!hasRoot(used))
    return factorBetween(used, square(rooted)) ? partial(QUARTER, diagnosis('forgotten-root')) : unexplained;
  const [usedSquare, wantedSquare] = [square(used), square(wanted)];
  if (areEqual(usedSquare, wantedSquare))
    return aspect === 'max' || aspect === 'min'
      ? wrong(diagnosis('swapped-limit/side', [], { name: requirement.name, aspect }))
      : unexplained;
  return hasRoot(usedSquare) || hasRoot(wantedSquare)
    ? unexplained
    : diagnoseSquares(usedSquare, wantedSquare, question, study);
}

/** The mark of a formula that is not the key, when either has a square or a root. */
export function diagnoseRoot(formula: Polynomial, key: Polynomial, question: EquationQuestion, study: Study): Mark {
  const [used, wanted] = [split(formula), split(key)];
  const ofCentre = (): Mark => diagnoseLinear(used.centre, wanted.centre, question, study, namesIn(used.spread));
  if (sameSpread(used.spread, wanted.spread)) return ofCentre();
  const mark = diagnoseSpread(used.spread, wanted.spread, question, study);
  const isExplained = mark.diagnoses[0]!.finding !== 'wrong-formula';
  const more: Diagnosis[] = isExplained && !areEqual(used.centre, wanted.centre) ? ofCentre().diagnoses : [];
  return { ...mark, diagnoses: [...mark.diagnoses, ...more] };
}
