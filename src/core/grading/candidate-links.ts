import type { Study, StudyRequirement } from '../study/study.ts';

/** The names that a student could take for links of a requirement: its own, and those that belong to no other. */
export function candidateLinks({ links, route }: StudyRequirement, { dimensions, requirements }: Study): string[] {
  const namesOf = (requirement: Pick<StudyRequirement, 'links' | 'route'>): string[] => [
    ...requirement.links.map(({ name }) => name),
    ...(requirement.route?.linkNames.values() ?? []),
  ];
  const [own, used] = [new Set(namesOf({ links, route })), new Set([...requirements.values()].flatMap(namesOf))];
  return [...dimensions.keys()].filter((name) => own.has(name) || !used.has(name));
}

/** The links that a student is offered for the equations of a requirement. They do not give its chain away. */
export function offeredLinks(requirement: StudyRequirement, study: Study): string[] {
  const { route } = requirement;
  if (!route) return candidateLinks(requirement, study);
  const isUnnamed = (part: string): boolean => route.linkNames.get(part) === requirement.name + part;
  // When the author has renamed the links of the chain, default names such as Ja3 would only confuse, and are left out.
  const isRenamed = !route.steps.some(({ part }) => isUnnamed(part));
  return [...route.linkNames].flatMap(([part, name]) => {
    const { faces, levels } = study.mechanism!.parts[part]!;
    return (faces || levels) && !(isRenamed && isUnnamed(part)) ? [name] : [];
  });
}
