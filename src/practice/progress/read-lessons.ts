/** A lesson is read while it has a key in the browser's storage. Every lesson page loads this, so it stays tiny. */
export const LESSON_PREFIX = 'maillon.lesson.';

/** What is stored for a lesson that was read at an ISO 8601 time. */
export const readMark = (at: string): string => JSON.stringify({ version: 1, at });
