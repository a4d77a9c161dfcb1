/** The difference between a linear formula and the key, link by link. */
import { coefficientOf, quantitiesOf } from '../../notation/polynomial.ts';
import type { Polynomial } from '../../notation/polynomial.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { isEqual, isNegative, isZero, ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import type { EquationQuestion, Study } from '../../study/study.ts';
import type { Finding } from '../findings.ts';
import { byShare, diagnosis, partial, QUARTER } from '../mark.ts';
import type { Diagnosis, Mark } from '../mark.ts';

/** What a formula takes of one link: of its position, and of its width. */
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

function faultOf(used: Use, key: Use, aspect: Aspect): Finding | undefined {
  const sign = isNegative(key.position) ? 'negative' : 'positive';
  if (isZero(used.position) && isZero(used.width) && !used.onNominal) return 'missing-link';
  if (!isEqual(used.position, key.position)) {
    if (isZero(key.position)) return 'size-for-tolerance';
    if (isZero(used.position)) return 'missing-link';
    return isNegative(used.position) === isNegative(key.position) ? 'wrong-coefficient' : `wrong-sign/${sign}`;
  }
  if (isEqual(used.width, key.width)) return used.onNominal ? 'centred-on-nominal' : undefined;
  if (isZero(key.width)) return 'needless-limit';
  if (isZero(used.width)) return 'missing-limit';
  if (isNegative(used.width) !== isNegative(key.width))
    return aspect === 'max' || aspect === 'min' ? `swapped-limit/${sign}` : 'subtracted-tolerances';
  if (used.width.equals(key.width.mul(2)) && aspect !== 'tolerance') return 'half-tolerance/doubled';
  return 'wrong-coefficient';
}

/** The diagnosis for a link that is not in the chain. */
export function extraLink(name: string, { requirement }: EquationQuestion, { mechanism }: Study): Diagnosis[] {
  const part = [...(requirement.route?.linkNames ?? [])].find(([, link]) => link === name)?.[0];
  const extra = diagnosis('extra-link', [name], { name: requirement.name });
  return part !== undefined && mechanism!.parts[part]!.deformable
    ? [extra, diagnosis('deformable-part', [name], { part })]
    : [extra];
}

/** These say the same of every link, so one sentence serves for all. */
const GATHERED: Finding[] = [
  'missing-link',
  'missing-limit',
  'needless-limit',
  'size-for-tolerance',
  'subtracted-tolerances',
  'centred-on-nominal',
  'half-tolerance/doubled',
];

/** The mark of a linear formula that is not the key. */
export function diagnoseLinear(formula: Polynomial, key: Polynomial, question: EquationQuestion, study: Study): Mark {
  const { requirement, aspect } = question;
  const values = { name: requirement.name, aspect };
  const names = requirement.links.map(({ name }) => name);
  const [inFormula, inKey] = [usesOf(formula), usesOf(key)];
  const uses = names.map((name) => ({ name, used: inFormula(name), wanted: inKey(name) }));
  const extras = [...new Set(quantitiesOf(formula).map(({ name }) => name))].filter((name) => !names.includes(name));
  const others = extras.flatMap((name) => extraLink(name, question, study));
  const stray = coefficientOf(formula).sub(coefficientOf(key));
  if (!isZero(stray)) others.push(diagnosis('stray-constant', [], { value: stray }));

  const whole = (finding: Finding): Mark =>
    others.length > 0
      ? byShare(0, 1, [diagnosis(finding, names, values), ...others])
      : partial(QUARTER, diagnosis(finding, names, values));
  if (uses.every(({ used, wanted }) => !isZero(wanted.position) && used.position.equals(wanted.position.neg())))
    return whole('reversed');
  if (
    aspect === 'tolerance' &&
    uses.every(({ used, wanted }) => isZero(used.position) && used.width.mul(2).equals(wanted.width))
  )
    return whole('half-tolerance');

  const faults = new Map<Finding, string[]>();
  let right = 0;
  for (const { name, used, wanted } of uses) {
    const finding = faultOf(used, wanted, aspect);
    if (finding) faults.set(finding, [...(faults.get(finding) ?? []), name]);
    else right++;
  }
  if (names.length > 1 && right === 0 && [...faults.keys()].every((finding) => finding.startsWith('swapped-limit')))
    return byShare(0, 1, [diagnosis('swapped-limit/all', names, values), ...others]);

  const diagnoses: Diagnosis[] = [];
  for (const [finding, links] of faults) {
    if (GATHERED.includes(finding)) diagnoses.push(diagnosis(finding, links, values));
    else
      for (const link of links) {
        const { position, width } = inKey(link);
        const expected = (isZero(position) ? width : position).abs();
        const limit = isNegative(position) === (aspect === 'max') ? 'min' : 'max';
        diagnoses.push(diagnosis(finding, [link], { name: requirement.name, aspect, expected, limit }));
      }
  }
  diagnoses.push(...others);
  if (diagnoses.length === 0) return byShare(0, 1, [diagnosis('wrong-formula', [], values)]);
  return byShare(right, names.length + extras.length + (isZero(stray) ? 0 : 1), diagnoses);
}
