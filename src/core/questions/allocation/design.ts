/** An exercise as a design to allocate, so that `maillon allocate` answers the question that is put to the student. */
import { allocate } from '../../solver/allocation/allocate.ts';
import type { Shares } from '../../solver/share.ts';
import type { Study, StudyRequirement } from '../../study/study.ts';
import { usualStep } from '../../grading/number-key.ts';

type Asked = Pick<Study, 'questions' | 'requirements'>;

/** The links that are not `fixed`, but whose tolerance the allocation questions give instead of asking for it. */
export function givenLinks({ questions }: Asked): string[] {
  const allocations = questions.filter((question) => question.ask === 'allocation');
  const free = new Set(allocations.flatMap((question) => question.free));
  const links = allocations.flatMap(({ requirement }) => requirement.links);
  return [...new Set(links.filter(({ name, fixed }) => !fixed && !free.has(name)).map(({ name }) => name))];
}

/** The requirements, with the given links fixed. */
export function designOf(study: Asked): StudyRequirement[] {
  const given = givenLinks(study);
  return [...study.requirements.values()].map((requirement) => ({
    ...requirement,
    links: requirement.links.map((link) => (given.includes(link.name) ? { ...link, fixed: true } : link)),
  }));
}

/**
 * Whether the shares are those of the whole design, to the last decimal that is usually written. They may leave
 * much of one requirement unused, when another requirement holds its links tighter.
 */
export function isDesignAllocation(shares: Shares, study: Study): boolean {
  const design = designOf(study);
  return (['weight', 'equal', 'cost'] as const).some((by) => {
    const allocation = allocate(design, { by });
    return [...shares].every(([name, share]) => {
      const found = allocation.kind === 'allocated' ? allocation.shares.get(name) : undefined;
      const step = usualStep(study).div(found?.kind === 'inertia' ? 10 : 1);
      return found?.value.sub(share).abs().lte(step);
    });
  });
}
