import { ADVICE, WARNINGS } from '../../i18n/cli.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { phrase } from '../../i18n/phrase.ts';
import { traitsOf } from '../../core/methods/spreads.ts';
import { adviceFor, situationOf } from '../../core/solver/advice.ts';
import { capabilityOf } from '../../core/solver/capability.ts';
import type { Requirement } from '../../core/solver/chain.ts';
import { contributionsOf } from '../../core/solver/contributions.ts';
import { solve } from '../../core/solver/solve.ts';
import { warningsOf } from '../../core/solver/warnings.ts';
import type { Study } from '../../core/study/study.ts';
import type { SolvedRequirement, SolveResult } from './types.ts';

type Statistics = Pick<SolvedRequirement, 'contributions' | 'outside' | 'cp' | 'cpk' | 'advice'>;

function statisticsOf(requirement: Requirement, lang: Language): Statistics | undefined {
  const { links, method, min, max } = requirement;
  if (traitsOf(method).scatter !== 'sigma') return undefined;
  const { outside, cp, cpk } = capabilityOf(requirement);
  // The quadratic and semi-quadratic models hold only for checked batches, so a file that uses them says they are.
  const advice = adviceFor(
    situationOf(
      links,
      links.some(({ model }) => model.kind.endsWith('quadratic')),
    ),
  );
  return {
    contributions: contributionsOf(links, method),
    ...((min ?? max) && { outside, cp, cpk }),
    advice: { ...advice, message: say(ADVICE[advice.reason], lang) },
  };
}

function solved(requirement: Requirement, lang: Language): SolvedRequirement {
  const { nominal, mean, min, max, tolerance, sigma, inertia, margin, met } = solve(requirement);
  return {
    chain: Object.fromEntries(requirement.links.map(({ name, coefficient }) => [name, coefficient.valueOf()])),
    nominal: nominal.valueOf(),
    mean: mean.valueOf(),
    min: min.valueOf(),
    max: max.valueOf(),
    tolerance: tolerance.valueOf(),
    sigma: sigma?.valueOf(),
    inertia: inertia?.valueOf(),
    margin: margin?.valueOf() ?? null,
    met,
    ...statisticsOf(requirement, lang),
    warnings: warningsOf(requirement).map(({ code, links }) => ({
      code,
      links,
      message: phrase(WARNINGS[code], {}, links, { lang }),
    })),
  };
}

/** The chain and the limits of each requirement, as plain data. */
export function solveResult({ unit, requirements }: Study, lang: Language): SolveResult {
  const entries = [...requirements.values()].map(
    (requirement) => [requirement.name, solved(requirement, lang)] as const,
  );
  return { unit, requirements: Object.fromEntries(entries) };
}
