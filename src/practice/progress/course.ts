/** The course as the progress page needs it, and what a learner has done of it. */
import type { ExerciseProgress } from '../../player/saved-work.ts';
import type { Skill } from './skills.ts';

export interface CourseExercise {
  id: string;
  title: string;
  href: string;
  skills: [question: string, skills: Skill[]][];
}

export interface CourseLesson {
  slug: string;
  number: number;
  title: string;
  description: string;
  href: string;
  exercises: CourseExercise[];
}

export interface Course {
  lessons: CourseLesson[];
  /** The generated exercises, as one. */
  endless: CourseExercise;
}

export interface LearnerRecord {
  /** When each lesson was marked as read, as an ISO 8601 time. */
  lessons: Map<string, string>;
  exercises: Map<string, ExerciseProgress>;
}

export const NO_RECORD: LearnerRecord = { lessons: new Map(), exercises: new Map() };

/** An exercise is done once it has earned full marks without a solution. */
export function standingOf({ exercises }: LearnerRecord, id: string): 'done' | 'started' | 'new' {
  const progress = exercises.get(id);
  return progress?.best === 1 ? 'done' : progress?.history.length ? 'started' : 'new';
}

/** The lesson with that slug, if the course has it. */
export const lessonOf = ({ lessons }: Course, slug?: string): CourseLesson | undefined =>
  lessons.find((lesson) => lesson.slug === slug);
