import type { Study, StudyRequirement } from '../study/study.ts';

/** The names that may be links of a requirement, as far as a student can tell: its own, and those of no other. */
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
  // Beside a chain that its author has renamed, a default name such as Ja3 is a riddle rather than a possible link.
  const isRenamed = !route.steps.some(({ part }) => isUnnamed(part));
  return [...route.linkNames].flatMap(([part, name]) => {
    const { faces, levels } = study.mechanism!.parts[part]!;
    return (faces || levels) && !(isRenamed && isUnnamed(part)) ? [name] : [];
  });
}
