import { traitsOf } from '../methods/spreads.ts';
import { quantitiesIn } from '../notation/expression.ts';
import { parseEquation } from '../notation/parse-equation.ts';
import { coefficientOf, expand, isLinear } from '../notation/polynomial.ts';
import { withinAllowance } from '../notation/reading.ts';
import type { Names } from '../notation/symbols.ts';
import { SIDES } from '../solver/chain.ts';
import type { Dimension, Link } from '../solver/chain.ts';
import { isZero, ratio } from '../solver/exact.ts';
import { buildMethod } from './build-method.ts';
import { buildRoute, checkTerminals } from './build-route.ts';
import type { Mechanism } from './schema/mechanism.ts';
import type { RequirementEntry } from './schema/requirement.ts';
import { readAt, StudyError } from './study-error.ts';
import type { Path } from './study-error.ts';
import type { Route, StudyRequirement } from './study.ts';
import { numberAt } from './variables.ts';
import type { Scope } from './variables.ts';

/** The study so far; `names` are those of its dimensions. */
export interface RequirementScope extends Scope {
  names: Names;
  dimensions: ReadonlyMap<string, Dimension>;
  mechanism?: Mechanism;
}

function linksOfChain(chain: string, scope: RequirementScope, path: Path): Link[] {
  const { sides } = readAt(path, () => parseEquation(chain, scope));
  const quantities = sides.flatMap(quantitiesIn);
  if (sides.length > 1 || quantities.some(({ aspect }) => aspect !== 'size'))
    throw new StudyError('not-an-expression', path);
  const form = readAt(path, () => withinAllowance(() => expand(sides[0]!)));
  if (!isLinear(form)) throw new StudyError('not-linear', path);
  if (!isZero(coefficientOf(form))) throw new StudyError('constant-in-chain', path, { value: coefficientOf(form) });
  if (form.size === 0) throw new StudyError('empty-chain', path);
  return [...form.values()].map(({ coefficient, factors }) => ({
    ...scope.dimensions.get(factors[0]!.quantity!.name)!,
    coefficient,
  }));
}

function linksOfRoute({ steps }: Route, scope: RequirementScope, path: Path): Link[] {
  return steps.map(({ name, sign, from, to }) => {
    const dimension = scope.dimensions.get(name);
    if (!dimension)
      throw new StudyError('link-without-size', path, { name, from, to, names: steps.map((step) => step.name) });
    return { ...dimension, coefficient: ratio(sign) };
  });
}

/** Reads a requirement and finds its links, from its chain or from the mechanism. */
export function buildRequirement(name: string, entry: RequirementEntry, scope: RequirementScope): StudyRequirement {
  const path = ['requirements', name];
  const { chain, from, to, label, drawn } = entry;
  const [min, max] = SIDES.map((side) => numberAt(entry[side], scope, [...path, side]));
  if (min && max?.lt(min)) throw new StudyError('min-above-max', [...path, 'min'], { min, max });
  const method = buildMethod(entry, scope, path);

  let route: Route | undefined;
  if (chain === undefined && from !== undefined && to !== undefined) {
    if (!scope.mechanism) throw new StudyError('no-mechanism', [...path, 'from']);
    route = buildRoute(name, { from, to }, entry.links ?? {}, scope.mechanism);
  } else if (chain === undefined || (from ?? to ?? entry.links) !== undefined)
    throw new StudyError('chain-or-faces', path);
  const links = route ? linksOfRoute(route, scope, path) : linksOfChain(chain!, scope, [...path, 'chain']);

  if (drawn && route) throw new StudyError('key-needs', [...path, 'drawn'], { key: 'drawn', needed: 'chain' });
  if (drawn && !scope.mechanism) throw new StudyError('no-mechanism', [...path, 'drawn']);
  if (drawn) checkTerminals(drawn, scope.mechanism!, [...path, 'drawn']);

  const inertial = links.find(({ size }) => size.inertia);
  if (inertial && traitsOf(method).allots !== 'inertia')
    throw new StudyError('inertia-without-method', path, { name: inertial.name });
  return { name, label, links, method, min, max, route, drawn };
}
