/** Shares two workers between the teachers. A teacher runs one task at a time, so nobody can take both. */
import type { Storage } from '../database/storage.ts';
import type { TeacherContext } from '../context.ts';
import { Refusal } from '../refusal.ts';
import type { InWorker, Task } from './tasks.ts';
import { WorkerProcess } from './worker-process.ts';

export interface WorkerLimits {
  /** The limit on one worker's resident memory. */
  megabytes: number;
  /** The time limit, counted from the start of a task. The wait for a worker is not included. */
  seconds: Record<Task, number>;
}

export const WORKER_LIMITS: WorkerLimits = {
  megabytes: 500,
  seconds: { check: 60, roster: 30, export: 120, regrade: 300 },
};

const WORKERS = 2;
const MOST_TASKS_A_TEACHER = 10;
/** An idle worker gives its memory back after this long. */
const IDLE_MILLISECONDS = 30_000;

/** How far a task has come. `total` is 0 while that is not known. */
export interface TaskProgress {
  task: Task;
  isWaiting: boolean;
  done: number;
  total: number;
}

export interface WorkerPool {
  /** The way to run tasks for a teacher's request. */
  runnerFor(request: Pick<TeacherContext, 'teacherId' | 'lang' | 'now'>): InWorker;
  /** A teacher's unfinished tasks, oldest first. */
  progressOf(teacherId: string): TaskProgress[];
}

interface Entry {
  teacherId: string;
  progress: TaskProgress;
  start(): void;
}

/** Workers on a database. They are started when they are needed. */
export function workerPool(
  { data, databaseUrl }: Storage,
  { megabytes, seconds }: WorkerLimits = WORKER_LIMITS,
): WorkerPool {
  const storage = { data, databaseUrl };
  const entries = new Set<Entry>();
  const idle = new Map<WorkerProcess, NodeJS.Timeout>();
  const entriesOf = (teacherId: string): Entry[] => [...entries].filter((entry) => entry.teacherId === teacherId);

  function startWhatCan(): void {
    const served = new Set([...entries].flatMap(({ teacherId, progress }) => (progress.isWaiting ? [] : teacherId)));
    for (const { teacherId, progress, start } of entries) {
      if (served.size === WORKERS || served.has(teacherId)) continue;
      served.add(teacherId);
      progress.isWaiting = false;
      start();
    }
  }

  function takeWorker(): WorkerProcess {
    for (const [worker, timer] of idle) {
      idle.delete(worker);
      clearTimeout(timer);
      if (worker.isAlive) return worker;
    }
    return new WorkerProcess(megabytes);
  }

  function putBack(worker: WorkerProcess): void {
    const retire = (): void => {
      idle.delete(worker);
      worker.stop();
    };
    idle.set(worker, setTimeout(retire, IDLE_MILLISECONDS).unref());
  }

  return {
    progressOf: (teacherId) => entriesOf(teacherId).map(({ progress }) => progress),
    runnerFor: ({ teacherId, lang, now }) =>
      (async (task: Task, ...args: unknown[]) => {
        if (entriesOf(teacherId).length >= MOST_TASKS_A_TEACHER) throw new Refusal('busy');
        const { promise: turn, resolve: start } = Promise.withResolvers<void>();
        const entry = { teacherId, start, progress: { task, isWaiting: true, done: 0, total: 0 } };
        let worker: WorkerProcess | undefined;
        try {
          entries.add(entry);
          startWhatCan();
          await turn;
          worker = takeWorker();
          return await worker.run({ task, args, storage, lang, now }, seconds[task], (done, total) =>
            Object.assign(entry.progress, { done, total }),
          );
        } finally {
          if (worker) putBack(worker);
          entries.delete(entry);
          startWhatCan();
        }
      }) as InWorker,
  };
}
