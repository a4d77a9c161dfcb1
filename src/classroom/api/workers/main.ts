// A worker process: it carries out the server's orders, one at a time. Its argument is its limit of memory, in bytes.
import { Worker } from 'node:worker_threads';
import type { Database } from '../database/open.ts';
import { packError } from './messages.ts';
import type { Order, Reply } from './messages.ts';
import { TASKS } from './tasks.ts';
import type { Job } from './tasks.ts';

/**
 * A task may compute for minutes without a pause, so another thread watches over it. It ends the process when that
 * takes too much memory, of which V8's own limit counts only a part, or when the server has gone.
 */
const WATCH = `
  const { bytes, server } = require('node:worker_threads').workerData;
  setInterval(() => {
    if (process.memoryUsage.rss() > bytes || process.ppid !== server) process.kill(process.pid, 'SIGKILL');
  }, 50);`;
new Worker(WATCH, { eval: true, workerData: { bytes: Number(process.argv[2]), server: process.ppid } }).unref();

const reply = (message: Reply): void => void process.send!(message);

async function carryOut({ task, args, storage, lang, now }: Order): Promise<unknown> {
  let database: Database | undefined;
  const job: Job = {
    lang,
    report: (done, total) => reply({ done, total }),
    async open() {
      database ??= (await import('../database/open.ts')).connect(storage);
      return { ...database, lang, now };
    },
  };
  try {
    return await (TASKS[task] as (job: Job, ...args: unknown[]) => Promise<unknown>)(job, ...args);
  } finally {
    await database?.db.destroy();
  }
}

process.on('disconnect', () => process.exit());
process.on('message', (order: Order) =>
  carryOut(order).then(
    (result) => reply({ result }),
    (error: unknown) => reply({ error: packError(error) }),
  ),
);
