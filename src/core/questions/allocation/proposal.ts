/** The requirement as it is with the tolerances that a student typed. */
import { traitsOf } from '../../methods/spreads.ts';
import { WORST_CASE } from '../../methods/worst-case/parameters.ts';
import { withSizes } from '../../solver/chain.ts';
import type { Link, Size } from '../../solver/chain.ts';
import { settle } from '../../solver/exact.ts';
import type { Exact } from '../../solver/exact.ts';
import { sigmaOf } from '../../solver/scatter.ts';
import { resized } from '../../solver/share.ts';
import type { Shares } from '../../solver/share.ts';
import type { AllocationQuestion, Study, StudyRequirement } from '../../study/study.ts';
import { diagnosis } from '../../grading/mark.ts';
import type { Diagnosis } from '../../grading/mark.ts';
import type { TypedShare, TypedShares } from './read-allocation.ts';

export interface Proposal {
  /** A width for each free link; under the inertial method, an inertia. */
  shares: Shares;
  /** With the sizes that were typed. A link that was given a width alone keeps its mid size. */
  requirement: StudyRequirement;
  /** The links that were typed as whole sizes, and so are judged on their limits. */
  placed: string[];
}

const isInertia = (share: TypedShare): boolean =>
  share.form === 'inertia' || (share.form === 'size' && share.size.inertia !== undefined);
const isInterval = (share: TypedShare): boolean => share.form !== 'number' && !isInertia(share);

/**
 * The links given an interval where an inertia is asked, or the reverse. A link that another method also uses may have
 * an interval.
 */
export function misnamed(typed: TypedShares, { requirement }: AllocationQuestion, study: Study): Diagnosis[] {
  const needsLimits = (name: string): boolean =>
    [...study.requirements.values()].some(
      ({ method, links }) => traitsOf(method).allots !== 'inertia' && links.some((link) => link.name === name),
    );
  const isInertial = traitsOf(requirement.method).allots === 'inertia';
  const links = [...typed]
    .filter(([name, share]) => (isInertial ? isInterval(share) && !needsLimits(name) : isInertia(share)))
    .map(([name]) => name);
  return links.length > 0 ? [diagnosis(isInertial ? 'wrong-quantity/interval' : 'wrong-quantity/inertia', links)] : [];
}

/** The proposal that some typed shares make. */
export function proposalOf(typed: TypedShares, { requirement }: AllocationQuestion): Proposal {
  const { method, ofDefects } = requirement;
  const shareOf = (link: Link, share: TypedShare): Exact =>
    traitsOf(method).allots === 'inertia' && isInterval(share)
      ? settle(sigmaOf({ ...link, size: resized(link.size, share.value, WORST_CASE) }))
      : share.value;
  const sizeOf = (link: Link, share: TypedShare): Size => {
    if (ofDefects || !('size' in share)) return resized(link.size, shareOf(link, share), method);
    return share.form === 'size' ? share.size : { ...share.size, nominal: link.size.nominal };
  };
  const free = [...typed].map(([name, share]) => ({
    name,
    share,
    link: requirement.links.find((link) => link.name === name)!,
  }));
  return {
    shares: new Map(free.map(({ name, link, share }) => [name, shareOf(link, share)])),
    requirement: withSizes(requirement, new Map(free.map(({ name, link, share }) => [name, sizeOf(link, share)]))),
    placed: free.filter(({ share }) => share.form === 'size' && !ofDefects).map(({ name }) => name),
  };
}
