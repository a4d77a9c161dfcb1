import type { Answered } from './answers.ts';
import { standingOf } from './course.ts';
import type { Course, CourseExercise, CourseLesson, LearnerRecord } from './course.ts';
import { masteryOf } from './mastery.ts';

export type NextStep =
  | { kind: 'begin' | 'read'; lesson: CourseLesson }
  | { kind: 'finish' | 'solve'; lesson: CourseLesson; exercise: CourseExercise }
  | { kind: 'retrace' | 'practise' };

function lastTouched({ slug, exercises }: CourseLesson, record: LearnerRecord): number {
  const times = [record.lessons.get(slug), ...exercises.map(({ id }) => record.exercises.get(id)?.history.at(-1)?.at)];
  return Math.max(0, ...times.map((time) => Date.parse(time ?? '') || 0));
}

/**
 * Goes on from the lesson that was last worked on, so that someone who came for statistics is not sent back to the
 * start. Everything rests on tracing, so a weakness there comes before any new lesson.
 */
export function nextStep({ lessons }: Course, record: LearnerRecord, answers: Answered[]): NextStep {
  const times = lessons.map((lesson) => lastTouched(lesson, record));
  const start = times.lastIndexOf(Math.max(...times));
  if (times[start] === 0) return { kind: answers.length > 0 ? 'read' : 'begin', lesson: lessons[0]! };

  for (const lesson of [...lessons.slice(start), ...lessons.slice(0, start)]) {
    const first = (standing: string) => lesson.exercises.find(({ id }) => standingOf(record, id) === standing);
    const [started, fresh] = [first('started'), first('new')];
    if (started) return { kind: 'finish', lesson, exercise: started };
    // Whoever has done one of its exercises need not be told to read a lesson.
    const isKnown = record.lessons.has(lesson.slug) || first('done');
    if (isKnown && fresh) return { kind: 'solve', lesson, exercise: fresh };
    if (!isKnown) return masteryOf('trace', answers).level === 'weak' ? { kind: 'retrace' } : { kind: 'read', lesson };
  }
  return { kind: 'practise' };
}
