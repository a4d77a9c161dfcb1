import { createContext } from 'preact';

/** The lessons in order, under which the bank is listed. */
export type Course = { slug: string; title: string }[];

export const CourseContext = createContext<Course>([]);
