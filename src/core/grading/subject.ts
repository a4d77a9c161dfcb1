import type { Question } from '../study/study.ts';

/** The name of the requirement, batch or block that a question is about. Errors carry within one subject. */
export function subjectOf(question: Question): string | undefined {
  return (question.requirement ?? question.batch ?? question.block)?.name;
}
