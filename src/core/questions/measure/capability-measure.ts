/** Cp, Cpk and the share outside the limits of a statistical resultant, by the normal law. */
import { difference, number, over, symbol, times } from '../../notation/build-expression.ts';
import { forDisplay } from '../../notation/format.ts';
import type { Aspect } from '../../notation/symbols.ts';
import { capabilityOf, normalCapability } from '../../solver/capability.ts';
import type { Capability } from '../../solver/capability.ts';
import { SIDES } from '../../solver/chain.ts';
import { exact, isZero, settle, ZERO } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { budgetOf, solve } from '../../solver/solve.ts';
import type { StudyRequirement } from '../../study/study.ts';
import type { Finding } from '../../grading/findings.ts';
import { calculationSteps } from '../../grading/formula/derivation.ts';
import { calculationOf } from '../../grading/formula/formula.ts';
import { ending } from '../../grading/formula/ending.ts';
import { diagnosis } from '../../grading/mark.ts';
import type { Step } from '../../grading/step.ts';
import type { Measure } from './measure.ts';

const valueOf = (capability: Capability, aspect: Aspect): Exact =>
  settle(aspect === 'outside' ? 100 * capability.outside : (capability[aspect === 'cp' ? 'cp' : 'cpk'] ?? 0));

function stepsOf(requirement: StudyRequirement, aspect: Aspect): Step[] {
  const { name } = requirement;
  const capability = capabilityOf(requirement);
  const [mean, sigma] = [capability.mean, capability.sigma].map((value) => number(forDisplay(settle(value)))) as [
    ReturnType<typeof number>,
    ReturnType<typeof number>,
  ];
  const [left, value] = [symbol(name, aspect), valueOf(capability, aspect)];
  const scatter = calculationSteps(requirement, 'sigma');
  if (aspect === 'cp')
    return [
      ...scatter,
      {
        code: 'index/cp',
        equations: [ending([left, over(number(budgetOf(requirement)!), times(number(6), sigma))], value)],
      },
    ];

  const { shift = ZERO } = solve(requirement);
  const centre: Step[] = [{ code: 'mean/rule', values: { name }, equations: [calculationOf(requirement, 'mean')] }];
  if (!isZero(shift)) centre.push({ code: 'index/shift', values: { shift, value: settle(capability.mean) } });
  const sides = SIDES.flatMap((side) => {
    const limit = requirement[side];
    if (!limit) return [];
    const distance = side === 'max' ? difference(number(limit), mean) : difference(mean, number(limit));
    return [
      {
        distance,
        z: ((limit.valueOf() - capability.mean) * (side === 'max' ? 1 : -1)) / capability.sigma,
        share: side === 'max' ? capability.above : capability.below,
      },
    ];
  });
  const nearer = sides.toSorted((a, b) => a.z - b.z)[0]!;
  if (aspect === 'cpk')
    return [
      ...scatter,
      ...centre,
      { code: 'index/cpk', equations: [ending([left, over(nearer.distance, times(number(3), sigma))], value)] },
    ];
  const tails = sides.map(({ distance, z, share }): Step => ({
    code: 'index/tail',
    values: { percent: exact(Number((100 * share).toFixed(6)).toPrecision(3)) },
    equations: [{ sides: [symbol('z'), over(distance, sigma), number(exact(z.toFixed(2)))], relations: ['=', '≈'] }],
  }));
  return [
    ...scatter,
    ...centre,
    ...tails,
    { code: 'index/outside', values: { percent: exact(value.valueOf().toPrecision(3)) } },
  ];
}

/** An index or, in per cent, the share of assemblies outside the limits. */
export function capabilityMeasure(requirement: StudyRequirement, aspect: Aspect): Measure {
  const capability = capabilityOf(requirement);
  const { mean, nominal, sigma = ZERO, shift = ZERO } = solve(requirement);
  const at = (centre: Exact, scatter: Exact): Exact => {
    const room = {
      mean: centre.valueOf(),
      low: requirement.min?.sub(centre).valueOf() ?? -Infinity,
      high: requirement.max?.sub(centre).valueOf() ?? Infinity,
    };
    return valueOf(normalCapability(room, scatter.valueOf(), shift.valueOf()), aspect);
  };
  const value = valueOf(capability, aspect);
  const budget = budgetOf(requirement);
  const slips: [Finding, Exact | undefined][] = [
    ['forgotten-offset', budget && aspect !== 'cp' ? at(requirement.min!.add(budget.div(2)), sigma) : undefined],
    ['centred-on-nominal/index', at(nominal, sigma)],
    ['one-tail', aspect === 'outside' ? settle(100 * Math.max(capability.below, capability.above)) : undefined],
    ['share-inside', aspect === 'outside' ? value.neg().add(100) : undefined],
    ['wrong-unit/percent', aspect === 'outside' ? value.div(100) : undefined],
    ['half-tolerance/index', aspect === 'outside' ? undefined : value.mul(aspect === 'cp' ? 2 : 0.5)],
  ];
  const isTelling = (slip: Exact): boolean =>
    slip
      .sub(value)
      .abs()
      .gt(aspect === 'outside' ? value.div(4) : 0.02);
  return {
    value,
    steps: stepsOf(requirement, aspect),
    mistakes: slips.flatMap(([finding, slip]) =>
      slip && isTelling(slip) ? [{ value: slip, diagnosis: diagnosis(finding) }] : [],
    ),
    from(own) {
      // Both indices are inversely proportional to σ, so the student's index implies a value of σ.
      const sigmaFor = (index: 'cp' | 'cpk'): Exact | undefined => {
        const [found, right] = [own(index), capability[index]];
        return found?.gt(0) && right ? sigma.mul(settle(right)).div(found) : undefined;
      };
      const scatter = own('sigma') ?? sigmaFor('cpk') ?? sigmaFor('cp') ?? sigma;
      return scatter.lte(0) ? undefined : at(own('mean') ?? mean, scatter);
    },
  };
}
