import type { Course, LearnerRecord } from './course.ts';
import type { Skill } from './skills.ts';

/** All the attempts at one question of one variant. */
export interface Answered {
  /** When it was first tried, in milliseconds. */
  at: number;
  /** The lesson of the question's exercise; a generated one has none. */
  lesson?: string;
  skills: Skill[];
  /** Right at the first attempt, with no solution read. */
  isClean: boolean;
  /** The codes of what went wrong in any attempt. */
  codes: Set<string>;
}

/** The questions that a learner has answered, oldest first. Starting a variant again does not make them new. */
export function answersOf(course: Course, record: LearnerRecord): Answered[] {
  const exercises = [
    ...course.lessons.flatMap(({ slug, exercises }) => exercises.map((exercise) => ({ ...exercise, lesson: slug }))),
    { ...course.endless, lesson: undefined },
  ];
  return exercises
    .flatMap(({ id, lesson, skills }) => {
      const answers = new Map<string, Answered>();
      for (const { at, seed, question, status, codes, helped } of record.exercises.get(id)?.history ?? []) {
        const key = JSON.stringify([seed, question]);
        const answer = answers.get(key) ?? {
          at: Date.parse(at),
          lesson,
          skills: new Map(skills).get(question) ?? [],
          isClean: status === 'correct' && !helped,
          codes: new Set<string>(),
        };
        if (status !== 'correct') codes.forEach((code) => answer.codes.add(code));
        answers.set(key, answer);
      }
      return [...answers.values()];
    })
    .sort((a, b) => a.at - b.at);
}
