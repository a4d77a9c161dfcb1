/** A worker is a process and not a thread: a thread that runs out of memory can take the whole server with it. */
import { fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../../files/project-root.ts';
import { Refusal } from '../refusal.ts';
import { unpackError } from './messages.ts';
import type { Order, Reply } from './messages.ts';
import type { Report } from './report.ts';

/** In a checkout Node runs the source as it is; the package has it compiled. */
const MAIN = join(
  PROJECT_ROOT,
  import.meta.url.endsWith('.ts') ? 'src/classroom/api/workers/main.ts' : 'lib/classroom/workers/main.js',
);

/** V8 aborts when its heap is full, and the worker's own watch kills it. Windows gives statuses 134 and 1 instead. */
const isOutOfMemory = (status: number | null, signal: string | null): boolean =>
  signal === 'SIGABRT' || signal === 'SIGKILL' || (process.platform === 'win32' && (status === 134 || status === 1));

export class WorkerProcess {
  readonly #child: ChildProcess;
  readonly #megabytes: number;

  constructor(megabytes: number) {
    this.#megabytes = megabytes;
    this.#child = fork(MAIN, [String(megabytes * 1e6)], {
      // With a limit on its heap, V8 collects garbage before the process reaches its memory limit.
      execArgv: [`--max-old-space-size=${Math.ceil(megabytes * 0.7)}`, '--max-semi-space-size=4'],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    // Without a listener, an error of an idle worker would end the server. Workers do not keep the server from exiting.
    this.#child.on('error', () => {}).unref();
    this.#child.channel?.unref();
  }

  get isAlive(): boolean {
    return this.#child.connected && !this.#child.killed;
  }

  stop(): void {
    this.#child.kill('SIGKILL');
  }

  /** Gives an order and waits for its result. After `seconds` the process is stopped. */
  run(order: Order, seconds: number, report: Report): Promise<unknown> {
    const child = this.#child;
    // A process that could not be started has no channel, and says so with an error.
    if (child.connected) child.send(order);
    const { promise, resolve, reject } = Promise.withResolvers<unknown>();
    const giveUp = (error: Error): void => {
      this.stop();
      reject(error);
    };
    const onMessage = (reply: Reply): void => {
      if ('done' in reply) report(reply.done, reply.total);
      else if ('error' in reply) reject(unpackError(reply.error));
      else resolve(reply.result);
    };
    const onExit = (status: number | null, signal: string | null): void =>
      reject(
        isOutOfMemory(status, signal)
          ? new Refusal('too-much-memory', { limit: this.#megabytes })
          : new Error(`A worker ended with ${signal ?? `status ${status}`}.`),
      );
    const timer = setTimeout(() => giveUp(new Refusal(`${order.task}-too-long`, { limit: seconds })), seconds * 1000);
    child.on('message', onMessage).on('exit', onExit).on('error', giveUp);
    timer.unref();
    return promise.finally(() => {
      clearTimeout(timer);
      child.off('message', onMessage).off('exit', onExit).off('error', giveUp);
    });
  }
}
