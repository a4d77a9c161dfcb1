/** The results that the lesson on sharing prints, as studies that its text can quote. */
import { formatSize } from '../../../core/notation/format.ts';
import type { LessonStudy } from '../../blocks/study.ts';
import { sizeBetween, type Requirement, type Size } from '../../../core/solver/chain.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import { floorsOf, widthWith, withShares } from '../../../core/solver/share.ts';
import { budgetOf } from '../../../core/solver/solve.ts';
import { unknownLink } from '../../../core/solver/unknown-link.ts';
import { equalShares, freeNames, leftOver, weightedShares } from './spending.ts';

const requirementOf = ({ study }: LessonStudy, name: string): Requirement => study.requirements.get(name)!;

const resized = (lesson: LessonStudy, links: { name: string; size: Size }[]): LessonStudy =>
  lesson.with(Object.fromEntries(links.map(({ name, size }) => [name, formatSize(size, 'en')])));

interface Sharing {
  budget: Exact;
  /** What the bought parts leave. */
  left: Exact;
  /** The narrowest resultant that the processes allow. */
  least: Exact;
  equal: LessonStudy;
  weighted: LessonStudy;
}

/** A requirement's budget, and the study under each way of sharing it. */
export function sharing(lesson: LessonStudy, name: string): Sharing {
  const requirement = requirementOf(lesson, name);
  return {
    budget: budgetOf(requirement)!,
    left: leftOver(requirement),
    least: widthWith(requirement, floorsOf(requirement, freeNames(requirement))),
    equal: resized(lesson, withShares(requirement, equalShares(requirement)!).links),
    weighted: resized(lesson, withShares(requirement, weightedShares(requirement)!).links),
  };
}

/** The study with these limits on a link, which keeps its nominal. */
export function withLimits(lesson: LessonStudy, link: string, min: Exact, max: Exact): LessonStudy {
  return resized(lesson, [{ name: link, size: sizeBetween(min, max, lesson.exact(link)) }]);
}

/** The study once a link has the widest limits that meet a two-sided requirement. */
export function solvedFor(lesson: LessonStudy, name: string, link: string): LessonStudy {
  const { min, max } = unknownLink(requirementOf(lesson, name), link) ?? {};
  if (!min || !max) throw new Error(`${name} does not give ${link} two limits.`);
  return withLimits(lesson, link, min, max);
}
