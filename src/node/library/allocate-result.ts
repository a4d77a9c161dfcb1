import { designOf, givenLinks } from '../../core/questions/allocation/design.ts';
import { ALLOCATION, wordFailure, wordOffCentre } from '../../i18n/allocation.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { phrase } from '../../i18n/phrase.ts';
import { WORST_CASE } from '../../core/methods/worst-case/parameters.ts';
import { allocate } from '../../core/solver/allocation/allocate.ts';
import type { AllocationOptions, Share } from '../../core/solver/allocation/allocate.ts';
import { ratio, roundTo } from '../../core/solver/exact.ts';
import { resized } from '../../core/solver/share.ts';
import type { Study } from '../../core/study/study.ts';
import type { AllocateResult } from './types.ts';

/** Why a study cannot be allocated, and which requirements stand in the way. */
export interface Refusal {
  message: string;
  code: string;
  requirements: string[];
}

type Outcome = { error: Refusal } | { result: AllocateResult; shares: (readonly [name: string, share: Share])[] };

/** A share to six decimals, as a table shows it. */
export function writtenShare(share: Share): Pick<Share, 'value' | 'size'> {
  // Cut rather than rounded, so that a size copied from the table still meets its requirements.
  const cut = roundTo(share.value, ratio(1, 1_000_000), 'down');
  const value = share.atFloor || cut.lte(0) ? share.value : cut;
  const isFromZero = share.size.nominal.equals(0) && share.size.lower.equals(0);
  const size = share.size.inertia
    ? { ...share.size, inertia: value }
    : isFromZero
      ? { ...share.size, upper: value }
      : resized(share.size, value, WORST_CASE);
  return { value, size };
}

/** The widest tolerances as plain data, with the exact shares that they come from. */
export function allocateResult(study: Study, { lang, by, round }: AllocationOptions & { lang: Language }): Outcome {
  const wording = { lang, study };
  const given = givenLinks(study);
  const requirements = designOf(study);
  if (!requirements.some(({ min, max }) => min ?? max))
    return { error: { message: say(ALLOCATION.noLimit, lang), code: 'no-limit', requirements: [] } };

  const allocation = allocate(requirements, { by, round, inches: study.unit === 'in' });
  const wasteful = allocation.offCentre.map((found) => ({
    code: 'off-centre',
    requirement: found.requirement,
    wasted: found.wasted.valueOf(),
    message: wordOffCentre(found, wording),
  }));
  if (allocation.kind === 'impossible') {
    const names = allocation.failures.map(({ requirement }) => requirement);
    const message = [
      ...allocation.failures.map((failure) => wordFailure(failure, wording)),
      ...wasteful.filter(({ requirement }) => names.includes(requirement)).map((warning) => warning.message),
    ].join('\n');
    return { error: { message, code: 'impossible', requirements: names } };
  }

  const free = [...study.dimensions.values()]
    .filter(({ name, fixed }) => !fixed && !given.includes(name))
    .map(({ name }) => name);
  const shares = free.flatMap((name) =>
    allocation.shares.has(name) ? [[name, allocation.shares.get(name)!] as const] : [],
  );
  const links = free.filter((name) => !allocation.shares.has(name));
  const unlimited = { code: 'unlimited', links, message: phrase(ALLOCATION.unlimited, {}, links, wording) };
  const nothingFree = { code: 'nothing-free', message: say(ALLOCATION.nothingFree, lang) };
  const kept = { code: 'given', links: given, message: phrase(ALLOCATION.given, {}, given, wording) };
  const warnings = [
    ...wasteful,
    ...(given.length > 0 ? [kept] : []),
    ...(links.length > 0 ? [unlimited] : []),
    ...(free.length === 0 ? [nothingFree] : []),
  ];

  const valuesOf = (kind: Share['kind']): Record<string, number> | undefined => {
    const entries = shares
      .filter(([, share]) => share.kind === kind)
      .map(([name, { value }]) => [name, value.valueOf()]);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const inertias = valuesOf('inertia');
  const tolerances = valuesOf('tolerance') ?? (inertias ? undefined : {});
  const limitedBy = Object.fromEntries(shares.map(([name, share]) => [name, share.limitedBy]));
  return { result: { tolerances, inertias, limitedBy, warnings }, shares };
}
