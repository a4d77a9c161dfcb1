/** Designs for the allocation tests: written by hand, or drawn from a seed. */
import { withSizes } from '../../../../src/core/solver/chain.ts';
import { exact } from '../../../../src/core/solver/exact.ts';
import { solve } from '../../../../src/core/solver/solve.ts';
import { buildStudy } from '../../../../src/core/study/build-study.ts';

export function design(dimensions, requirements, unit = 'mm') {
  const entries = Object.entries(dimensions).map(([name, entry]) => [name, entry.size ? entry : { size: entry }]);
  const study = buildStudy({ format: 1, unit, dimensions: Object.fromEntries(entries), requirements });
  return [...study.requirements.values()];
}

/** The requirements once they have the sizes of an allocation. */
export function applied(requirements, { shares }) {
  const sizes = new Map([...shares].map(([name, { size }]) => [name, size]));
  return requirements.map((requirement) => withSizes(requirement, sizes));
}

export const valuesOf = ({ shares }) =>
  Object.fromEntries([...shares].map(([name, { value }]) => [name, value.valueOf()]));

const METHODS = [
  {},
  { method: 'statistical' },
  { method: 'statistical', p: 4, shifts: 'statistical' },
  { method: 'inertial' },
  { method: 'inertial', offsets: 'worst-case' },
  { method: 'inertial', offsets: 'guaranteed', cpk: 1.33 },
  { method: 'inertial', offsets: 'systematic', k: 1 },
];
const MODELS = [
  {},
  { model: 'uniform' },
  { model: 'centred', q: 2 },
  { model: 'semi-quadratic' },
  { model: 'semi-quadratic', sigma: 0.002 },
  { model: 'semi-quadratic', sigma: 0.001 },
];

/** A design that can be allocated, with every model, method and kind of dependence. */
export function drawnDesign(seed, dimensionCount, requirementCount, methods = METHODS) {
  let state = seed + 1;
  const draw = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
  const pick = (options) => options[draw(options.length)];
  const dimensions = Array.from({ length: dimensionCount }, (_, index) => {
    const entry = { size: String(5 + draw(90)), weight: 1 + draw(4), cost: 1 + draw(30), ...pick(MODELS) };
    if (draw(8) === 0) return { ...entry, size: '12 +0.015/0', fixed: true };
    if (draw(4) === 0) entry.minTolerance = (1 + draw(40)) / 1000;
    return draw(4) === 0 ? { ...entry, part: `p${index >> 2}` } : entry;
  });
  const requirements = Array.from({ length: requirementCount }, (_, index) => {
    const links = new Set(Array.from({ length: 2 + draw(14) }, () => draw(dimensionCount)));
    const chain = [...links].map((link) => `${pick(['+', '-', '+ 0.5*', '- 2*'])}d${link}`).join(' ');
    return [`R${index}`, { chain, ...pick(methods) }];
  });
  const named = Object.fromEntries(dimensions.map((entry, index) => [`d${index}`, entry]));
  return design(named, Object.fromEntries(requirements)).map((requirement) => {
    const least = requirement.links.map(({ name, size, fixed, minTolerance }) => {
      const half = exact(Math.max(0.013, minTolerance?.valueOf() ?? 0)).div(2);
      return [name, fixed ? size : { nominal: size.nominal, upper: half, lower: half.neg() }];
    });
    const links = requirement.links.map((link) => ({ ...link, model: { kind: 'uniform' } }));
    const cautious = requirement.method.kind === 'inertial' ? { ...requirement, links } : requirement;
    const { mean, tolerance } = solve(withSizes(cautious, new Map(least)));
    const room = exact((tolerance.valueOf() * (0.51 + draw(100) / 50) + 0.001).toFixed(4));
    return { ...requirement, min: mean.sub(room), max: draw(4) === 0 ? undefined : mean.add(room) };
  });
}
