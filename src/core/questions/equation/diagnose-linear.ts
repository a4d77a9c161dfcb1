/** The difference between a linear formula and the key, link by link. */
import { coefficientOf, quantitiesOf } from '../../notation/polynomial.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import type { Values } from '../../notation/reading.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { HALF, isEqual, isNegative, isZero, ONE, ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { EquationQuestion, Study } from '../../study/study.ts';
import type { Finding } from '../../grading/findings.ts';
import { byShare, diagnosis, partial, QUARTER, wrong } from '../../grading/mark.ts';
import type { Diagnosis, Mark } from '../../grading/mark.ts';
import { partNamed } from '../../grading/twin-links.ts';

/** The coefficients that a formula gives to one link's position and to its width. */
interface Use {
  position: Exact;
  width: Exact;
  onNominal: boolean;
}

const UNUSED: Use = { position: ZERO, width: ZERO, onNominal: false };

const plus = (a: Exact, b: Exact): Exact => (a === ZERO ? b : a.add(b));

function usesOf(formula: Polynomial): (name: string) => Use {
  const uses = new Map<string, Use>();
  for (const { coefficient, factors } of formula.values()) {
    if (factors.length > 1 || !factors[0]?.quantity) continue;
    const { name, aspect } = factors[0].quantity;
    const use = uses.get(name) ?? { ...UNUSED };
    if (aspect === 'mean' || aspect === 'nominal') use.position = plus(use.position, coefficient);
    if (aspect === 'tolerance' || aspect === 'inertia' || aspect === 'sigma') use.width = plus(use.width, coefficient);
    if (aspect === 'nominal') use.onNominal = true;
    uses.set(name, use);
  }
  return (name) => uses.get(name) ?? UNUSED;
}

const isUnused = ({ position, width, onNominal }: Use): boolean => isZero(position) && isZero(width) && !onNominal;

function faultOf(used: Use, key: Use, aspect: Aspect, isUnderRoot: boolean): Finding | undefined {
  const sign = isNegative(key.position) ? 'negative' : 'positive';
  if (isUnused(used) && !isUnderRoot) return isUnused(key) ? undefined : 'missing-link';
  if (!isEqual(used.position, key.position)) {
    if (isZero(key.position)) return 'size-for-tolerance';
    if (isZero(used.position)) return 'missing-link/size';
    return isNegative(used.position) === isNegative(key.position) ? 'wrong-coefficient' : `wrong-sign/${sign}`;
  }
  if (isEqual(used.width, key.width)) return used.onNominal ? 'centred-on-nominal' : undefined;
  if (isZero(key.width)) return 'needless-limit';
  if (isZero(used.width)) return 'missing-limit';
  const isLimit = aspect === 'max' || aspect === 'min';
  if (isNegative(used.width) !== isNegative(key.width))
    return isLimit ? `swapped-limit/${sign}` : 'subtracted-tolerances';
  if (!isLimit) return 'wrong-coefficient';
  return used.width.equals(key.width.mul(2)) ? 'half-tolerance/doubled' : 'wrong-coefficient/width';
}

/** The diagnosis for a link that is not in the chain. */
export function extraLink(name: string, { requirement }: EquationQuestion, study: Study): Diagnosis[] {
  const part = partNamed(name, study);
  const values = { name: requirement.name };
  if (requirement.route?.steps.some((step) => step.part === part))
    return [diagnosis('extra-link/other', [name], values)];
  const extra = diagnosis('extra-link', [name], values);
  return part !== undefined && study.mechanism!.parts[part]!.deformable
    ? [extra, diagnosis('deformable-part', [name], { parts: [part] })]
    : [extra];
}

/**
 * The diagnosis for tolerances that are subtracted. It blames the sign in the chain only if those links are negative.
 */
export function subtracted(links: string[], { requirement, aspect }: EquationQuestion): Diagnosis {
  const areNegative = requirement.links.every(({ name, coefficient }) => !links.includes(name) || coefficient.lt(0));
  const finding = areNegative ? 'subtracted-tolerances' : 'subtracted-tolerances/any';
  return diagnosis(finding, links, { name: requirement.name, aspect });
}

/** The values that a finding quotes for one link. */
function figuresOf(finding: Finding, { position, width }: Use, aspect: Aspect): Values {
  if (finding === 'wrong-coefficient') return { expected: (isZero(position) ? width : position).abs() };
  if (finding === 'wrong-coefficient/width') return { expected: width.abs() };
  return finding.startsWith('swapped-limit')
    ? { limit: isNegative(position) === (aspect === 'max') ? 'min' : 'max' }
    : {};
}

/** The mark of a linear formula that is not the key. It may be the linear part of one that has links under a root. */
export function diagnoseLinear(
  formula: Polynomial,
  key: Polynomial,
  question: EquationQuestion,
  study: Study,
  underRoot: readonly string[] = [],
): Mark {
  const { requirement, aspect } = question;
  const values = { name: requirement.name, aspect };
  const names = requirement.links.map(({ name }) => name);
  const [inFormula, inKey] = [usesOf(formula), usesOf(key)];
  const uses = names.map((name) => ({ name, used: inFormula(name), wanted: inKey(name) }));
  const extras = [...new Set(quantitiesOf(formula).map(({ name }) => name))].filter((name) => !names.includes(name));
  const others = extras.flatMap((name) => extraLink(name, question, study));
  const stray = coefficientOf(formula).sub(coefficientOf(key));
  if (!isZero(stray)) others.push(diagnosis('stray-constant', [], { value: stray }));

  if (uses.every(({ used, wanted }) => !isZero(wanted.position) && used.position.equals(wanted.position.neg()))) {
    const reversed = diagnosis('reversed', names, values);
    return others.length > 0 ? wrong(reversed, ...others) : partial(QUARTER, reversed);
  }
  const isScaled = (factor: Exact): boolean =>
    others.length === 0 &&
    uses.every(
      ({ used, wanted }) => used.position.equals(wanted.position) && used.width.equals(wanted.width.mul(factor)),
    );
  if (aspect === 'tolerance' && isScaled(HALF)) return partial(QUARTER, diagnosis('half-tolerance', names, values));

  const faults = uses.flatMap(({ name, used, wanted }) => {
    const finding = faultOf(used, wanted, aspect, underRoot.includes(name));
    return finding ? [{ name, finding, figures: figuresOf(finding, wanted, aspect) }] : [];
  });
  if (names.length > 1 && faults[0]?.finding.startsWith('swapped-limit') && isScaled(ONE.neg()))
    return wrong(diagnosis('swapped-limit/all', names, values));

  const lessened = faults.filter(({ finding }) => finding === 'subtracted-tolerances').map(({ name }) => name);
  const diagnoses = faults.map(({ name, finding, figures }) =>
    lessened.includes(name) ? subtracted(lessened, question) : diagnosis(finding, [name], { ...values, ...figures }),
  );
  diagnoses.push(...others);
  if (diagnoses.length === 0) return wrong(diagnosis('wrong-formula', [], values));
  return byShare(names.length - faults.length, names.length + extras.length + (isZero(stray) ? 0 : 1), diagnoses);
}
