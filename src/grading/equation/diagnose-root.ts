/** What is wrong with a formula that has squares or roots. */
import { areEqual, collect, isLinear, isSurd, quantitiesOf, scale, valueAt } from '../../notation/polynomial.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import { isNegative, isZero, ONE, ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { EquationQuestion, Study } from '../../study/study.ts';
import { byShare, diagnosis, partial, QUARTER, wrong } from '../mark.ts';
import type { Mark } from '../mark.ts';
import { methodMisconceptions } from '../misconceptions.ts';
import { diagnoseLinear, extraLink } from './diagnose-linear.ts';
import { keyMeaning } from './meaning.ts';
import { sameSpread, split, square } from './same-formula.ts';

const hasRoot = (form: Polynomial): boolean =>
  [...form.values()].some(({ factors }) => factors.some((factor) => factor.radicand && !isSurd(factor)));

/** The number k for which a = k·b, if there is one. */
function ratioOf(a: Polynomial, b: Polynomial): Exact | undefined {
  const [key, term] = [...b][0] ?? [];
  const factor = term && a.get(key!)?.coefficient.div(term.coefficient);
  return factor && areEqual(a, scale(b, factor)) ? factor : undefined;
}

function diagnoseSquares(used: Polynomial, wanted: Polynomial, question: EquationQuestion, study: Study): Mark {
  const { requirement, aspect } = question;
  const values = { name: requirement.name, aspect };
  const names = requirement.links.map(({ name }) => name);
  const weight = (form: Polynomial, link: string): Exact =>
    valueAt(form, ({ name }) => (name === link ? ONE : ZERO)) ?? ZERO;
  const ratios = names.map((name) =>
    isZero(weight(wanted, name)) ? ONE : weight(used, name).div(weight(wanted, name)),
  );
  const extras = [...new Set(quantitiesOf(used).map(({ name }) => name))].filter((name) => !names.includes(name));
  const isAbout = (ratio: Exact, value: Exact): boolean => Math.abs(ratio.sub(value).valueOf()) < 1e-9;

  if (
    extras.length === 0 &&
    ratios.every((ratio) => isAbout(ratio, ratios[0]!) && ratio.gt(0) && !isAbout(ratio, ONE))
  ) {
    const finding =
      isAbout(ratios[0]!, QUARTER) && aspect === 'tolerance'
        ? 'half-tolerance'
        : isAbout(ratios[0]!, ONE.mul(4)) && aspect !== 'tolerance'
          ? 'half-tolerance/doubled'
          : 'wrong-factor';
    return partial(QUARTER, diagnosis(finding, finding === 'wrong-factor' ? [] : names, values));
  }
  const faults = names.flatMap((name, index) => {
    const ratio = ratios[index]!;
    if (isAbout(ratio, ONE)) return [];
    return [
      diagnosis(
        isZero(ratio) ? 'missing-link' : isNegative(ratio) ? 'subtracted-tolerances' : 'wrong-coefficient/square',
        [name],
        values,
      ),
    ];
  });
  const all = [...faults, ...extras.flatMap((name) => extraLink(name, question, study))];
  return all.length > 0
    ? byShare(names.length - faults.length, names.length + extras.length, all)
    : wrong(diagnosis('wrong-formula', [], values));
}

/** The mark of a formula that is not the key, when either has a square or a root. */
export function diagnoseRoot(formula: Polynomial, key: Polynomial, question: EquationQuestion, study: Study): Mark {
  const { requirement, aspect } = question;
  const values = { name: requirement.name, aspect };
  const [used, wanted] = [split(formula), split(key)];
  if (sameSpread(used.spread, wanted.spread)) return diagnoseLinear(used.centre, wanted.centre, question, study);
  if (isLinear(key)) {
    const isInertial = requirement.method.kind === 'inertial';
    return wrong(
      isInertial
        ? diagnosis('wrong-method/offsets', [], { used: 'random' })
        : diagnosis(hasRoot(formula) ? 'wrong-method/statistical' : 'wrong-formula', [], values),
    );
  }

  for (const other of methodMisconceptions(requirement)) {
    if (!sameSpread(used.spread, split(keyMeaning(other.requirement, aspect, study)).spread)) continue;
    return other.diagnosis.finding.startsWith('wrong-method')
      ? wrong(other.diagnosis)
      : partial(QUARTER, other.diagnosis);
  }
  const addsWidths =
    [...used.spread.values()].every(({ factors }) => factors.filter((factor) => !isSurd(factor)).length === 1) &&
    !hasRoot(used.spread);
  if (addsWidths && used.spread.size > 0) {
    if (aspect === 'sigma') return wrong(diagnosis('wrong-method/sigmas'));
    return wrong(
      requirement.method.kind === 'inertial'
        ? diagnosis('wrong-method/offsets', [], { used: 'worst-case' })
        : diagnosis('wrong-method/worst-case'),
    );
  }
  if (used.spread.size === 0) return wrong(diagnosis('wrong-formula', [], values));

  const rooted = collect([...wanted.spread.values()].filter((term) => hasRoot(collect([term]))));
  if (rooted.size < wanted.spread.size && sameSpread(used.spread, rooted))
    return partial(QUARTER, diagnosis('forgotten-shift'));
  if (!hasRoot(used.spread))
    return ratioOf(used.spread, square(rooted))
      ? partial(QUARTER, diagnosis('forgotten-root'))
      : wrong(diagnosis('wrong-formula', [], values));
  const [usedSquare, wantedSquare] = [square(used.spread), square(wanted.spread)];
  if (areEqual(usedSquare, wantedSquare))
    return wrong(diagnosis(aspect === 'max' || aspect === 'min' ? 'swapped-limit/other' : 'wrong-formula', [], values));
  return hasRoot(usedSquare) || hasRoot(wantedSquare)
    ? wrong(diagnosis('wrong-formula', [], values))
    : diagnoseSquares(usedSquare, wantedSquare, question, study);
}
