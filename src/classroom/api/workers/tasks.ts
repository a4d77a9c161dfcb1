/**
 * The tasks that would delay students' answers if the server ran them itself. A worker loads only the code of the tasks
 * that it is given.
 */
import type { OwnItem } from '../assignments/items.ts';
import type * as Roster from '../classes/read-roster.ts';
import type { Context, TeacherContext } from '../context.ts';
import type { Exercise } from '../exercises/read-exercise.ts';
import type { ExportFormat, ExportScope } from '../gradebook/export-marks.ts';
import type { Regraded } from '../gradebook/grade-again.ts';
import type { Report } from './report.ts';

/** What a task is given before its own arguments. */
export interface Job extends Pick<Context, 'lang'> {
  report: Report;
  /** Opens the database until the task ends. A task only reads it, so it can be stopped at any moment. */
  open(): Promise<Context>;
}

export const TASKS = {
  async check({ lang, report }: Job, source: string): Promise<Exercise & { warnings: string[] }> {
    const { readExercise } = await import('../exercises/read-exercise.ts');
    return readExercise(source, lang, report);
  },
  async roster(_: Job, bytes: Uint8Array): ReturnType<typeof Roster.readRoster> {
    const { readRoster } = await import('../classes/read-roster.ts');
    return readRoster(bytes);
  },
  async regrade(
    { open, report }: Job,
    item: OwnItem,
    file: string,
    studentIds?: string[],
  ): Promise<Map<string, Regraded>> {
    const { gradeAgain } = await import('../gradebook/grade-again.ts');
    return gradeAgain((await open()).db, item, file, studentIds, report);
  },
  async export({ open }: Job, scope: ExportScope, format: ExportFormat): Promise<{ type: string; bytes: ArrayBuffer }> {
    const { exportMarks } = await import('../gradebook/export-marks.ts');
    const file = await exportMarks(await open(), scope, format);
    return { type: file.type, bytes: await file.arrayBuffer() };
  },
};

export type Task = keyof typeof TASKS;
type ArgumentsOf<T extends Task> = (typeof TASKS)[T] extends (job: Job, ...rest: infer A) => unknown ? A : never;

/** Runs a task in a worker. It fails as the task does, or with a `Refusal` when it passes a limit. */
export type InWorker = <T extends Task>(task: T, ...args: ArgumentsOf<T>) => ReturnType<(typeof TASKS)[T]>;

/** An operation of a teacher that may hand work to a worker. */
export interface WorkingContext extends TeacherContext {
  inWorker: InWorker;
}
